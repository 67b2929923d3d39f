// Checks what each entry adds to a page at start: minified and gzipped, with Lit, after an app's bundler.
// `--modules` lists the largest modules of each; a name such as `enum-select` measures that entry alone.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {parseArgs} from 'node:util';
import {gzipSync} from 'node:zlib';
import {BUNDLERS} from './build/app-bundlers.js';
import {CDN, ENTRIES} from './entries.js';
import {ROOT} from './files.js';

/** In kB of 1,000 bytes. An entry without a limit is only reported. */
const LIMITS = {
  editorfor: 45,
  'editorfor/enum-select': 20,
  'editorfor/currency-input': 17,
  'editorfor/bool-toggle': 15,
  'editorfor/model-editor': 45,
  'editorfor/model-display': 45,
  'editorfor/core': undefined,
};

const gzipped = (contents) => gzipSync(contents, {level: 9}).length;
const kilobytes = (bytes) => (bytes / 1000).toFixed(2).padStart(7);

function report(name, bundler, files, limit) {
  const bytes = files.reduce((sum, file) => sum + gzipped(file), 0);
  const isOver = bytes > limit * 1000;
  const verdict = limit ? `  ${isOver ? 'OVER' : 'within'} ${limit}` : '';
  console.log(
    `${name.padEnd(26)}${bundler.padEnd(8)}${kilobytes(bytes)} kB in ${files.length} file(s)${verdict}`,
  );
  if (isOver) process.exitCode = 1;
  return bytes;
}

/** Gzip does not add up by module, so each gets its share of the total by minified size. */
function reportModules(modules, total) {
  const minified = modules.reduce((sum, [, bytes]) => sum + bytes, 0);
  console.log('  minified  ≈gzip');
  for (const [path, bytes] of modules.toSorted((a, b) => b[1] - a[1])) {
    if (bytes > 0) console.log(`  ${kilobytes(bytes)} ${kilobytes((bytes / minified) * total)}  ${path}`);
  }
}

const {values, positionals} = parseArgs({options: {modules: {type: 'boolean'}}, allowPositionals: true});
const isChosen = (name) => positionals.length === 0 || positionals.includes(name.split('/').at(-1));
if (![...Object.keys(LIMITS), 'cdn'].some(isChosen))
  throw new Error(`No entry is named ${positionals.join(' or ')}.`);

for (const {specifier, built} of ENTRIES.filter(
  ({specifier}) => specifier in LIMITS && isChosen(specifier),
)) {
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    const {files, modules} = await bundle(built);
    const total = report(specifier, bundler, files, LIMITS[specifier]);
    if (values.modules && modules) reportModules(modules, total);
  }
}
if (isChosen('cdn')) report(CDN.built, '', [readFileSync(join(ROOT, CDN.built))], LIMITS.editorfor);
