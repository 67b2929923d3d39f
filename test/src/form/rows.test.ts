import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {fill, formFor, pointersOf, shownErrors, typeAndLeave} from '../../support/form.js';
import {objectOf, STRING} from '../../support/schemas.js';

describe('a list', () => {
  it('leaves no hole where an item is cleared', () => {
    const form = formFor(
      objectOf({tags: {type: 'array', items: STRING}, sizes: {type: 'array', items: {type: 'number'}}}),
      {tags: ['a', 'b'], sizes: [1, 2]},
    );
    fill(form.field('/tags/0'), '');
    typeAndLeave(form.field('/sizes/0'), '');
    assert.deepEqual(form.value, {tags: ['', 'b'], sizes: [null, 2]});
    assert.deepEqual(
      form.issues.map(({path, keyword}) => [path, keyword]),
      [[['sizes', 0], 'required']],
    );
  });

  it('starts a tuple with only the positions that it needs', () => {
    const tuple = (minItems) => ({
      type: 'array',
      prefixItems: [{enum: ['always', 'never']}, STRING],
      minItems,
    });
    assert.deepEqual(formFor(tuple(1)).value, [null]);
    const form = formFor(tuple(0));
    assert.deepEqual([form.value, form.issues], [[], []]);
    form.field('').add();
    assert.deepEqual(form.value, [null]);
  });

  it('stops adding at maxItems', () => {
    const form = formFor({type: 'array', items: STRING, maxItems: 1}, ['a']);
    form.field('').add();
    assert.deepEqual([form.value, form.field('').actions.add], [['a'], false]);
  });

  it('creates nothing for a huge minItems', () => {
    const form = formFor({type: 'array', items: STRING, minItems: 1e9});
    assert.deepEqual([form.value, form.issues[0].message], [[], 'Add at least 1,000,000,000 items']);
  });

  it('shows an error on an item of a set, or within JSON text, on that one field', () => {
    const days = {type: 'array', uniqueItems: true, items: {enum: ['Mon']}};
    const raw = {additionalProperties: false, type: 'object', 'x-template': 'json'};
    assert.deepEqual(shownErrors(formFor(objectOf({days, raw}), {days: ['Sun'], raw: {a: 1}})), {
      '/days': 'Choose one of the options',
      '/raw': 'This is not allowed here',
    });
  });
});

describe('a dictionary', () => {
  const schema = {type: 'object', additionalProperties: {type: 'integer'}};

  it('keeps its rows in order when a key becomes a number', () => {
    const form = formFor(schema, {a: 1, b: 2});
    form.field('/b').keyInput.setText('1');
    assert.deepEqual(
      form.field('').childPointers.map((pointer) => form.field(pointer).keyInput.text),
      ['a', '1'],
    );
  });

  it('takes up a refused key once the entry that had it is gone', () => {
    const form = formFor(schema, {a: 1, b: 2});
    form.field('/a').keyInput.setText('b');
    form.field('/b').removeSelf();
    assert.deepEqual([form.value, form.issues], [{b: 1}, []]);
  });

  it('gives required and listed keys fields of their own', () => {
    const required = formFor({...schema, required: ['en']});
    fill(required.field('/en'), '1');
    assert.deepEqual([required.value, required.field('').actions.add], [{en: 1}, true]);
    const listed = formFor({...schema, propertyNames: {enum: ['en', 'de']}});
    assert.deepEqual([pointersOf(listed), listed.field('').actions.add], [['', '/en', '/de'], undefined]);
  });

  it('shows a forbidden property, flagged, so that it can be removed', () => {
    const form = formFor(objectOf({a: STRING}, {additionalProperties: false}), {a: '1', old: 2});
    assert.deepEqual(shownErrors(form), {'/old': 'This is not allowed here'});
    assert.equal(form.field('').actions.add, undefined);
    form.field('/old').removeSelf();
    assert.deepEqual(form.value, {a: '1'});
  });
});
