import assert from 'node:assert/strict';
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {it} from 'node:test';
import {CORPUS_DIR} from '../../scripts/testing/corpus.js';
import {validate} from '../../src/validation/validate.js';

const suite = join(CORPUS_DIR, 'json-schema-test-suite');

const read = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const filesIn = (folder, recursive = true) =>
  readdirSync(folder, {recursive, encoding: 'utf8'}).filter((file) => file.endsWith('.json'));

const remotes = filesIn(join(suite, 'remotes')).map((file) => [
  `http://localhost:1234/${file}`,
  read(suite, 'remotes', file),
]);
const schemas = Object.fromEntries(remotes);

for (const [draft, dialect, total] of [
  ['draft4', 'http://json-schema.org/draft-04/schema#', 618],
  ['draft7', 'http://json-schema.org/draft-07/schema#', 927],
  ['draft2019-09', 'https://json-schema.org/draft/2019-09/schema', 1259],
  ['draft2020-12', 'https://json-schema.org/draft/2020-12/schema', 1299],
] as const) {
  it(`passes all ${total} required tests of ${draft}`, () => {
    const folder = join(suite, 'tests', draft);
    const wrong = [];
    let count = 0;
    for (const file of filesIn(folder, false)) {
      for (const {description, schema, tests} of read(folder, file)) {
        for (const test of tests) {
          count++;
          const issues = validate(schema, test.data, {dialect, schemas, formats: false});
          // A value that is refused only because its schema could not be read has not been judged.
          const fault = issues.find(({params}) => 'cause' in params);
          if (fault || test.valid === issues.length > 0)
            wrong.push(`${file}: ${description}: ${test.description} ${issues[0]?.message ?? ''}`);
        }
      }
    }
    assert.deepEqual(wrong, []);
    assert.equal(count, total);
  });
}
