import assert from 'node:assert/strict';
import {mkdtempSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {describe, it} from 'node:test';
import {CORPUS_DIR} from '../../scripts/testing/corpus.js';
import {run} from '../../src/cli/run.js';
import {parseCatalog} from '../../src/resources/index.js';

const filesIn = (folder: string, name: RegExp) =>
  readdirSync(join(CORPUS_DIR, folder), {recursive: true, encoding: 'utf8'})
    .filter((file) => name.test(file))
    .map((file) => join(CORPUS_DIR, folder, file));

describe('real translation files', () => {
  for (const fileName of [...filesIn('resx', /\.resx$/), ...filesIn('xliff', /\.xlf$/)]) {
    it(`${fileName} loads whole, as UTF-16 with CRLF too`, () => {
      const text = readFileSync(fileName, 'utf8');
      const keys = [
        ...text.replace(/<!--.*?-->/gs, '').matchAll(/<(?:data name|(?:trans-)?unit id)="([^"]+)"/g),
      ].map(([, key]) => key);
      const catalog = parseCatalog(readFileSync(fileName), {fileName});
      assert.ok(keys.length > 10);
      assert.deepEqual(Object.keys(catalog.messages).sort(), keys.sort());
      assert.ok(Object.values(catalog.messages).every(Boolean));
      assert.equal(
        catalog.locale,
        /trgLang="(.*?)"/.exec(text)?.[1] ?? /\.([a-z]{2}(-\w+)?)\.\w+$/.exec(fileName)?.[1],
      );
      assert.deepEqual(
        parseCatalog(Buffer.from(text.replace(/\r?\n/g, '\r\n'), 'utf16le'), {fileName}),
        catalog,
      );
    });
  }
});

describe('extracting from real schemas', () => {
  for (const file of [...filesIn('openapi', /\.json$/), ...filesIn('schemastore', /^[^/]+\/schema\.json$/)]) {
    it(`${file} gives XLIFF that reads back, and that a second run leaves alone`, (test) => {
      const folder = mkdtempSync(join(tmpdir(), 'editorfor-'));
      test.after(() => rmSync(folder, {recursive: true}));
      const fileName = join(folder, 'texts.xlf');
      let printed = '';
      const extract = () =>
        run(['extract', file, '-o', fileName], {print: (line) => (printed = line), warn() {}});
      assert.equal(extract(), 0);
      const first = readFileSync(fileName, 'utf8');
      const count = Object.keys(parseCatalog(first, {fileName}).messages).length;
      assert.ok(count > 0 && printed.endsWith(`, ${count} new\n`), printed);
      assert.equal(extract(), 0);
      assert.equal(readFileSync(fileName, 'utf8'), first);
    });
  }
});
