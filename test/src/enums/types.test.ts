import assert from 'node:assert/strict';
import {it} from 'node:test';
import {typeErrorsIn} from '../../support/type-errors.js';

it('infers names, values and data, and makes a wrong member name a compile error', () => {
  assert.deepEqual(typeErrorsIn(new URL('inferred-types.ts', import.meta.url)), []);
});
