// Reports what each entry adds to a page at start: minified and gzipped, with Lit, after Rollup and Terser.
// `--modules` lists the largest modules of each; a name such as `enum-select` measures that entry alone.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {parseArgs} from 'node:util';
import {gzipSync} from 'node:zlib';
import {chunksAtStart, moduleLengths} from './build/app-bundle.js';
import {CDN, ENTRIES} from './entries.js';
import {ROOT} from './files.js';

/**
 * In kB of 1,000 bytes. A budget catches an accident, such as a lazy feature that is pulled into start-up. When a
 * feature needs the room, move the budget and give the reason in the commit.
 */
const BUDGETS = {
  editorfor: 130,
  [CDN.specifier]: 130,
  'editorfor/enum-select': 38,
  'editorfor/currency-input': 25,
  'editorfor/bool-toggle': 24,
};

const gzipped = (contents) => gzipSync(contents, {level: 9}).length;
const kilobytes = (bytes) => (bytes / 1000).toFixed(2).padStart(7);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function report(specifier, bytes) {
  const budget = BUDGETS[specifier];
  const isOver = bytes / 1000 > budget;
  const verdict = budget ? `${isOver ? 'OVER its budget of' : 'budget'} ${budget}` : '';
  console.log(`${specifier.padEnd(34)}${kilobytes(bytes)} kB  ${verdict}`.trimEnd());
  if (isOver) process.exitCode = 1;
}

/** Gzip does not add up by module, so each gets its share of the total by minified size. */
function reportModules(modules, total) {
  const whole = sum(modules.map(([, length]) => length));
  for (const [path, length] of modules.toSorted((a, b) => b[1] - a[1])) {
    if (length > 0) console.log(`  ≈${kilobytes((length / whole) * total)}  ${path}`);
  }
}

const {values, positionals} = parseArgs({options: {modules: {type: 'boolean'}}, allowPositionals: true});
const isChosen = (name) => positionals.length === 0 || positionals.includes(name.split('/').at(-1));
const chosen = ENTRIES.filter(({specifier}) => isChosen(specifier));
if (chosen.length === 0 && !isChosen('cdn'))
  throw new Error(`No entry is named ${positionals.join(' or ')}.`);

for (const {specifier, built} of chosen) {
  const chunks = await chunksAtStart(built);
  const bytes = sum(chunks.map(({code}) => gzipped(code)));
  report(specifier, bytes);
  if (values.modules) reportModules(await moduleLengths(chunks), bytes);
}
if (isChosen('cdn')) report(CDN.specifier, gzipped(readFileSync(join(ROOT, CDN.built))));
