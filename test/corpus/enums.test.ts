import assert from 'node:assert/strict';
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {it} from 'node:test';
import {CORPUS_DIR} from '../../scripts/testing/corpus.js';
import {defineEnum} from '../../src/schema/enums/define-enum.js';
import {toPointer} from '../../src/primitives/path.js';

const folder = join(CORPUS_DIR, 'openapi');

function* enumsIn(node, path = []) {
  if (!node || typeof node !== 'object') return;
  if (Array.isArray(node.enum)) yield {values: node.enum, ref: `#${encodeURI(toPointer(path))}`};
  for (const [key, child] of Object.entries(node)) yield* enumsIn(child, [...path, key]);
}

it('shows labels that parse back to their values for every enum in the OpenAPI documents', (context) => {
  let count = 0;
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    const document = JSON.parse(readFileSync(join(folder, file), 'utf8').replace(/^\uFEFF/, ''));
    for (const {values, ref} of enumsIn(document)) {
      const type = defineEnum(document, {ref});
      const all = type.flags ? [type.combine(values)] : [];
      for (const value of [...values.filter((listed) => listed !== null), ...all]) {
        assert.equal(type.isDefined(value), true, `${file} ${ref} ${value}`);
        assert.deepEqual(type.parse(type.label(value)), {ok: true, value}, `${file} ${ref}`);
      }
      count++;
    }
  }
  context.diagnostic(`${count} enums`);
  assert.ok(count > 0);
});
