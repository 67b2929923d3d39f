import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {bindForm} from '../../../../src/binding/bind-form.js';
import {createForm} from '../../../../src/form/create-form.js';
import {registerMessages} from '../../../../src/localize/catalogs.js';
import {validate} from '../../../../src/validation/validate.js';

const SIZES = {type: 'array', uniqueItems: true, items: {enum: ['S', 'M', 'L']}};
const objectOf = (field) => ({type: 'object', properties: {x: field}, required: ['x']});
const messagesOf = (issues) => issues.map(({message}) => message);

/** What `createForm`, `validate` and `bindForm` say of one value. */
function wordsFor(field, x, locale = 'en') {
  const schema = objectOf(field);
  const entries = [x ?? []].flat().map((item) => ['x', `${item}`]);
  return [
    createForm(schema, {value: {x}, locale, language: locale}).issues,
    validate(schema, {x}, {locale}),
    bindForm(schema, entries, {locale}).issues,
  ].flatMap(messagesOf);
}

describe('a form, validate and bindForm have the words of the single controls', () => {
  for (const [subject, field, value, words] of [
    ['an empty field', {type: 'string'}, undefined, 'This field is required'],
    ['too few choices', {...SIZES, minItems: 2}, ['S'], 'Choose at least 2'],
    ['too many choices', {...SIZES, maxItems: 1}, ['S', 'M'], 'Choose at most 1'],
    ['too few rows', {type: 'array', items: {type: 'string'}, minItems: 2}, ['a'], 'Add at least 2 items'],
    ['terms that are refused', {type: 'boolean', const: true}, false, 'Accept this to continue'],
    ['terms that are left out', {type: 'boolean', const: true}, undefined, 'Accept this to continue'],
    ['a value that is no member', {enum: ['S', 'M']}, 'XL', 'Choose one of the options'],
    [
      "that, in the schema's words",
      {enum: ['S', 'M'], 'x-messages': {enum: 'No such size'}},
      'XL',
      'No such size',
    ],
  ])
    it(`for ${subject}`, () => assert.deepEqual(wordsFor(field, value), [words, words, words]));
});

describe('bindForm has the words of a form for text that cannot be read, with an example that it reads', () => {
  for (const [field, text, words, invariant = words] of [
    [{type: 'integer'}, 'abc', 'Enter a number like 1234'],
    [{type: 'integer'}, '1.5', 'Enter a whole number like 1234'],
    [{type: 'number'}, '1o', 'Enter a number like 1,234.5', 'Enter a number like 1234.5'],
    [
      {type: 'number', 'x-currency': 'USD'},
      '1o',
      'Enter an amount like $1,234.50',
      'Enter an amount like 1234.50',
    ],
  ]) {
    it(`for ${text} in ${JSON.stringify(field)}`, () => {
      const form = createForm(objectOf(field), {locale: 'en'});
      form.field('/x').setText(text);
      const bound = [{locale: 'en'}, {}].map((options) => bindForm(objectOf(field), [['x', text]], options));
      assert.deepEqual(
        [form, ...bound].flatMap(({issues}) => messagesOf(issues)),
        [words, words, invariant],
      );
    });
  }
});

it("keeps a catalog's words for the more general message, until it has the more specific one too", () => {
  const words = () => [
    wordsFor({...SIZES, minItems: 2}, ['S'], 'sv')[0],
    wordsFor({type: 'boolean', const: true}, undefined, 'sv')[0],
  ];
  registerMessages('sv', {'editorfor.minItems': 'Minst {0}', 'editorfor.required': 'Krävs'});
  assert.deepEqual(words(), ['Minst 2', 'Krävs']);
  registerMessages('sv', {'editorfor.chooseAtLeast': 'Välj {0}', 'editorfor.mustAccept': 'Godkänn'});
  assert.deepEqual(words(), ['Välj 2', 'Godkänn']);
});
