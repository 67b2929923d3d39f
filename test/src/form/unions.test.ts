import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {bindForm, createForm, toFormEntries} from '../../../src/core-node.js';
import {petsWith} from '../../support/pets.js';

const STRING = {type: 'string'};
const BOOLEAN = {type: 'boolean'};
const objectOf = (properties, more = {}) => ({type: 'object', properties, ...more});
const tagged = (kind, properties = {}) => objectOf({kind: {const: kind}, ...properties});
const messages = (form) => form.issues.map(({path, message}) => `${path.join('/')}: ${message}`);
const labels = (form, pointer = '') => form.field(pointer).branches.map(({label}) => label);

describe('a type that extends one with a discriminator', () => {
  for (const [name, mapping, petType] of [
    ['a mapping', {cat: 'Cat', dog: 'Dog'}, STRING],
    ['a mapping and a list', {cat: 'Cat', dog: 'Dog'}, {enum: ['cat', 'dog']}],
    ['no mapping', undefined, STRING],
  ]) {
    it(`shows and binds the subtype that its data names, with ${name}`, () => {
      const schema = petsWith({mapping}, petType);
      const value = {petType: mapping ? 'cat' : 'Cat', note: 'n', lives: 9};
      const options = {ref: 'Other'};
      assert.equal(
        createForm(schema, {...options, value})
          .field('')
          .childPointers.includes('/lives'),
        true,
      );
      const {value: bound, issues} = bindForm(schema, toFormEntries(schema, value, options), options);
      assert.deepEqual([bound, issues], [value, []]);
    });
  }

  it('gets the tag as its list spells it, and no tag that the list lacks', () => {
    const schema = petsWith({}, {enum: ['CAT', 'DOG']});
    assert.deepEqual(createForm(schema, {ref: 'Cat'}).value, {petType: 'CAT'});
    const form = createForm(schema, {ref: 'Pet', value: {petType: 'CAT', lives: 9}});
    assert.deepEqual([labels(form).length, form.field('/lives').value], [2, 9]);
    form.field('').selectBranch(1);
    assert.deepEqual([form.value, form.issues], [{petType: 'DOG'}, []]);
  });
});

describe('a chooser', () => {
  it('carries shared properties through a branch that lacks them, but not one that was cleared since', () => {
    const shared = () => ({id: {type: 'integer', readOnly: true}, name: {type: 'string'}});
    const oneOf = [tagged('cat', shared()), tagged('none'), tagged('dog', shared()), tagged('cow', shared())];
    const form = createForm({oneOf}, {value: {kind: 'cat', id: 7, name: 'Tom'}});
    for (const index of [1, 2]) form.field('').selectBranch(index);
    assert.deepEqual(form.value, {kind: 'dog', id: 7, name: 'Tom'});
    form.field('/name').setText('');
    form.field('').selectBranch(3);
    assert.deepEqual(form.value, {kind: 'cow', id: 7});
  });

  it('does not carry a date into a text', () => {
    const schema = z.discriminatedUnion('k', [
      z.object({k: z.literal('a'), d: z.date()}),
      z.object({k: z.literal('b'), d: z.string()}),
    ]);
    const form = createForm(schema, {value: {k: 'a', d: new Date(0)}});
    form.field('').selectBranch(1);
    assert.deepEqual(form.value, {k: 'b'});
  });

  it('cannot change a read-only tag that came with the data, and can set one for a new object', () => {
    const schema = objectOf(
      {kind: {enum: ['a', 'b'], readOnly: true}},
      {oneOf: [tagged('a', {x: STRING}), tagged('b', {y: STRING})]},
    );
    const [loaded, blank] = [createForm(schema, {value: {kind: 'b'}}), createForm(schema)];
    for (const form of [loaded, blank]) for (const index of [1, 0]) form.field('').selectBranch(index);
    assert.deepEqual(
      [loaded.value, loaded.field('').choosers[0].readonly, blank.value],
      [{kind: 'b'}, true, {kind: 'a'}],
    );
  });

  it('is all that a union with a default of one branch’s type shows at first', () => {
    const rule = {oneOf: [{enum: ['on', 'off']}, objectOf({n: STRING})], default: 'on'};
    assert.equal(createForm(objectOf({rule}), {value: {}}).field('/rule').field.kind, 'any');
  });
});

describe('a union that only constrains the fields beside it', () => {
  const properties = {pay: {enum: ['cash', 'card']}, number: STRING, sms: BOOLEAN, mail: BOOLEAN};
  const card = {properties: {pay: {const: 'card'}}, required: ['pay']};

  for (const first of [{properties: {pay: {const: 'cash'}}}, {not: card}]) {
    it(`has no chooser, and asks for what is missing, beside ${Object.keys(first)[0]}`, () => {
      const form = createForm(objectOf(properties, {anyOf: [first, {required: ['number']}]}));
      form.field('/pay').choose('card');
      assert.deepEqual(
        [labels(form), form.field('/pay').options.length, messages(form)],
        [[], 2, ['number: This field is required']],
      );
    });
  }

  it('names both boxes of which one must be ticked', () => {
    const anyOf = ['sms', 'mail'].map((name) => ({properties: {[name]: {const: true}}, required: [name]}));
    const form = createForm(objectOf(properties, {anyOf}), {value: {sms: false}});
    assert.deepEqual([labels(form), messages(form)], [[], ['sms: Fill in either Sms or Mail']]);
  });

  it('offers to remove the one of two that has been emptied', async () => {
    const text = {type: ['string', 'null']};
    const form = createForm(
      objectOf({email: text, phone: text}, {oneOf: [{required: ['email']}, {required: ['phone']}]}),
      {value: {email: 'a'}},
    );
    form.field('/email').setText('');
    form.field('/phone').setText('1');
    await form.validate();
    form.field('/email').removeSelf();
    assert.deepEqual([form.value, form.issues], [{phone: '1'}, []]);
  });
});

describe('a condition', () => {
  const when = (test, then) => ({if: {properties: test}, then});
  const asks = (name) => objectOf({[name]: STRING}, {required: [name]});

  for (const email of [{maxLength: 0}, {type: 'null'}, {const: ''}]) {
    it(`does not wait for a field that it expects to be empty: ${JSON.stringify(email)}`, () => {
      const form = createForm(objectOf({email: STRING}, when({email}, asks('why'))), {value: {}});
      assert.deepEqual(messages(form), ['why: This field is required']);
    });
  }

  it('gives a new model’s switch the false that it shows, where its absence would block', () => {
    const oneOf = [false, true].map((gift) => ({properties: {gift: {const: gift}}}));
    for (const rule of [when({gift: {const: true}}, asks('note')), {oneOf}]) {
      const form = createForm(objectOf({gift: BOOLEAN}, rule));
      assert.deepEqual([form.value, form.issues], [{gift: false}, []]);
    }
    assert.deepEqual(
      createForm(objectOf({gift: BOOLEAN}, when({gift: {const: true}}, objectOf({note: STRING})))).value,
      {},
    );
  });

  it('never moves a password to a field that would show it', () => {
    const allOf = [
      when({k: {const: 'a'}}, objectOf({v: {...STRING, format: 'password'}})),
      when({k: {const: 'b'}}, objectOf({v: STRING})),
    ];
    const form = createForm(objectOf({k: {enum: ['a', 'b']}}, {allOf}), {value: {k: 'a', v: 'hunter2'}});
    form.field('/k').choose('b');
    assert.deepEqual(form.value, {k: 'b'});
    form.field('/k').choose('a');
    assert.deepEqual(form.value, {k: 'a', v: 'hunter2'});
  });
});
