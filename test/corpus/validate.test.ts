import assert from 'node:assert/strict';
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {it} from 'node:test';
import {CORPUS_DIR} from '../../scripts/testing/corpus.js';
import {bindForm} from '../../src/binding/bind-form.js';
import {toFormEntries} from '../../src/binding/to-form-entries.js';
import {validate} from '../../src/validation/validate.js';

const store = join(CORPUS_DIR, 'schemastore');

const read = (...path) => JSON.parse(readFileSync(join(...path), 'utf8').replace(/^\uFEFF/, ''));
const documentsIn = (folder) =>
  existsSync(folder) ? readdirSync(folder).map((file) => [file, read(folder, file)]) : [];

for (const name of readdirSync(store)) {
  const schema = read(store, name, 'schema.json');

  it(`accepts the valid documents of ${name}, and flags the invalid ones`, () => {
    for (const [file, document] of documentsIn(join(store, name, 'valid')))
      assert.deepEqual(validate(schema, document), [], file);
    for (const [file, document] of documentsIn(join(store, name, 'invalid'))) {
      const issues = validate(schema, document);
      assert.notEqual(issues.length, 0, file);
      assert.deepEqual(
        issues.filter(({params}) => 'cause' in params),
        [],
        file,
      );
    }
  });

  it(`reads every entry that a valid document of ${name} posts`, () => {
    for (const [file, document] of documentsIn(join(store, name, 'valid'))) {
      for (const postAs of ['dots', 'brackets', 'json'] as const) {
        const {issues} = bindForm(schema, toFormEntries(schema, document, {postAs}), {postAs});
        assert.deepEqual(
          issues.filter(({keyword}) => keyword === 'parse'),
          [],
          `${file} as ${postAs}`,
        );
      }
    }
  });
}
