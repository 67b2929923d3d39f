import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {toStandardJsonSchema} from '@valibot/to-json-schema';
import {type} from 'arktype';
import * as v from 'valibot';
import {z} from 'zod';
import {bindForm, createForm, toFormEntries, validate} from '../../../../src/core.js';

const modelOf = (schema, value?) => createForm(schema, {value});
const at = new Date('2024-03-05T10:30:00Z');
const big = 2n ** 70n;

describe('dates, bigints, sets and maps', () => {
  const value = {
    at,
    big,
    small: 7n,
    days: new Set([at]),
    stock: new Map([['tea', 2n]]),
    byId: new Map([[1, {at}]]),
  };
  const schemas = {
    zod: z.object({
      at: z.date(),
      big: z.bigint(),
      small: z.bigint(),
      days: z.set(z.date()),
      stock: z.map(z.string(), z.bigint()),
      byId: z.map(z.int(), z.object({at: z.coerce.date()})),
    }),
    valibot: toStandardJsonSchema(
      v.object({
        at: v.date(),
        big: v.bigint(),
        small: v.bigint(),
        days: v.set(v.date()),
        stock: v.map(v.string(), v.bigint()),
        byId: v.map(v.number(), v.object({at: v.date()})),
      }),
    ),
  };
  for (const [vendor, schema] of Object.entries(schemas)) {
    for (const postAs of ['dots', 'brackets', 'aspnet', 'json'])
      it(`come back from a ${postAs} post in ${vendor}’s types`, () => {
        assert.deepEqual(bindForm(schema, toFormEntries(schema, value, {postAs}), {postAs}), {
          value,
          issues: [],
          output: value,
        });
      });

    it(`stay the same objects in ${vendor} while another field is edited`, () => {
      const model = modelOf(schema, value);
      assert.equal(model.value, value);
      model.field('/small').setValue(8);
      assert.deepEqual(model.value, {...value, small: 8n});
      for (const name of ['at', 'days', 'stock', 'byId']) assert.equal(model.value[name], value[name]);
    });
  }

  it('are bound in arktype’s types', () => {
    const schema = type({at: 'Date', n: 'bigint', count: 'string.integer.parse'});
    assert.deepEqual(bindForm(schema, new URLSearchParams('at=2024-03-05T10:30&n=7&count=3')), {
      value: {at, n: 7n, count: '3'},
      issues: [],
      output: {at, n: 7n, count: 3},
    });
  });

  it('start from their defaults', () => {
    const expected = {at, n: big, tags: new Set(['a'])};
    assert.deepEqual(
      modelOf(
        z.object({
          at: z.date().default(at),
          n: z.bigint().default(big),
          tags: z.set(z.string()).default(new Set(['a'])),
        }),
      ).value,
      expected,
    );
    assert.deepEqual(
      modelOf(
        toStandardJsonSchema(
          v.object({
            at: v.optional(v.date(), at),
            n: v.optional(v.bigint(), big),
            tags: v.optional(v.set(v.string()), new Set(['a'])),
          }),
        ),
      ).value,
      expected,
    );
    assert.deepEqual(modelOf(type({at: ['Date', '=', () => at], n: 'bigint = 2n'})).value, {at, n: 2n});
  });

  it('are found in unions, and in types that hold themselves', () => {
    const tree = z.object({
      at: z.date().nullable(),
      get parts() {
        return z.set(tree);
      },
    });
    const schema = z.discriminatedUnion('kind', [
      z.object({kind: z.literal('text'), at: z.string()}),
      z.object({kind: z.literal('tree'), at: z.date(), tree}),
    ]);
    const grown = {kind: 'tree', at, tree: {at: null, parts: new Set([{at, parts: new Set()}])}};
    for (const value of [grown, {kind: 'text', at: at.toJSON()}])
      assert.deepEqual(bindForm(schema, toFormEntries(schema, value)).output, value);
  });

  it('may stand in examples and limits', () => {
    const even = toStandardJsonSchema(v.pipe(v.bigint(), v.multipleOf(2n), v.examples([4n])));
    assert.equal(validate(even, 3n)[0].message, 'Enter a multiple of 2');
    assert.deepEqual(validate(z.bigint().meta({examples: [4n]}), 3n), []);
    assert.deepEqual(validate(type('bigint').configure({examples: [4n]}), 3n), []);
  });

  it('do not make a date of a day that does not exist', () => {
    const {value, issues} = bindForm(z.object({at: z.date()}), [['at', '2023-02-30']]);
    assert.deepEqual([value, issues[0].message], [{at: '2023-02-30'}, 'Enter a valid date or time']);
  });

  it('leave a loaded value of another type as it is', () => {
    const schema = z.object({at: z.date(), name: z.string()});
    const model = modelOf(schema, {at: at.toJSON(), name: 'a'});
    model.field('/name').setValue('b');
    assert.deepEqual(model.value, {at: '2024-03-05T10:30:00.000Z', name: 'b'});
    assert.deepEqual(
      validate(schema, model.value).map(({path}) => path),
      [['at']],
    );
    model.setValue({at, name: 'b'});
    assert.equal(model.value.at, at);
  });

  it('keep a row that repeats another when the page writes the value back', () => {
    const model = modelOf(z.object({tags: z.set(z.string())}), {tags: new Set(['a', 'b'])});
    model.field('/tags/1').setValue('a');
    model.setValue(structuredClone(model.value));
    assert.deepEqual(
      [model.value, model.field('/tags').childPointers],
      [{tags: new Set(['a'])}, ['/tags/0', '/tags/1']],
    );
  });
});
