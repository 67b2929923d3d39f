import assert from 'node:assert/strict';
import {it} from 'node:test';
import {snapshot} from '../../components/frameworks/snapshot.js';

it('copies every level, so that a later change to the source does not show', () => {
  const source = {lines: [{quantity: 1n}], note: null};
  const copy = snapshot(source);
  source.lines[0]!.quantity = 2n;
  assert.deepEqual(copy, {lines: [{quantity: 1n}], note: null});
});

it('keeps __proto__ as a key, and a date as itself', () => {
  const text = '{"b":1,"__proto__":{"a":2}}';
  assert.equal(JSON.stringify(snapshot(JSON.parse(text))), text);
  const date = new Date(0);
  assert.equal((snapshot([date]) as Date[])[0], date);
});

it('ends on a cycle', () => {
  const source: unknown[] = [];
  source.push(source);
  const copy = snapshot(source) as unknown[];
  assert.notEqual(copy, source);
  assert.equal(copy[0], copy);
});

it('copies sets and maps, which an app changes in place too', () => {
  const source = {tags: new Set(['a']), stock: new Map([['tea', {count: 1}]])};
  const copy = snapshot(source);
  source.tags.add('b');
  source.stock.get('tea').count++;
  assert.deepEqual(copy, {tags: new Set(['a']), stock: new Map([['tea', {count: 1}]])});
});
