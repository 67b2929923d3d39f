import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {build} from 'esbuild';
import {compile, compileModule} from 'svelte/compiler';
import {pathFrom} from '../scripts/files.js';

const svelte = {
  name: 'svelte',
  setup({onResolve, onLoad, resolve}) {
    // These packages' export maps leave the file extension to the bundler.
    onResolve({filter: /^@sjsf\/[^.]+$/}, async ({path, kind, resolveDir}) => {
      const found = await resolve(`${path}.js`, {kind, resolveDir});
      return found.errors.length === 0 ? found : undefined;
    });
    onLoad({filter: /\.svelte(\.js)?$/}, ({path}) => {
      const compiler = path.endsWith('.js') ? compileModule : compile;
      return {contents: compiler(readFileSync(path, 'utf8'), {filename: path}).js.code};
    });
  },
};

/** A library's production build with the page's script, by URL path. A profile needs it `readable`. */
export async function bundle(library, {readable}) {
  const folder = import.meta.dirname;
  const outdir = join(folder, 'dist');
  const {outputFiles} = await build({
    stdin: {
      contents: `import {mount} from './libraries/${library}.js'; import {expose} from './page.js'; expose(mount);`,
      resolveDir: folder,
    },
    absWorkingDir: join(folder, '..'),
    entryNames: 'main',
    outdir: join(outdir, library),
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: !readable,
    conditions: ['svelte', 'production'],
    define: {'process.env.NODE_ENV': '"production"'},
    plugins: [svelte],
    logLevel: 'error',
  });
  return outputFiles.map(({path, text}) => [`/${pathFrom(outdir, path)}`, text]);
}
