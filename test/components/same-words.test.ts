import {expect} from '@open-wc/testing';
import {settle} from '../support/browser.js';
import {controlInForm} from '../support/choices.js';
import {editorFor, objectOf} from '../support/editor.js';

const SIZES = {type: 'array', uniqueItems: true, items: {enum: ['S', 'M', 'L']}};
const PRICE = {type: 'number', 'x-currency': 'USD'};
const TERMS = {type: 'boolean', const: true};

describe('a single control and the editor have the same words', () => {
  for (const [tag, schema, value, words] of [
    ['currency-input', PRICE, undefined, 'This field is required'],
    ['currency-input', {...PRICE, maximum: 5}, 6, 'Enter $5.00 or less'],
    ['enum-select', {enum: ['S', 'M']}, undefined, 'This field is required'],
    ['enum-select', {enum: ['S', 'M']}, 'XL', 'Choose one of the options'],
    ['enum-select', {const: 'S'}, 'XL', 'This must be S'],
    ['enum-select', {...SIZES, minItems: 2}, ['S'], 'Choose at least 2'],
    ['enum-select', {...SIZES, maxItems: 1}, ['S', 'M'], 'Choose at most 1'],
    ['bool-toggle', TERMS, undefined, 'Accept this to continue'],
    ['bool-toggle', {...TERMS, 'x-messages': {const: 'Agree first'}}, undefined, 'Agree first'],
    ['bool-toggle', {type: 'boolean', const: false}, true, 'This must be false'],
  ]) {
    it(`in <${tag}>: ${words}`, async () => {
      const {element} = await controlInForm(tag, 'required', {schema, value});
      const {editor} = await editorFor(objectOf({x: schema}, {required: ['x']}), {x: value});
      await settle();
      expect([element.validationMessage, editor.validationMessage]).to.deep.equal([words, words]);
    });
  }
});
