import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';

const read = (schema) => readField([openSchema(schema)]);

describe('another library’s keywords', () => {
  for (const keywords of [
    {'ui:widget': 'password'},
    {'ui:widget': 'PasswordWidget'},
    {'ui:field': 'Secret'},
    {'ui:options': {widget: 'password'}},
    {'ui:options': {inputType: 'password'}},
    {options: {format: 'password'}},
    {options: {inputAttributes: {type: 'password'}}},
    {widget: {id: 'password'}},
    {widget: {formlyConfig: {props: {type: 'password'}}}},
    {'x-schema-form': {type: 'password'}},
    {'x-ms-secret': true},
    {airbyte_secret: true},
    {allOf: [{'ui:widget': 'password'}]},
  ]) {
    it(`mask a text with ${JSON.stringify(keywords)}`, () => {
      const {template, hidden} = read({type: 'string', ...keywords});
      assert.deepEqual([template, hidden], ['password', undefined]);
    });
  }

  for (const keywords of [
    {'ui:widget': 'hidden'},
    {'ui:options': {widget: 'hidden'}},
    {options: {hidden: true}},
    {format: 'hidden'},
    {widget: 'hidden'},
    {'x-display': 'hidden'},
    {airbyte_hidden: true},
  ]) {
    it(`hide a field with ${JSON.stringify(keywords)}`, () => {
      const {template, hidden} = read({type: 'string', ...keywords});
      assert.deepEqual([template, hidden], [undefined, true]);
    });
  }

  it('say nothing when they are off, unknown or of another shape', () => {
    const {template, hidden} = read({
      options: {hidden: false},
      'ui:widget': 'stars',
      widget: null,
      secret: 'no',
    });
    assert.deepEqual([template, hidden], [undefined, undefined]);
  });

  it('give way to x-hidden and x-template', () => {
    assert.equal(read({'ui:widget': 'hidden', 'x-hidden': false}).hidden, false);
    assert.equal(read({'ui:widget': 'password', 'x-template': 'pin'}).template, 'pin');
  });

  it('make a secret that is not typed write-only', () => {
    const {template, writeOnly} = read({type: 'object', airbyte_secret: true});
    assert.deepEqual([template, writeOnly], [undefined, true]);
  });
});
