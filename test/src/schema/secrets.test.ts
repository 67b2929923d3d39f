import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';
import {secretsOf} from '../../../src/schema/secrets.js';

const PASSWORD = {type: 'string', format: 'password'};
const LOGIN = {type: 'object', properties: {user: {type: 'string'}, key: PASSWORD}};
const DOTS = '••••••••';
const GIVEN = {user: 'ada', key: 'hunter2'};
const MASKED = {user: 'ada', key: DOTS};

const masked = (schema: object, value: unknown, ref?: string) =>
  secretsOf(readField([openSchema(schema, {ref})])).mask(value);

describe('the secrets of a schema', () => {
  const IN_PLACE = {
    'a property': LOGIN,
    'a write-only property': {properties: {key: {writeOnly: true}}},
    'another library’s password': {properties: {key: {type: 'string', 'ui:widget': 'password'}}},
    'a part that another part contradicts': {
      properties: {key: {writeOnly: false, allOf: [{writeOnly: true}]}},
    },
    'a pattern’s property': {patternProperties: {'^k': PASSWORD}},
    'an additional property': {properties: {user: {}}, additionalProperties: PASSWORD},
    'an unevaluated property': {properties: {user: {}}, unevaluatedProperties: PASSWORD},
    'a branch that does not fit': {oneOf: [{required: ['user']}, {...LOGIN, required: ['other']}]},
    'a branch within a branch': {anyOf: [{type: 'number'}, {oneOf: [{type: 'array'}, LOGIN]}]},
    'a condition that does not hold': {if: {required: ['other']}, then: LOGIN},
    'the else of one that does': {if: {required: ['user']}, else: LOGIN},
    'a dependent schema': {dependentSchemas: {other: LOGIN}},
    'a dependency': {dependencies: {user: ['key'], other: LOGIN}},
    'a union that refers to itself': {
      properties: {user: {}},
      anyOf: [LOGIN, {anyOf: [{$ref: '#'}, {type: 'number'}]}],
    },
    'a schema with a broken reference elsewhere': {oneOf: [LOGIN, {properties: {user: {$ref: '#/gone'}}}]},
    'an object that is edited as JSON': {'x-template': 'json', oneOf: [LOGIN, {type: 'number'}]},
  };
  for (const [place, schema] of Object.entries(IN_PLACE)) {
    it(`include ${place}`, () => assert.deepEqual(masked(schema, GIVEN), MASKED));
  }

  it('are found in lists, tuples and dictionaries, at any depth', () => {
    const schema = {additionalProperties: {prefixItems: [{type: 'string'}, PASSWORD], items: LOGIN}};
    assert.deepEqual(masked(schema, {a: ['x', 'y', GIVEN, GIVEN]}), {a: ['x', DOTS, MASKED, MASKED]});
    assert.deepEqual(masked({contains: LOGIN}, [GIVEN]), [MASKED]);
    const tree = {properties: {...LOGIN.properties, next: {$ref: '#'}}};
    assert.deepEqual(masked(tree, {next: {next: GIVEN}}), {next: {next: MASKED}});
  });

  it('include those of every subtype, unless one subtype is asked for', () => {
    const heir = (more: object) => ({allOf: [{$ref: '#/components/schemas/Base'}, more]});
    const Base = {properties: {kind: {type: 'string'}}, discriminator: {propertyName: 'kind'}};
    const document = {openapi: '3.1.0', components: {schemas: {Base, Closed: heir(LOGIN), Open: heir({})}}};
    assert.deepEqual(masked(document, GIVEN, 'Base'), MASKED);
    assert.deepEqual(masked(document, GIVEN, 'Open'), GIVEN);
  });

  it('are not those of a branch with another tag', () => {
    const tagged = (kind, key) => ({properties: {kind: {const: kind}, key}});
    const schema = {items: {oneOf: [tagged('plain', {}), tagged('secret', PASSWORD)]}};
    const rows = ['plain', 'secret', undefined].map((kind) => ({kind, key: 'a'}));
    assert.deepEqual(
      masked(schema, rows).map(({key}) => key),
      ['a', DOTS, DOTS],
    );
  });

  it('are masked whole, unless they are empty', () => {
    const schema = {additionalProperties: {writeOnly: true}};
    assert.deepEqual(masked(schema, {a: {b: 1}, c: 0, d: '', e: null}), {a: DOTS, c: DOTS, d: '', e: null});
  });

  it('leave all else as the same objects', () => {
    const value = {user: 'ada', more: [{when: new Date(0)}]};
    assert.equal(masked(LOGIN, value), value);
  });
});
