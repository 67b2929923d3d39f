import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {toStandardJsonSchema} from '@valibot/to-json-schema';
import {type} from 'arktype';
import * as v from 'valibot';
import {z} from 'zod';
import * as mini from 'zod/mini';
import {createForm, toFormEntries} from '../../../src/core-node.js';

const objectOf = (properties, more = {}) => ({type: 'object', properties, ...more});
const allRequired = (properties) => objectOf(properties, {required: Object.keys(properties)});
const ref = (name) => ({$ref: `#/$defs/${name}`});
const newValue = (schema, options?) => createForm(schema, options).value;

describe('a property with several defaults', () => {
  const port = (number) => objectOf({port: {type: 'integer', default: number}});
  const $defs = {Base: port(80), Secure: {allOf: [ref('Base'), port(443)]}, Port: {default: 80}};

  for (const [name, schema] of Object.entries({
    'a subtype’s part after its base': {allOf: [ref('Base'), port(443)]},
    'a subtype’s part before its base': {allOf: [port(443), ref('Base')]},
    'a subtype beside its reference': {...ref('Base'), ...port(443)},
    'the later of two parts': {allOf: [port(80), port(443)]},
    'the nearest base that has one': {allOf: [ref('Secure'), objectOf({port: {minimum: 1}})]},
    'a subtype that is listed before its own base': {allOf: [ref('Secure'), ref('Base')]},
    'a property over its type': objectOf({port: {allOf: [ref('Port'), {default: 443}]}}),
    'a property over a pattern': {...port(443), patternProperties: {'^p': {default: 80}}},
    'a condition that holds': {...port(80), if: {required: ['port']}, then: port(443)},
    'the object over its member': {...port(80), default: {port: 443}},
  }))
    it(`takes that of ${name}`, () => assert.deepEqual(newValue({...schema, $defs}), {port: 443}));

  it('takes the subtype’s at any depth, and in a new row', () => {
    const server = (number) =>
      allRequired({main: port(number), spares: {type: 'array', items: port(number)}});
    for (const schema of [{allOf: [ref('Server'), server(443)]}, {...ref('Server'), ...server(443)}]) {
      const form = createForm({...schema, $defs: {Server: server(80)}});
      form.field('/spares').add();
      assert.deepEqual(form.value, {main: {port: 443}, spares: [{port: 443}]});
    }
  });

  it('takes an overlay’s over all', () =>
    assert.deepEqual(newValue({...ref('Secure'), $defs}, {overlay: {'/port': {default: 8}}}), {port: 8}));

  it('follows the chosen branch until the person types a value', () => {
    const branch = (kind, more) => ({allOf: [ref('Base'), allRequired({kind: {const: kind}}), more]});
    const form = createForm({oneOf: [branch('http', {}), branch('https', port(443))], $defs});
    const portIn = (index) => (form.field('').selectBranch(index), form.value.port);
    assert.deepEqual([0, 1, 0].map(portIn), [80, 443, 80]);
    form.field('/port').setText('8080');
    assert.equal(portIn(1), 8080);
  });
});

describe('a default that is an object', () => {
  const retry = objectOf({count: {default: 3}, wait: {default: 5}}, {required: ['count']});

  it('gets its members’ defaults for what it leaves out', () => {
    assert.deepEqual(newValue({...retry, default: {}}), {count: 3, wait: 5});
    assert.deepEqual(newValue(objectOf({retry: {...retry, default: {wait: null, note: 'x'}}})), {
      retry: {count: 3, wait: null, note: 'x'},
    });
  });

  it('gets them at any depth, also in a list or a dictionary', () => {
    const schema = objectOf(
      {one: retry, list: {items: retry}, named: {additionalProperties: retry}},
      {default: {one: {}, list: [{wait: 1}], named: {a: {}}}},
    );
    assert.deepEqual(newValue(schema), {
      one: {count: 3, wait: 5},
      list: [{count: 3, wait: 1}],
      named: {a: {count: 3, wait: 5}},
    });
  });

  it('gets them when an edit brings it into a loaded record', () => {
    const form = createForm(objectOf({retry: {...retry, default: {}}}), {value: {}});
    assert.deepEqual(form.value, {});
    form.field('/retry/wait').setText('1');
    assert.deepEqual(form.value, {retry: {count: 3, wait: 1}});
  });

  it('ends where its type holds itself', () =>
    assert.deepEqual(newValue(objectOf({size: {default: 1}, next: {$ref: '#', default: {}}})), {
      size: 1,
      next: {},
    }));
});

