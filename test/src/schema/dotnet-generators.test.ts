import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {choicesOf} from '../../../src/schema/unions/choices.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';
import {validate} from '../../../src/validation/validate.js';

const refTo = (name: string) => ({$ref: `#/components/schemas/${name}`});
const documentOf = (schemas: object) => ({openapi: '3.0.4', components: {schemas}});
const modelOf = (schemas: object) => readField([openSchema(documentOf(schemas), {ref: 'Model'})]);
const failing = (schemas: object, value: unknown) => [
  ...new Set(validate(documentOf(schemas), value, {ref: 'Model'}).map(({path}) => path.join('/'))),
];

describe("Microsoft's OpenAPI 3.0", () => {
  it('gives one number box to an sbyte, which has a pattern and no format', () => {
    const field = modelOf({
      Model: {pattern: '^-?(?:0|[1-9]\\d*)$', anyOf: [{type: 'integer'}, {type: 'string'}]},
    });
    assert.deepEqual([field.kind, choicesOf(field)], ['integer', []]);
  });
});

describe('Swashbuckle', () => {
  const Status = {type: 'integer', enum: [0, 1]};
  const Model = {
    type: 'object',
    required: ['current'],
    properties: {current: refTo('Status'), previous: refTo('Status'), count: {type: 'integer'}},
  };
  const closed = {Status, Model: {...Model, additionalProperties: false}};

  it('may send null for an optional reference, and for nothing else', () => {
    assert.deepEqual(failing(closed, {current: 0, previous: null}), []);
    assert.deepEqual(failing(closed, {current: null, previous: 2, count: null}), [
      'current',
      'previous',
      'count',
    ]);
    assert.deepEqual(failing(closed, {current: 0, other: null}), ['other']);
  });

  it('is not excused in an open object, or outside OpenAPI', () => {
    assert.deepEqual(failing({Status, Model}, {current: 0, previous: null}), ['previous']);
    const plain = {
      $defs: {Status},
      properties: {previous: {$ref: '#/$defs/Status'}},
      additionalProperties: false,
    };
    assert.deepEqual(validate(plain, {previous: null})[0]?.path, ['previous']);
  });

  it("tags the branches of a union by their base type's discriminator", () => {
    const mapping = {card: refTo('Card').$ref, invoice: refTo('Invoice').$ref};
    const field = modelOf({
      Model: {oneOf: [refTo('Card'), refTo('Invoice')]},
      Payment: {properties: {kind: {type: 'string'}}, discriminator: {propertyName: 'kind', mapping}},
      Card: {allOf: [refTo('Payment')], properties: {holder: {type: 'string'}}},
      Invoice: {allOf: [refTo('Payment')], properties: {days: {type: 'integer'}}},
    });
    assert.deepEqual(
      choicesOf(field)[0]!.branches.map(({tags}) => tags),
      [[['kind', 'card']], [['kind', 'invoice']]],
    );
  });
});
