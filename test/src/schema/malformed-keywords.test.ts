import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {bindForm, createForm, validate} from '../../../src/core-node.js';

const holding = (it) => ({type: 'object', properties: {it}});
const pointersOf = (issues) => issues.map(({params}) => params.pointer);

describe('a keyword of the wrong form', () => {
  for (const [schema, value, keyword, cause] of [
    [{type: 'String'}, 'a', 'type', 'type has "String", which is not a JSON Schema type'],
    [{type: ['string', null]}, 'a', 'type', 'type has null, which is not a JSON Schema type'],
    [{properties: ['a', 'b']}, {}, 'properties', 'properties is not an object'],
    [{patternProperties: 'a'}, {}, 'patternProperties', 'patternProperties is not an object'],
    [{enum: 'a,b'}, 'a', 'enum', 'enum is not a list'],
    [{oneOf: {type: 'string'}}, 'a', 'oneOf', 'oneOf is not a list'],
    [{required: 'a'}, {}, 'required', 'required is not a list'],
    [{type: 'array', items: 'string'}, [], 'items', '#/properties/it/items is not a schema'],
    [{type: 'string', maxLength: 'ten'}, 'a', 'maxLength', 'maxLength is not a number'],
    [{type: 'number', minimum: 'zero'}, 1, 'minimum', 'minimum is not a number'],
  ])
    it(`is named with its place, and the data is kept and not blamed: ${JSON.stringify(schema)}`, () => {
      const pointer = `#/properties/it/${keyword}`;
      const form = createForm(holding(schema), {value: {it: value}});
      const {error} = form.field('/it').field;
      assert.deepEqual([error.message, error.pointer], [`The schema has a mistake: ${cause}.`, pointer]);
      assert.deepEqual(form.value, {it: value});
      const posted = bindForm(holding(schema), [['m', JSON.stringify({it: value})]], {
        postAs: 'json',
        prefix: 'm',
      });
      for (const issues of [form.issues, validate(holding(schema), {it: value}), posted.issues])
        assert.deepEqual(
          issues.map(({message, params}) => [message, params.pointer]),
          [[`This cannot be checked: ${cause}`, pointer]],
        );
    });

  it('keeps a new form from being valid', () => {
    assert.deepEqual(pointersOf(createForm({type: 'object', properties: ['a', 'b']}).issues), [
      '#/properties',
    ]);
    assert.deepEqual(pointersOf(createForm({type: 'Object'}).issues), ['#/type']);
  });

  it('is found where a property is described by a word or a list', () => {
    const form = createForm({properties: {name: 'string', required: ['name']}});
    assert.deepEqual(
      ['/name', '/required'].map((pointer) => form.field(pointer).field.error.pointer),
      ['#/properties/name', '#/properties/required'],
    );
  });
});

describe('what generators and older drafts write', () => {
  for (const [schema, value] of [
    [{type: 'object', properties: []}, {}],
    [{type: 'object', properties: null, required: true}, {}],
    [{type: 'string', maxLength: '10', required: 'true'}, 'a'],
    [{type: 'string', format: 'date', minimum: '2020-01-01'}, '2021-01-01'],
    [{type: 'number', minimum: 0, exclusiveMinimum: true, maximum: null}, 1],
    [{type: 'file'}, undefined],
    [{properties: {type: {type: 'string'}, enum: true}}, {type: 'String'}],
  ])
    it(`is no mistake: ${JSON.stringify(schema)}`, () => {
      const form = createForm(holding(schema), {value: {it: value}});
      assert.deepEqual([form.field('/it').field.error, form.issues], [undefined, []]);
    });
});
