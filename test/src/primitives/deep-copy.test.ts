import assert from 'node:assert/strict';
import {it} from 'node:test';
import {deepCopy} from '../../../src/primitives/deep-copy.js';

it('copies every level, so that a later change to the source does not show', () => {
  const source = {lines: [{quantity: 1n}], note: null};
  const copy = deepCopy(source);
  source.lines[0]!.quantity = 2n;
  assert.deepEqual(copy, {lines: [{quantity: 1n}], note: null});
});

it('keeps __proto__ as a key, and a date as itself', () => {
  const text = '{"b":1,"__proto__":{"a":2}}';
  assert.equal(JSON.stringify(deepCopy(JSON.parse(text))), text);
  const date = new Date(0);
  assert.equal((deepCopy([date]) as Date[])[0], date);
});

it('ends on a cycle', () => {
  const source: unknown[] = [];
  source.push(source);
  const copy = deepCopy(source) as unknown[];
  assert.notEqual(copy, source);
  assert.equal(copy[0], copy);
});

it('copies sets and maps, which an app changes in place too', () => {
  const source = {tags: new Set(['a']), stock: new Map([['tea', {count: 1}]])};
  const copy = deepCopy(source);
  source.tags.add('b');
  source.stock.get('tea').count++;
  assert.deepEqual(copy, {tags: new Set(['a']), stock: new Map([['tea', {count: 1}]])});
});
