import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {bindForm, createForm, validate} from '../../../src/core-node.js';

const listOf = (items, more = {}) => ({type: 'array', uniqueItems: true, items, ...more});
const said = (issues) => issues.map(({path, message}) => `${path.join('/')}: ${message}`);

describe('a list whose items must differ', () => {
  it('has an issue on each row that repeats an earlier one', () => {
    const schema = {properties: {tags: listOf({type: 'string'})}};
    const tags = ['a', 'b', 'a', 'a'];
    const entries = tags.map((tag) => ['tags', tag]);
    for (const issues of [
      validate(schema, {tags}),
      createForm(schema, {value: {tags}}).issues,
      bindForm(schema, entries).issues,
    ])
      assert.deepEqual(said(issues), ['tags/2: Remove the duplicates', 'tags/3: Remove the duplicates']);
  });

  it('marks the row that is later now, until the two differ', async () => {
    const form = createForm(listOf({properties: {sku: {type: 'string'}}}), {value: [{sku: 'a'}, {sku: 'a'}]});
    const errors = () => ['/0', '/1'].map((pointer) => form.field(pointer).error);
    await form.validate();
    assert.deepEqual(errors(), [undefined, 'Remove the duplicates']);
    form.field('').move(1, 0);
    await form.validate();
    assert.deepEqual(errors(), [undefined, 'Remove the duplicates']);
    form.field('/0/sku').setText('b');
    assert.deepEqual(errors(), [undefined, undefined]);
  });

  it('gives the row the list’s own message', () => {
    const schema = listOf({type: 'string'}, {'x-messages': {uniqueItems: 'Listed already'}});
    for (const issues of [validate(schema, ['a', 'a']), createForm(schema, {value: ['a', 'a']}).issues])
      assert.deepEqual(said(issues), ['1: Listed already']);
  });

  it('tells different files and dates apart', () => {
    const dates = [new Date(0), new Date(1)];
    for (const [schema, value] of [
      [listOf({}), [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')]],
      [listOf({}), dates.map((at) => ({at}))],
      [z.array(z.date()).meta({uniqueItems: true}), dates],
    ])
      assert.deepEqual([validate(schema, value), createForm(schema, {value}).issues], [[], []]);
    assert.deepEqual(said(validate(listOf({}), [new Date(0), new Date(0)])), ['1: Remove the duplicates']);
  });
});
