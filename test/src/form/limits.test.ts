import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {createForm} from '../../../src/core-node.js';
import {formFor, pointersOf} from '../../support/form.js';
import {nestedRequired, objectOf, STRING} from '../../support/schemas.js';

describe('a form’s limits', () => {
  for (const depth of [1000, 10_000])
    it(`refuse a new value for ${depth} nested required objects, and say why`, () => {
      assert.throws(() => createForm(nestedRequired(depth)), {
        name: 'SchemaError',
        message: /128 levels deep/,
      });
    });

  it('keep it small where references multiply', () => {
    const level = (index) => objectOf({a: {$ref: `#/$defs/${index + 1}`}, b: {$ref: `#/$defs/${index + 1}`}});
    const $defs = {...Array.from({length: 60}, (_, index) => level(index)), 60: STRING};
    assert.equal(pointersOf(formFor({$ref: '#/$defs/0', $defs})).length, 7);
  });
});
