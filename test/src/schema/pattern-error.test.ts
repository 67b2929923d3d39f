import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';
import {propertiesOf} from '../../../src/schema/structure.js';

const read = (schema) => readField([openSchema(schema)]);

describe('a pattern that cannot be compiled', () => {
  it('is its own field’s error, and the field keeps its description', () => {
    const root = read({
      properties: {zip: {type: 'string', title: 'ZIP', pattern: '(['}, city: {pattern: '^a'}},
    });
    const [zip, city] = propertiesOf(root);
    assert.equal(
      zip?.error?.message,
      'The pattern "([" is not a regular expression that JavaScript can run.',
    );
    assert.deepEqual([zip.kind, zip.title, zip.error.pointer], ['string', 'ZIP', '#/properties/zip/pattern']);
    assert.deepEqual([root.error, city?.error], [undefined, undefined]);
  });

  const $defs = {Key: {pattern: '('}};
  for (const [schema, pointer] of [
    [{patternProperties: {'^a': {}, 'a/(': {}}}, '#/patternProperties/a~1('],
    [{propertyNames: {pattern: '('}}, '#/propertyNames/pattern'],
    [{propertyNames: {$ref: '#/$defs/Key'}, $defs}, '#/$defs/Key/pattern'],
    [{allOf: [{pattern: 'a'}, {$ref: '#/$defs/Key'}], $defs}, '#/$defs/Key/pattern'],
    [{anyOf: [{pattern: 'a'}, {pattern: '('}]}, '#/anyOf/1/pattern'],
    [{not: {pattern: '('}}, '#/not/pattern'],
    [{if: {properties: {a: {pattern: '('}}}}, '#/if/properties/a/pattern'],
  ]) {
    it(`is found at ${pointer as string}`, () => assert.equal(read(schema).error?.pointer, pointer));
  }

  it('leaves an object its properties', () => {
    const root = read({properties: {name: {type: 'string'}}, patternProperties: {'(': {}}});
    assert.deepEqual([root.kind, propertiesOf(root).map(({name}) => name)], ['object', ['name']]);
  });
});
