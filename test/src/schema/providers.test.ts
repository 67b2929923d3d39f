import assert from 'node:assert/strict';
import {afterEach, describe, it} from 'node:test';
import {bindForm, registerProvider, validate} from '../../../src/core.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';

const removers: (() => void)[] = [];
afterEach(() => removers.splice(0).forEach((remove) => remove()));

const provideA = (changes) =>
  removers.push(registerProvider((field) => (field.name === 'a' ? {...field, ...changes} : field)));
const failed = (a, value, required: string[] = []) =>
  validate({type: 'object', properties: {a}, required}, {a: value}).map(({keyword}) => keyword);

describe('registerProvider', () => {
  for (const [rule, type, refused, accepted] of [
    [{minimum: 0}, 'integer', -5, 0],
    [{maximum: 0}, 'integer', 1, 0],
    [{exclusiveMinimum: 0}, 'number', 0, 0.1],
    [{exclusiveMaximum: 0}, 'number', 0, -0.1],
    [{maxLength: 0}, 'string', 'x', ''],
    [{maxItems: 0}, 'array', [1], []],
    [{maxProperties: 0}, 'object', {x: 1}, {}],
    [{const: 0}, 'integer', 1, 0],
    [{const: false}, 'boolean', true, false],
    [{const: ''}, 'string', 'x', ''],
    [{uniqueItems: true}, 'array', [1, 1], [1, 2]],
    [{format: 'email'}, 'string', 'ada', 'ada@example.com'],
    [{required: true}, 'string', undefined, 'x'],
  ] as const) {
    it(`checks a provided ${JSON.stringify(rule)}`, () => {
      provideA(rule);
      assert.deepEqual([failed({type}, refused), failed({type}, accepted)], [Object.keys(rule), []]);
    });
  }

  it('refuses a posted −5 under a provided minimum of 0', () => {
    provideA({minimum: 0});
    const {issues} = bindForm({properties: {a: {type: 'integer'}}}, new URLSearchParams('a=-5'));
    assert.deepEqual(
      issues.map(({message}) => message),
      ['Enter 0 or more'],
    );
  });

  it('checks a relaxed limit in place of the schema’s', () => {
    provideA({minimum: 0});
    assert.deepEqual([failed({minimum: 5}, 0), failed({minimum: 5}, -1)], [[], ['minimum']]);
  });

  for (const [rule, schema, value] of [
    [{maximum: undefined}, {maximum: 5}, 6],
    [{maxLength: Infinity}, {maxLength: 1}, 'long'],
    [{pattern: ''}, {pattern: '^a'}, 'b'],
    [{format: 'date'}, {format: 'date-time'}, '2024-03-05'],
    [{uniqueItems: false}, {uniqueItems: true}, [1, 1]],
    [{required: false}, {}, undefined],
  ] as const) {
    it(`drops the schema’s ${Object.keys(rule).join()} when a provider removes or replaces it`, () => {
      assert.deepEqual(failed(schema, value, ['a']), Object.keys(rule));
      provideA(rule);
      assert.deepEqual(failed(schema, value, ['a']), []);
    });
  }

  it('notices a provider that changes its field in place', () => {
    removers.push(registerProvider((field) => (field.name ? Object.assign(field, {maximum: 3}) : field)));
    assert.deepEqual(failed({type: 'integer'}, 4), ['maximum']);
  });

  it('runs providers in order, and stops running one that is removed', () => {
    const title = () => readField([openSchema({title: 'a b'})]).title;
    const append = (text: string) =>
      registerProvider((field) => ({...field, title: `${field.title}${text}`}));
    const removeFirst = append('1');
    removers.push(append('2'));
    assert.equal(title(), 'a b12');
    removeFirst();
    assert.equal(title(), 'a b2');
  });
});
