import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {toStandardJsonSchema} from '@valibot/to-json-schema';
import {type} from 'arktype';
import * as v from 'valibot';
import {z} from 'zod';
import * as core from '../../../../src/core.js';
import '../../../../src/core-node.js';

const {bindForm, registerProvider, validate} = core;
const valibot = (schema) => toStandardJsonSchema(schema);
const said = (schema, value, options?) =>
  validate(schema, value, options).map(
    ({path, keyword, message}) => `/${path.join('/')} ${keyword}: ${message}`,
  );
const post = (query) => new URLSearchParams(query);

describe('the author’s messages', () => {
  const zips = {
    zod: z.string().regex(/^\d{5}$/, 'Five digits'),
    valibot: valibot(v.pipe(v.string(), v.regex(/^\d{5}$/, 'Five digits'))),
    arktype: type(/^\d{5}$/).configure({message: 'Five digits'}),
  };
  for (const [vendor, zip] of Object.entries(zips))
    it(`win in ${vendor}, and the issue keeps its keyword and params`, () => {
      assert.deepEqual(validate(zip, '12'), [
        {path: [], keyword: 'pattern', params: {pattern: '^\\d{5}$'}, message: 'Five digits'},
      ]);
    });

  it('stand each for their own rule', () => {
    assert.deepEqual(said(z.string().min(3, 'Longer').regex(/\d/, 'A digit'), 'a'), [
      '/ minLength: Longer',
      '/ pattern: A digit',
    ]);
    assert.deepEqual(said(z.string().min(3).regex(/\d/, 'A digit'), 'a'), [
      '/ minLength: Enter at least 3 characters',
      '/ pattern: A digit',
    ]);
  });

  it('win for a missing value, a record’s key and a set’s item', () => {
    assert.deepEqual(said(z.object({a: z.string('Who?')}), {}), ['/a required: Who?']);
    assert.deepEqual(said(z.record(z.string().min(2, 'Short key'), z.int()), {a: 1}), [
      '/a propertyNames: Short key',
    ]);
    assert.deepEqual(said(z.set(z.string().min(2, 'Short tag')), new Set(['ab', 'c'])), [
      '/1 minLength: Short tag',
    ]);
  });

  it('stand for a missing text where they ask for one that is not empty', () => {
    const names = [
      z.object({a: z.string().trim().min(1, 'Who?').max(9)}),
      valibot(v.object({a: v.pipe(v.string(), v.nonEmpty('Who?'))})),
    ];
    for (const schema of names) assert.deepEqual(said(schema, {}), ['/a required: Who?']);
    assert.deepEqual(said(z.object({a: z.string().min(3, 'Longer')}), {}), [
      '/a required: This field is required',
    ]);
  });

  it('win when they read like the library’s own', () => {
    assert.equal(validate(z.email('Invalid email address'), 'a')[0].message, 'Invalid email address');
    assert.equal(validate(z.string().min(2, 'Invalid postcode'), 'a')[0].message, 'Invalid postcode');
  });

  it('give way to x-messages', () => {
    const overlay = {'/zip': {'x-messages': {pattern: 'As on the letter'}}};
    assert.deepEqual(said(z.object({zip: zips.zod}), {zip: '1'}, {overlay}), [
      '/zip pattern: As on the letter',
    ]);
  });
});

describe('a library’s default text', () => {
  const people = {
    zod: z.object({name: z.string().min(3), age: z.number()}),
    valibot: valibot(v.object({name: v.pipe(v.string(), v.minLength(3)), age: v.number()})),
    arktype: type({name: 'string >= 3', age: 'number'}),
  };
  for (const [vendor, person] of Object.entries(people))
    it(`gives way to the reader’s language in ${vendor}`, () => {
      const plain = {properties: {name: {minLength: 3}}, required: ['age']};
      const issues = validate(person, {name: 'a'}, {locale: 'de'});
      assert.deepEqual(issues, validate(plain, {name: 'a'}, {locale: 'de'}));
      assert.match(issues.find(({keyword}) => keyword === 'minLength').message, /3 Zeichen/);
    });

  it('gives way where the library alone finds the fault', () => {
    assert.deepEqual(said(z.string().trim().min(2), 'a '), ['/ refine: Enter at least 2 characters']);
    assert.deepEqual(said(type(/^[a-z]+$/i), '1'), ['/ refine: This is not in the expected format']);
    assert.deepEqual(said(z.date().min(new Date('2024-01-01')).meta({format: 'date'}), new Date(0)), [
      '/ refine: Enter 2024-01-01 or later',
    ]);
    for (const never of [
      z.string().refine(() => false),
      valibot(
        v.pipe(
          v.string(),
          v.check(() => false),
        ),
      ),
      type('string').narrow(() => false),
    ])
      assert.deepEqual(said(never, 'a'), ['/ refine: This value is not valid']);
  });

  it('gives way in a locale that zod was given too', (test) => {
    z.config(z.locales.fr());
    test.after(() => z.config(z.locales.en()));
    assert.deepEqual(said(z.object({a: z.string()}), {}), ['/a required: This field is required']);
  });
});

