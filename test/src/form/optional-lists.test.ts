import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {createForm} from '../../../src/core-node.js';

const NUMBER = {type: 'number'};
const TUPLE = {type: 'array', prefixItems: [NUMBER, NUMBER], minItems: 2, items: false};
const LIST = {type: 'array', items: NUMBER, minItems: 1};

const formOf = (it, value, required = []) =>
  createForm({type: 'object', properties: {it}, required}, {value: value === undefined ? {} : {it: value}});

describe('an optional list that may not be empty', () => {
  for (const [name, schema, value] of [
    ['list', LIST, [1]],
    ['list that must contain something', {type: 'array', contains: {const: 1}}, [1]],
    ['dictionary', {type: 'object', additionalProperties: NUMBER, minProperties: 1}, {a: 1}],
  ])
    it(`is absent once the last row of a loaded ${name} is removed, until that is undone`, () => {
      const form = formOf(schema, value);
      form.field('/it').remove(0);
      assert.deepEqual([form.value, form.issues], [{}, []]);
      form.field('/it').undoRemove();
      assert.deepEqual(form.value, {it: value});
    });

  it('is absent once nothing is ticked', () => {
    const form = formOf({...LIST, items: {enum: [1, 2]}, uniqueItems: true}, [1]);
    form.field('/it').choose([]);
    assert.deepEqual(form.value, {});
  });

  it('is null where it is required and may be null', () => {
    const form = formOf({...LIST, type: ['array', 'null']}, [1], ['it']);
    form.field('/it').remove(0);
    assert.deepEqual(form.value, {it: null});
  });

  it('can be removed where it was loaded empty', () => {
    const form = formOf(LIST, []);
    form.field('/it').removeSelf();
    assert.deepEqual(form.value, {});
  });
});

describe('a loaded list that is emptied', () => {
  it('stays where it may be empty, or is required', () => {
    for (const form of [formOf({...LIST, minItems: 0}, [1]), formOf(LIST, [1], ['it'])]) {
      form.field('/it').remove(0);
      assert.deepEqual([form.value, form.field('/it').actions.removeSelf], [{it: []}, undefined]);
    }
  });
});

describe('an optional tuple', () => {
  it('can be removed after it was loaded, and brought back', () => {
    const form = formOf(TUPLE, [1, 2]);
    form.field('/it').removeSelf();
    assert.deepEqual([form.value, form.issues], [{}, []]);
    form.field('/it').undoRemove();
    assert.deepEqual(form.value, {it: [1, 2]});
  });

  it('can be removed after it was added, and added again', () => {
    const form = formOf(TUPLE, undefined);
    form.field('/it').add();
    form.field('/it').removeSelf();
    assert.deepEqual([form.value, form.field('/it').actions], [{}, {add: true}]);
  });

  it('cannot be removed where it is required', () =>
    assert.equal(formOf(TUPLE, [1, 2], ['it']).field('/it').actions.removeSelf, undefined));
});
