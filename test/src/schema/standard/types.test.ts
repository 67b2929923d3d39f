import assert from 'node:assert/strict';
import {it} from 'node:test';
import {typeErrorsIn} from '../../../support/type-errors.js';

it('types bindForm’s output and the elements’ value from a Standard Schema', () => {
  assert.deepEqual(typeErrorsIn(new URL('inferred-types.ts', import.meta.url)), []);
});
