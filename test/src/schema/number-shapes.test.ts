import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {describe, it} from 'node:test';
import {createForm} from '../../../src/form/create-form.js';
import {choicesOf} from '../../../src/schema/unions/choices.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';
import {validate} from '../../../src/validation/validate.js';

const read = (schema) => readField([openSchema(schema)]);
const said = (schema, value) => validate(schema, value).map(({message}) => message);

/** The schemas that pydantic writes for some types, and which of the values it accepts for each. */
const {values, types} = JSON.parse(readFileSync(new URL('pydantic-decimals.json', import.meta.url), 'utf8'));

describe('pydantic’s Decimal', () => {
  for (const {name, schema, output, accepted} of types) {
    it(`is one number box that accepts what pydantic does: ${name}`, () => {
      assert.deepEqual([read(schema).kind, choicesOf(read(schema))], ['number', []]);
      assert.deepEqual(
        values.filter((value) => !validate(schema, value).length),
        accepted,
      );
      if (name !== 'Decimal | int') assert.equal(read(output).kind, 'number');
    });
  }

  it('names the limit that its digits come to', () => {
    const {schema} = types.find(({name}) => name === 'max_digits=5, decimal_places=2');
    assert.deepEqual(
      [1.234, '1000', 'abc'].flatMap((value) => said(schema, value)),
      ['Enter a multiple of 0.01', 'Enter less than 1,000', 'Enter a number'],
    );
  });

  it('is known with a bare string by its default, its examples or its currency', () => {
    const anyOf = [{type: 'number', minimum: 0}, {type: 'string'}, {type: 'null'}];
    const limited = {anyOf, examples: ['12.50']};
    assert.deepEqual(
      [read(limited).kind, read(limited).minimum, choicesOf(read(limited))],
      ['number', 0, []],
    );
    assert.deepEqual(
      ['abc', '-1', '1.50', null].map((value) => said(limited, value)),
      [['Enter a number'], ['Enter 0 or more'], [], []],
    );
    assert.equal(read({anyOf: [{type: 'number'}, {type: 'string'}], default: '1.50'}).kind, 'number');
    assert.deepEqual(choicesOf(read({anyOf, 'x-currency': 'EUR'})), []);
  });
});

describe('a number or any text', () => {
  for (const schema of [
    {anyOf: [{type: 'integer'}, {type: 'string'}]},
    {anyOf: [{type: 'number'}, {type: 'string'}]},
    {anyOf: [{type: 'integer', minimum: 0}, {type: 'string'}]},
    {
      anyOf: [
        {type: 'number', minimum: 0},
        {type: 'string', minLength: 1},
      ],
    },
    {anyOf: [{type: 'number', minimum: 0}, {type: 'string'}], default: 'auto'},
    {anyOf: [{type: 'number', minimum: 0, maximum: 100}, {type: 'string'}]},
    {anyOf: [{type: 'number', minimum: 0}, {type: 'string'}], examples: ['1.5', 'auto']},
  ]) {
    it(`stays a choice: ${JSON.stringify(schema)}`, () =>
      assert.deepEqual([choicesOf(read(schema)).length, said(schema, 'abc')], [1, []]));
  }

  it('takes a word, and holds a number to its limits', () => {
    const form = createForm({properties: {width: {anyOf: [{type: 'number', minimum: 0}, {type: 'string'}]}}});
    form.field('/width').selectBranch(1);
    form.field('/width').setText('auto');
    assert.deepEqual([form.value, form.issues], [{width: 'auto'}, []]);
    form.field('/width').selectBranch(0);
    form.field('/width').setText('-1');
    assert.equal(form.issues[0].message, 'Enter 0 or more');
  });
});
