import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {runInNewContext} from 'node:vm';
import {toFormEntries, validate} from '../../../src/core.js';
import {display} from '../../../src/decorators/index.js';
import {equal} from '../../../src/primitives/json.js';
import {keyOf} from '../../../src/primitives/key-of.js';

class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  toJSON() {
    return (this.#cents / 100).toFixed(2);
  }
}

class Line {
  @display({name: 'Product'}) name = 'Tea';
}

const verdicts = (a: unknown, b: unknown) => [equal(a, b), equal(b, a), keyOf(a) === keyOf(b)];

describe('comparing values', () => {
  const different: Record<string, [unknown, unknown]> = {
    'two files': [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')],
    'two blobs': [new Blob(['a']), new Blob(['b'])],
    'two maps': [new Map([['a', 1]]), new Map([['a', 2]])],
    'two sets': [new Set([1]), new Set([2])],
    'two addresses': [new URL('https://a.example'), new URL('https://b.example')],
    'two instances with private fields': [new Money(1), new Money(2)],
    'two dates': [new Date(1), new Date(2)],
    'a date and an empty object': [new Date(1), {}],
  };
  for (const [name, [a, b]] of Object.entries(different))
    it(`tells ${name} apart`, () => {
      assert.deepEqual(verdicts({held: [a]}, {held: [b]}), [false, false, false]);
      assert.deepEqual(verdicts({held: [a]}, {held: [a]}), [true, true, true]);
      assert.deepEqual(validate({uniqueItems: true}, [a, b]), []);
    });

  const alike: Record<string, [unknown, unknown]> = {
    'data from another realm': [runInNewContext('({a: [{b: new Date(5)}]})'), {a: [{b: new Date(5)}]}],
    'a proxy': [new Proxy({a: 1}, {}), {a: 1}],
    'an object with no prototype': [Object.assign(Object.create(null), {a: 1}), {a: 1}],
    'instances of a decorated class': [new Line(), new Line()],
    'such an instance and its edited copy': [new Line(), {name: 'Tea'}],
  };
  for (const [name, [a, b]] of Object.entries(alike))
    it(`compares ${name} by content`, () => assert.deepEqual(verdicts(a, b), [true, true, true]));
});

describe('objects that are not plain data', () => {
  const value = {
    tags: new Set(['a', 'b']),
    stock: new Map([['tea', 2]]),
    price: new Money(150),
    line: new Line(),
  };

  it('post what they hold', () => {
    assert.deepEqual(toFormEntries({}, value), [
      ['tags', 'a'],
      ['tags', 'b'],
      ['stock.tea', '2'],
      ['price', '1.50'],
      ['line.name', 'Tea'],
    ]);
    assert.deepEqual(toFormEntries({}, value, {postAs: 'json', prefix: 'm'}), [
      ['m', '{"tags":["a","b"],"stock":{"tea":2},"price":"1.50","line":{"name":"Tea"}}'],
    ]);
  });

  it('are refused when they contain themselves', () => {
    const set = new Set<unknown>();
    set.add(new Map([['again', set]]));
    assert.throws(() => toFormEntries({}, {set}), /the value contains itself/);
  });
});