describe('a library’s verdict', () => {
  it('passes what its JSON Schema would refuse', () => {
    const schema = z.object({code: z.string().regex(/^[a-z]+$/i), short: z.string().trim().max(2)});
    assert.deepEqual(said(schema, {code: 'ABC', short: ' ab '}), []);
    assert.deepEqual(bindForm(schema, post({code: 'ABC', short: ' ab '})).issues, []);
    assert.deepEqual(said(z.string().optional(), undefined), []);
  });

  it('passes one field while it refuses another, or the same one for another reason', () => {
    const short = z.string().trim().max(2);
    assert.deepEqual(said(z.object({short, n: z.number()}), {short: ' ab '}), [
      '/n required: This field is required',
    ]);
    assert.deepEqual(
      said(
        short.refine(() => false, 'Taken'),
        ' ab ',
      ),
      ['/ refine: Taken'],
    );
  });

  for (const [rule, text, accepted, refused] of [
    ['a pattern’s flags', z.string().regex(/^[a-z]+$/i), 'ABC', 'A1'],
    ['a trim before a length', z.string().trim().max(2), ' ab ', ' abc '],
    ['its own format', z.url(), 'https://example.com/a b', 'nowhere'],
  ] as const) {
    it(`has the last word on ${rule}`, () => {
      const schema = z.object({a: text, b: z.string().min(1)});
      const paths = (a) => new Set(validate(schema, {a, b: ''}).map(({path}) => path[0]));
      assert.deepEqual([paths(accepted), paths(refused)], [new Set(['b']), new Set(['a', 'b'])]);
    });
  }

  it('leaves standing the limits that an overlay adds', () => {
    const schema = z.object({code: z.string().regex(/^[a-z]+$/i), note: z.string().optional()});
    const overlay = {'/code': {maxLength: 2}, '': {required: ['code', 'note']}};
    assert.deepEqual(said(schema, {code: 'ABC'}, {overlay}).sort(), [
      '/code maxLength: Enter at most 2 characters',
      '/note required: This field is required',
    ]);
    assert.equal('output' in bindForm(schema, post('code=ABC&note=a'), {overlay}), false);
  });

  it('leaves standing the limits that a provider adds', (test) => {
    test.after(registerProvider((field) => (field.name === 'n' ? {...field, maximum: 5} : field)));
    assert.deepEqual(said(z.object({n: z.bigint()}), {n: 6n}), ['/n maximum: Enter 5 or less']);
  });

  it('is awaited by validateAsync and bindFormAsync', async () => {
    const schema = z.object({
      name: z
        .string()
        .trim()
        .max(3)
        .refine(async (name) => name !== 'Ada', 'Taken'),
    });
    assert.deepEqual(await core.validateAsync(schema, {name: ' Bob '}), []);
    assert.equal((await core.validateAsync(schema, {name: ' Ada '}))[0].message, 'Taken');
    assert.deepEqual(await core.bindFormAsync(schema, post({name: ' Bob '})), {
      value: {name: ' Bob '},
      issues: [],
      output: {name: 'Bob'},
    });
  });

  it('counts for a library that is not known here', () => {
    const validate = (value) => (value === 'ok' ? {value} : {issues: [{message: 'Not ok'}]});
    const jsonSchema = {input: () => ({type: 'string', minLength: 3})};
    const schema = {'~standard': {version: 1, vendor: 'other', validate, jsonSchema}};
    assert.deepEqual(
      ['ok', 'a', 'long'].map((value) => said(schema, value)),
      [[], ['/ minLength: Enter at least 3 characters'], ['/ refine: Not ok']],
    );
  });
});

describe('bindForm’s output', () => {
  const User = z.object({
    name: z.string().transform((name) => name.length),
    role: z.string().default('guest'),
  });

  it('has the transforms and defaults, and the value has neither', () => {
    assert.deepEqual(bindForm(User, post('name=Ada')), {
      value: {name: 'Ada'},
      issues: [],
      output: {name: 3, role: 'guest'},
    });
  });

  it('is absent while there is an issue, and for a JSON Schema', () => {
    assert.deepEqual(Object.keys(bindForm(User, post(''))), ['value', 'issues']);
    assert.deepEqual(Object.keys(bindForm(z.object({n: z.number().optional()}), post('n=x'))), [
      'value',
      'issues',
    ]);
    assert.deepEqual(bindForm({type: 'object'}, post('')), {value: {}, issues: []});
  });
});
