import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {bindForm, createForm, toFormEntries, validate} from '../../../src/core-node.js';

const NUMBERS = {type: 'object', additionalProperties: {type: 'integer'}};
const postJson = (schema, value) =>
  bindForm(schema, [['m', JSON.stringify(value)]], {postAs: 'json', prefix: 'm'});
const said = (issues) => issues.map(({message}) => message);

/** A container that counts how often its members are read. */
function watched(container) {
  const count = {reads: 0};
  const get = (target, key) => ((count.reads += Number(/^k?\d+$/.test(String(key)))), target[key]);
  return [new Proxy(container, {get}), count];
}

describe('a dictionary with too many keys for a form', () => {
  const entries = Object.fromEntries(Array.from({length: 50_001}, (_, index) => [`k${index}`, 1]));

  for (const [place, schema] of Object.entries({
    'a dictionary': NUMBERS,
    'a union': {anyOf: [NUMBERS, {type: 'string'}]},
    'an object that does not describe them': {properties: {a: {}}},
  }))
    it(`is refused before an entry is read, in ${place}`, () => {
      const [it, count] = watched(entries);
      const form = createForm({properties: {it: schema}});
      assert.throws(() => createForm({properties: {it: schema}}, {value: {it}}), /more than 50,000 fields/);
      assert.throws(() => form.setValue({it}), /more than 50,000 fields/);
      assert.equal(count.reads, 0);
    });

  it('is refused before a library’s types are converted', () => {
    const [value, count] = watched(entries);
    assert.throws(() => createForm(z.record(z.string(), z.date()), {value}), /more than 50,000 fields/);
    assert.equal(count.reads, 0);
  });

  it('is kept where one field holds it whole', () => {
    for (const schema of [{}, {...NUMBERS, 'x-hidden': true}, {...NUMBERS, 'x-template': 'chart'}])
      assert.equal(createForm({properties: {it: schema}}, {value: {it: entries}}).value.it, entries);
  });
});

describe('a JSON post', () => {
  it('is refused whole when it has a million rows', () => {
    const {value, issues} = postJson({type: 'array', items: NUMBERS}, Array(1_000_000).fill('x'));
    assert.deepEqual(
      [value, said(issues)],
      [undefined, ['This cannot be checked: the entry has more than 250,000 values']],
    );
  });

  it('may have any number of commas and brackets in its texts', () =>
    assert.deepEqual(postJson({type: 'array'}, ['\\"[{,'.repeat(250_000)]).issues, []));

  it('does not pass because its issue comes after all that are listed', () => {
    const row = {properties: {id: {readOnly: true}, size: {type: 'integer'}}, required: ['id']};
    const {issues} = postJson({type: 'array', items: row}, [...Array(100_000).fill({}), {size: 'x'}]);
    assert.deepEqual(said(issues), ['This cannot be checked: the value has too many issues to list']);
  });
});

describe('a value whose branches share objects', () => {
  const doubled = (levels) => (levels ? ((inner) => ({a: inner, b: inner}))(doubled(levels - 1)) : {});
  const cause = 'the value repeats the objects that it shares too often';

  it('is refused at 40 levels', () => {
    assert.deepEqual(said(validate({}, doubled(40))), [`This cannot be checked: ${cause}`]);
    assert.throws(() => createForm({}, {value: doubled(40)}), RegExp(cause));
    assert.throws(() => toFormEntries({}, doubled(40)), RegExp(cause));
  });

  it('is accepted where many rows share one record', () => {
    const customer = doubled(6);
    assert.deepEqual(
      validate(
        {},
        Array.from({length: 10_000}, () => ({customer})),
      ),
      [],
    );
  });
});
