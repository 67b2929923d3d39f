import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {isDeepStrictEqual} from 'node:util';
import qs from 'qs';
import {toFormEntries} from '../../../src/binding/to-form-entries.js';

const nested = (levels, leaf: unknown = 'x') => (levels ? {a: nested(levels - 1, leaf)} : leaf);
const rows = (count) => Array.from({length: count}, () => ({a: 'x'}));

function post(test, value, options, schema = {}) {
  const {mock} = test.mock.method(console, 'warn', () => undefined);
  const entries = toFormEntries(schema, value, options);
  return {entries, warnings: mock.calls.map((call) => call.arguments[0])};
}

describe('a post for qs gets a warning just where qs binds something else', () => {
  for (const [subject, value, words, prefix] of [
    ['20 rows', {rows: rows(20)}],
    ['21 rows', {rows: rows(21)}, /"\/rows" has 21 items, and the default limit of qs is 20.*arrayLimit/],
    ['two long lists', {a: Array(30).fill('x'), b: rows(22)}, /"\/a" has 30 items/],
    ['keys that are all numbers', {sizes: {5: 'x', 7: 'y'}}, /"\/sizes" has only numbers as keys/],
    ['a number among other keys', {sizes: {5: 'x', large: 'y'}}],
    ['numbers as the first names', {5: 'x'}],
    ['numbers under a name', {5: 'x'}, /The model has only numbers as keys/, 'order'],
    ['five brackets', nested(6)],
    ['six brackets', nested(7), /nests over 5 levels deep.*Raise depth/],
    ['six with those of a list', nested(6, ['x']), /nests over 5 levels deep/],
    ['six with the name', nested(6), /nests over 5 levels deep/, 'order'],
    ['a bracket in a key', {a: {'b[0]': 'x'}}, /has a bracket/],
    ['an empty key', {a: {'': 'x'}}, /has an empty name/],
    ['a key that every object has', {a: {constructor: 'x'}}, /allowPrototypes/],
    ['a list with no name', ['x'], /list with no name/],
  ]) {
    it(`for ${subject}`, (test) => {
      const {entries, warnings} = post(test, value, {postAs: 'brackets', prefix});
      const bound = qs.parse(new URLSearchParams(entries).toString());
      assert.equal(isDeepStrictEqual(prefix ? bound[prefix] : bound, value), !words);
      assert.equal(warnings.length, words ? 1 : 0);
      if (words) assert.match(warnings[0], words);
    });
  }

  it('and not for what has no names of its own in the post', (test) => {
    const schema = {properties: {hidden: {'x-scaffold': false}, choice: {enum: [rows(21)]}}};
    const value = {hidden: rows(21), choice: rows(21)};
    assert.deepEqual(post(test, value, {postAs: 'brackets'}, schema).warnings, []);
  });
});

it('warns of a model that is too deep for ASP.NET, whatever its name', (test) => {
  const options = {postAs: 'aspnet', prefix: 'order'};
  assert.deepEqual(post(test, nested(31), options).warnings, []);
  assert.match(
    post(test, nested(40), options).warnings.join(),
    /limit of ASP.NET.*MaxModelBindingRecursionDepth/,
  );
});
