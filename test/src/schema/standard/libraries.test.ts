import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {toStandardJsonSchema} from '@valibot/to-json-schema';
import * as v from 'valibot';
import {z} from 'zod';
import {z as olderZod} from 'zod-4.1';
import * as mini from 'zod/mini';
import {bindForm, createForm, validate} from '../../../../src/core-node.js';

const said = (issues) => issues.map(({path, message}) => `${path.join('/')}: ${message}`);
const fromMini = (schema) => mini.toJSONSchema(schema, {io: 'input', unrepresentable: 'any'});

describe('a schema that cannot give its JSON Schema', () => {
  for (const [library, schema, remedy] of [
    ['zod 4.1', olderZod.object({}), /use zod 4\.2 or later/],
    ['zod/mini', mini.object({}), /with zod\/mini \(4\.3 or later\) pass z\.toJSONSchema\(schema, /],
    ['valibot', v.object({}), /pass toStandardJsonSchema\(schema\)/],
  ])
    it(`is refused with what to do about it: ${library}`, () => {
      for (const use of [() => createForm(schema), () => validate(schema, {}), () => bindForm(schema, [])])
        assert.throws(use, remedy);
    });

  it('works from zod/mini as the message says, with its own rules and types', () => {
    const name = mini.string().check(mini.refine((text) => text !== 'admin', 'Taken'));
    const schema = fromMini(mini.object({name, born: mini.date()}));
    assert.deepEqual(said(validate(schema, {name: 'admin', born: new Date(0)})), ['name: Taken']);
    assert.deepEqual(bindForm(schema, new URLSearchParams('name=Ada&born=1970-01-01T00:00Z')).output, {
      name: 'Ada',
      born: new Date(0),
    });
  });
});

describe('a zod error function that reads its issue', () => {
  for (const [form, error] of Object.entries({
    'a parameter': (issue) => `At least ${issue.minimum}`,
    'rest parameters': (...issues) => `At least ${issues[0].minimum}`,
    'an optional parameter': ({minimum} = {}) => `At least ${minimum}`,
    'an object for a result': (issue) => ({message: `At least ${issue.minimum}`}),
  }))
    it(`gives the message, also for an empty field, with ${form}`, () => {
      const schema = z.object({code: z.string().min(3, {error}), name: z.string().min(1, {error})});
      assert.deepEqual(said(createForm(schema, {value: {code: 'a'}}).issues).sort(), [
        'code: At least 3',
        'name: At least 1',
      ]);
    });
});

describe('a limit that only metadata gives', () => {
  const limits = {pattern: '^[a-z]+$', maxLength: 3};
  for (const [library, schema] of Object.entries({
    zod: z.object({code: z.string().meta(limits).optional(), name: z.string().trim().max(2).optional()}),
    'zod/mini': fromMini(
      mini.object({
        code: mini.optional(mini.string().register(mini.globalRegistry, limits)),
        name: mini.optional(mini.string().check(mini.trim(), mini.maxLength(2))),
      }),
    ),
    valibot: toStandardJsonSchema(
      v.object({
        code: v.optional(v.pipe(v.string(), v.metadata(limits))),
        name: v.optional(v.pipe(v.string(), v.trim(), v.maxLength(2))),
      }),
    ),
  }))
    it(`is enforced, and the library still decides on its own limits: ${library}`, () => {
      const keywordsFor = (value) =>
        [
          validate(schema, value),
          createForm(schema, {value}).issues,
          bindForm(schema, Object.entries(value)).issues,
        ].map((issues) => issues.map(({keyword}) => keyword).join());
      assert.deepEqual(keywordsFor({code: 'A'}), ['pattern', 'pattern', 'pattern']);
      assert.deepEqual(keywordsFor({code: 'abcd', name: ' ab '}), ['maxLength', 'maxLength', 'maxLength']);
      assert.deepEqual(keywordsFor({code: 'abc', name: ' ab '}), ['', '', '']);
    });

  it('is enforced in a named type, in a set, and on a number', () => {
    const code = z.string().meta({id: 'Code', minLength: 2});
    const schema = z.object({code, codes: z.set(code), count: z.number().meta({maximum: 5})});
    assert.deepEqual(said(validate(schema, {code: 'a', codes: new Set(['b']), count: 6})), [
      'code: Enter at least 2 characters',
      'codes/0: Enter at least 2 characters',
      'count: Enter 5 or less',
    ]);
  });

  it('does not refuse a file that metadata calls a string', () => {
    const schema = z.object({scan: z.instanceof(File).meta({type: 'string', format: 'binary'})});
    assert.deepEqual(validate(schema, {scan: new File([], 'a.png')}), []);
  });
});
