import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {createForm} from '../../../src/core-node.js';

function dictionary(value = {a: 1, b: 2}) {
  const form = createForm({type: 'object', additionalProperties: {type: 'integer'}}, {value});
  const rows = () => form.field('').childPointers.map(form.field);
  return {
    form,
    rename: (index, key) => rows()[index].keyInput.setText(key),
    shown: () =>
      rows()
        .map(({keyInput, value}) => `${keyInput.text}=${value}${keyInput.error ? '!' : ''}`)
        .join(' '),
  };
}

describe('a dictionary’s keys', () => {
  it('can be swapped', () => {
    const {form, rename, shown} = dictionary();
    rename(0, 'b');
    assert.equal(shown(), 'b=1! b=2');
    rename(1, 'a');
    assert.deepEqual([shown(), JSON.stringify(form.value), form.issues], ['b=1 a=2', '{"b":1,"a":2}', []]);
  });

  it('can go round in a ring, but two cannot take one', () => {
    const {form, rename, shown} = dictionary({a: 1, b: 2, c: 3, d: 4});
    ['b', 'c', 'a'].forEach((key, index) => rename(index, key));
    assert.deepEqual(form.value, {b: 1, c: 2, a: 3, d: 4});
    rename(0, 'd');
    rename(1, 'd');
    rename(3, 'e');
    assert.equal(shown(), 'd=1 d=2! a=3 e=4');
  });

  it('clash again when the removal that settled a clash is undone', () => {
    const {form, rename, shown} = dictionary({a: 1});
    form.field('').add(2);
    rename(1, 'b');
    rename(1, 'a');
    form.field('').remove(0);
    assert.deepEqual(form.value, {a: 2});
    form.field('').undoRemove();
    assert.deepEqual([shown(), form.value, form.issues.length], ['a=1 a=2!', {a: 1, b: 2}, 1]);
  });

  it('clash when a row comes back whose key has been given to a new one', () => {
    const {form, rename, shown} = dictionary({a: 1});
    form.field('').remove(0);
    form.field('').add(2);
    rename(0, 'a');
    form.field('').undoRemove();
    assert.deepEqual([shown(), form.issues.length], ['a=1! a=2', 1]);
  });
});