describe('a required read-only property of a new record', () => {
  const locked = (schema) => ({...schema, readOnly: true});
  const schema = allRequired({
    paid: locked({type: 'boolean'}),
    audit: locked(allRequired({seen: {type: 'boolean'}})),
    history: locked({type: 'array'}),
    closed: locked({type: ['string', 'null']}),
  });

  it('is left out, is not posted, and holds nothing back', async () => {
    const form = createForm(schema);
    assert.deepEqual([form.value, [...toFormEntries(schema, form.value)]], [{}, []]);
    assert.equal(await form.validate(), true);
  });

  it('is left out of a new row', () => {
    const form = createForm({type: 'array', items: schema});
    form.field('').add();
    assert.deepEqual(form.value, [{}]);
  });

  it('has the default or the constant that its schema gives', () =>
    assert.deepEqual(newValue(allRequired({kind: locked({const: 'cat'}), state: locked({default: 'new'})})), {
      kind: 'cat',
      state: 'new',
    }));
});

describe('a default that a function makes', () => {
  const libraries = {
    zod: (make) => {
      const row = z.object({id: z.string().default(make), name: z.string().optional()});
      return z.object({a: row, b: row, extra: row.optional(), rows: z.array(row)});
    },
    'zod/mini': (make) => {
      const row = mini.object({id: mini.prefault(mini.string(), make), name: mini.optional(mini.string())});
      return mini.toJSONSchema(
        mini.object({a: row, b: row, extra: mini.optional(row), rows: mini.array(row)}),
      );
    },
    valibot: (make) => {
      const row = v.object({id: v.optional(v.string(), make), name: v.optional(v.string())});
      return toStandardJsonSchema(v.object({a: row, b: row, extra: v.optional(row), rows: v.array(row)}));
    },
    arktype: (make) => {
      const row = type({id: type('string').default(make), 'name?': 'string'});
      return type({a: row, b: row, 'extra?': row, rows: row.array()});
    },
  };

  for (const [library, schemaWith] of Object.entries(libraries)) {
    const schema = schemaWith(() => crypto.randomUUID());

    it(`is made anew for each row and each object, with ${library}`, () => {
      const form = createForm(schema);
      form.field('/rows').add();
      form.field('/rows').add();
      const {a, b, rows} = form.value;
      assert.equal(new Set([a, b, ...rows].map(({id}) => id)).size, 4);
      assert.deepEqual(form.issues, []);
    });

    it(`does not keep an optional object that is emptied again, with ${library}`, () => {
      const form = createForm(schema);
      form.field('/extra/name').setText('x');
      assert.equal(form.value.extra.id.length, 36);
      form.field('/extra/name').setText('');
      assert.equal(form.value.extra, undefined);
    });

    it(`gives way to an overlay’s, with ${library}`, () =>
      assert.equal(newValue(schema, {overlay: {'/a/id': {default: 'fixed'}}}).a.id, 'fixed'));
  }

  it('gives a row the date of when it is added', () => {
    let now = 0;
    const form = createForm(z.array(z.object({at: z.date().default(() => new Date(now))})));
    now = 5000;
    form.field('').add();
    assert.deepEqual(form.value, [{at: new Date(5000)}]);
  });
});

describe('a default that no longer applies', () => {
  it('is not put in place of one that has been saved', async () => {
    const form = createForm({
      properties: {tls: {type: 'boolean', default: false}, port: {type: 'integer', default: 80}},
      if: {properties: {tls: {const: true}}, required: ['tls']},
      then: {properties: {port: {default: 443}}},
    });
    await form.submit(() => undefined);
    form.field('/tls').choose(true);
    assert.equal(form.value.port, 80);
  });

  it('gives way to a subtype’s const or enum', () => {
    const base = {properties: {kind: {type: 'string', default: 'base'}}, required: ['kind']};
    const startOf = (kind) => createForm({allOf: [base, {properties: {kind}}]}).value;
    assert.deepEqual([{const: 'sub'}, {enum: ['a', 'b']}, {enum: ['a', 'base']}].map(startOf), [
      {kind: 'sub'},
      {},
      {kind: 'base'},
    ]);
  });

  it('is not made up for a required property that has no field', () => {
    const [ok, more] = ['boolean', 'object'].map((type) => ({type, 'x-scaffold': false}));
    assert.deepEqual(createForm({properties: {ok, more}, required: ['ok', 'more']}).value, {});
  });
});
