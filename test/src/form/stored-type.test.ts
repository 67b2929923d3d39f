import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {formFor} from '../../support/form.js';
import {objectOf} from '../../support/schemas.js';

describe('a value that is stored in another type', () => {
  it('cannot be converted where it is locked, or is no number', () => {
    const schema = objectOf({a: {type: 'number', readOnly: true}, b: {type: 'number'}});
    const form = formFor(schema, {a: '1', b: 'many'});
    assert.equal(form.field('/b').error, 'Enter a number');
    assert.deepEqual([form.field('/a').actions, form.field('/b').actions], [{}, {}]);
  });
});
