import assert from 'node:assert/strict';
import {it} from 'node:test';
import {typeErrorsIn} from '../../support/type-errors.js';

it('types a form, its fields, its validators and an editor’s events from the schema', () => {
  assert.deepEqual(typeErrorsIn(new URL('inferred-types.ts', import.meta.url)), []);
});
