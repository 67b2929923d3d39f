import {join} from 'node:path';
import {nodeResolve} from '@rollup/plugin-node-resolve';
import {rollup} from 'rollup';
import {minify} from 'terser';
import {pathFrom, ROOT} from '../files.js';
import {terser} from './plugins.js';

/** An app has its framework already, so that is not counted. */
const FRAMEWORKS = /^(react|vue|rxjs|@angular\/.*|@lit\/react)$/;

/** Bundles an entry of the built package as an app would, with every export in use. Gives the chunks that load at start. */
export async function chunksAtStart(built) {
  const bundle = await rollup({
    input: {app: join(ROOT, built)},
    preserveEntrySignatures: 'allow-extension',
    external: (id) => FRAMEWORKS.test(id),
    plugins: [nodeResolve({browser: true, exportConditions: ['production']})],
    logLevel: 'silent',
  });
  const {output} = await bundle.generate({
    generatedCode: 'es2015',
    plugins: [terser({format: {comments: false}})],
  });
  const chunkNamed = (name) => output.find(({fileName}) => fileName === name);
  const chunks = new Set([chunkNamed('app.js')]);
  for (const {imports} of chunks)
    for (const name of imports) if (!FRAMEWORKS.test(name)) chunks.add(chunkNamed(name));
  return [...chunks];
}

/** Each module of the chunks, with the length of what is left of it once minified by itself. */
export const moduleLengths = (chunks) =>
  Promise.all(
    chunks
      .flatMap(({modules}) => Object.entries(modules))
      .map(async ([id, {code}]) => [
        pathFrom(ROOT, id),
        (await minify(code ?? '', {mangle: {toplevel: true}})).code.length,
      ]),
  );
