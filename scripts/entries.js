import {pathFrom, readJson, ROOT} from './files.js';

const {name, exports, bin, sideEffects} = readJson('package.json');

const sourceOf = (builtFile) => builtFile.replace(/^(\.\/)?dist\//, '').replace(/\.js$/, '.ts');

/** The typed entry points in `package.json`. `dist/` mirrors the source, so each names its own source file. */
export const ENTRIES = Object.entries(exports)
  .filter(([, target]) => target.types && !target.default.startsWith('./dist/cdn/'))
  .map(([subpath, target]) => ({
    specifier: name + subpath.slice(1),
    built: target.default.slice(2),
    source: sourceOf(target.default),
  }));

export const CLI_SOURCE = sourceOf(bin[name]);

/** What only Node loads: the command, and each entry's `node` variant. */
export const NODE_SOURCES = [bin[name], ...Object.values(exports).flatMap(({node}) => node ?? [])].map(
  sourceOf,
);

export const CDN = {
  specifier: `${name}/dist/cdn/editorfor.js`,
  built: 'dist/cdn/editorfor.js',
  source: 'components/cdn.ts',
};

const SIDE_EFFECTS = sideEffects.map(
  (glob) => new RegExp(`^${sourceOf(glob).replaceAll('.', '\\.').replaceAll('*', '[^/]*')}$`),
);

/** Our own modules are shaken by `sideEffects` in `package.json`, as an app's bundler will shake them. */
export const hasSideEffects = (file) =>
  !file.endsWith('.ts') || SIDE_EFFECTS.some((pattern) => pattern.test(pathFrom(ROOT, file)));
