import {readdirSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {transform} from 'esbuild';
import MagicString from 'magic-string';
import {minify} from 'terser';
import {pathFrom, readJson, readText, ROOT} from '../files.js';
import {minifyLiterals} from './minify-literals.js';
import {XML_PARSER, XML_PARSER_FILE, xmlParserModule} from './xml-parser.js';

const isSource = (id) => id?.endsWith('.ts');

/** Strips types. `tsc` checks them, and writes the typings. */
export const compile = () => ({
  name: 'compile',
  resolveId(id, importer) {
    if (isSource(importer) && id.startsWith('.'))
      return resolve(dirname(importer), id.replace(/\.js$/, '.ts'));
  },
  transform(code, id) {
    if (!isSource(id)) return;
    const tsconfigRaw = readText('tsconfig.json');
    return transform(code, {
      loader: 'ts',
      target: 'es2022',
      charset: 'utf8',
      sourcemap: true,
      sourcefile: id,
      tsconfigRaw,
    });
  },
});

export const literals = () => ({
  name: 'minify-literals',
  transform: (code, id) => (pathFrom(ROOT, id).startsWith('components/') ? minifyLiterals(code) : undefined),
});

const USE_CLIENT = /^(['"])use client\1;$/m;

/** Rollup drops a module's directives. Each module keeps a file of its own here, so this one can go back on top. */
export const keepUseClient = () => ({
  name: 'keep-use-client',
  transform: (code) =>
    USE_CLIENT.test(code) ? {code: code.replace(USE_CLIENT, ''), meta: {isClient: true}} : undefined,
  banner({moduleIds}) {
    return moduleIds.some((id) => this.getModuleInfo(id).meta.isClient) ? "'use client';" : '';
  },
});

export function failOnWarning(warning) {
  // Recursive schemas need modules that call each other; none does so while it loads.
  if (warning.code === 'CIRCULAR_DEPENDENCY') return;
  throw new Error(warning.message);
}

export const licenceBanner = ({isEntry}) =>
  isEntry ? '/*! editorfor, MIT licence. See LICENSES.txt. */' : '';

/** Writes the licences of this package and of each one bundled with it. */
export const licences = () => ({
  name: 'licences',
  generateBundle(_options, bundle) {
    const modules = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    const folders = modules.map(
      (id) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(pathFrom(ROOT, id))?.[0] ?? '.',
    );
    const texts = [...new Set(folders)].sort().map((folder) => {
      const {name, version, license} = readJson(join(folder, 'package.json'));
      const file = readdirSync(join(ROOT, folder)).find((candidate) => /^licen[cs]e/i.test(candidate));
      return `${name} ${version} (${license})\n\n${file ? readText(join(folder, file)) : ''}`.trim();
    });
    this.emitFile({type: 'asset', fileName: 'LICENSES.txt', source: `${texts.join('\n\n---\n\n')}\n`});
  },
});

export function xmlParser() {
  const file = join(ROOT, XML_PARSER_FILE);
  return {
    name: 'xml-parser',
    resolveId: (id) => (id === XML_PARSER ? {id: file, moduleSideEffects: false} : undefined),
    load: (id) => (id === file ? xmlParserModule() : undefined),
  };
}

export const terser = (options) => ({
  name: 'terser',
  renderChunk: (code, _chunk, {sourcemap}) =>
    minify(code, {ecma: 2020, module: true, sourceMap: Boolean(sourcemap), ...options}),
});

/** The one DOM global that each of Lit's browser modules needs while it loads. */
const STAND_INS = {
  'node_modules/lit-html/lit-html.js': 'const {document = {createTreeWalker() {}}} = globalThis;',
  'node_modules/@lit/reactive-element/reactive-element.js': 'const {HTMLElement = class {}} = globalThis;',
};

/** Lets a bundle of Lit's browser build be imported in Node, without the weight of its server build. */
export const importableInNode = () => ({
  name: 'importable-in-node',
  transform(code, id) {
    const standIn = Object.entries(STAND_INS).find(([file]) => pathFrom(ROOT, id).endsWith(file))?.[1];
    if (!standIn) return;
    const output = new MagicString(code).prepend(standIn);
    return {code: output.toString(), map: output.generateMap({hires: 'boundary'})};
  },
});
