import {existsSync} from 'node:fs';
import {isAbsolute} from 'node:path';
import {nodeResolve} from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import {compile, failOnWarning, literals, licenceBanner, licences} from './scripts/build/plugins.js';
import {CDN, ENTRIES, NODE_SOURCES} from './scripts/entries.js';

/** One file for each source module, so that an app's bundler keeps only what it uses. */
const modules = {
  input: [...ENTRIES.map(({source}) => source), ...NODE_SOURCES].filter((source) =>
    existsSync(source.replace('-node', '')),
  ),
  external: (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id),
  plugins: [compile(), literals()],
  onwarn: failOnWarning,
  output: {dir: 'dist', preserveModules: true, preserveModulesRoot: '.'},
};

/** For a script tag: one file that loads at start, and beside it the chunks that load on demand. */
const cdn = {
  input: {editorfor: CDN.source},
  // Lazy chunks import shared code from the main file, rather than from a second file that also loads at start.
  preserveEntrySignatures: 'allow-extension',
  plugins: [
    compile(),
    literals(),
    nodeResolve({browser: true, exportConditions: ['production']}),
    licences(),
  ],
  onwarn: failOnWarning,
  output: {
    dir: 'dist/cdn',
    generatedCode: 'es2015',
    sourcemap: true,
    banner: licenceBanner,
    plugins: [
      terser({ecma: 2020, module: true, compress: {passes: 2}, format: {comments: /^!/}, maxWorkers: 2}),
    ],
  },
};

export default existsSync(CDN.source) ? [modules, cdn] : [modules];
