// Writes every file that is derived from the source. With `--check` it writes nothing, and fails if one is stale.
import {existsSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {parseArgs} from 'node:util';
import {format, resolveConfig} from 'prettier';
import {docPages} from './api/doc-tables.js';
import {vscodeCssData, vscodeHtmlData, webTypes} from './api/editor-data.js';
import {elementsOf, manifestOf} from './api/manifest.js';
import {apiReport} from './api/report.js';
import {openTypings} from './api/typings.js';
import {readText, ROOT} from './files.js';

const {check} = parseArgs({options: {check: {type: 'boolean'}}}).values;
const json = (data) => `${JSON.stringify(data, null, 2)}\n`;

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

/** The lines that only one of two texts has, which is enough to see what a change does to the API. */
function difference(before, after) {
  const only = (sign, text, other) => {
    const others = new Set(other.split('\n'));
    return text.split('\n').flatMap((line) => (others.has(line) ? [] : `  ${sign} ${line.trim()}`));
  };
  return [...only('-', before, after).slice(0, 10), ...only('+', after, before).slice(0, 10)].join('\n');
}

const typings = openTypings();
const manifest = manifestOf(typings);
const elements = elementsOf(manifest);
const {pages, undocumented} = docPages(elements);

const files = new Map([
  ['custom-elements.json', json(manifest)],
  ['vscode.html-custom-data.json', json(vscodeHtmlData(elements))],
  ['vscode.css-custom-data.json', json(vscodeCssData(elements))],
  ['web-types.json', json(webTypes(elements))],
  ['api-report.txt', apiReport(typings, elements)],
]);
for (const [path, text] of pages) {
  files.set(path, await format(text, {...(await resolveConfig(join(ROOT, path))), parser: 'markdown'}));
}

for (const [path, text] of files) {
  const committed = existsSync(join(ROOT, path)) ? readText(path) : '';
  if (committed === text) continue;
  if (check) {
    fail(`${path} is stale. Run \`npm run generate\` and review the change:\n${difference(committed, text)}`);
  } else {
    writeFileSync(join(ROOT, path), text);
    console.log(`Wrote ${path}`);
  }
}
for (const tag of undocumented)
  fail(`docs/reference/${tag}.md needs the markers <!-- api:start --> and <!-- api:end -->.`);
