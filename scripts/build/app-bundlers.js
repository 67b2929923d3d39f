import {nodeResolve} from '@rollup/plugin-node-resolve';
import {build} from 'esbuild';
import {rollup} from 'rollup';
import {join} from 'node:path';
import {ROOT} from '../files.js';
import {terser} from './plugins.js';

/** The entry's file and all that it imports statically. */
function loadedAtStart(entry, importsOf) {
  const files = new Set([entry]);
  for (const file of files) for (const imported of importsOf(file)) files.add(imported);
  return [...files];
}

async function withEsbuild(built) {
  const {metafile, outputFiles} = await build({
    absWorkingDir: ROOT,
    entryPoints: {app: join(ROOT, built)},
    outdir: 'app',
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
  });
  const {outputs} = metafile;
  const paths = loadedAtStart('app/app.js', (file) =>
    outputs[file].imports.filter(({kind}) => kind === 'import-statement').map(({path}) => path),
  );
  return {
    files: paths.map((path) => outputFiles.find((file) => file.path === join(ROOT, path)).contents),
    modules: paths.flatMap((path) =>
      Object.entries(outputs[path].inputs).map(([module, {bytesInOutput}]) => [module, bytesInOutput]),
    ),
  };
}

async function withRollup(built) {
  const bundle = await rollup({
    input: {app: join(ROOT, built)},
    preserveEntrySignatures: 'allow-extension',
    plugins: [nodeResolve({browser: true, exportConditions: ['production']})],
    logLevel: 'silent',
  });
  const {output} = await bundle.generate({
    generatedCode: 'es2015',
    plugins: [terser({format: {comments: false}})],
  });
  const chunk = (name) => output.find(({fileName}) => fileName === name);
  return {files: loadedAtStart('app.js', (name) => chunk(name).imports).map((name) => chunk(name).code)};
}

/** Each bundles an entry of the built package with every export in use, and gives the files that load at start. */
export const BUNDLERS = {rollup: withRollup, esbuild: withEsbuild};
