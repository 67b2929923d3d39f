import assert from 'node:assert/strict';
import fc from 'fast-check';
import {bindForm} from '../../src/binding/bind-form.js';
import {childName, splitName} from '../../src/binding/names.js';

const textOf = (pieces) =>
  fc
    .array(
      fc.oneof({arbitrary: fc.constantFrom(...pieces), weight: 8}, fc.string({unit: 'binary', maxLength: 2})),
      {maxLength: 8},
    )
    .map((parts) => parts.join(''));

const name = textOf(
  '. . [ ] [] [0] [1] [99999999999] -1 % %5B %25 5D id ID rows. rows pet. kind map next. flags at Index __proto__ constructor __Invariant model'.split(
    ' ',
  ),
);
const text = textOf([
  '',
  '1',
  '-',
  ',',
  '.',
  'e9',
  'true',
  'a',
  'b',
  '{',
  '}',
  '[',
  ']',
  '"id":',
  '9007199254740993',
  ' ',
  '€',
]);
const postAs = fc.constantFrom('dots', 'aspnet', 'brackets', 'json');

const schema = {
  type: 'object',
  properties: {
    id: {type: 'integer', readOnly: true},
    rows: {type: 'array', items: {$ref: '#'}},
    next: {$ref: '#'},
    map: {additionalProperties: {type: ['number', 'boolean', 'array']}},
    flags: {enum: [1, 2], 'x-enumFlags': true},
    at: {prefixItems: [{type: 'number', format: 'currency'}, {type: 'integer'}]},
    pet: {oneOf: [{properties: {kind: {const: 'a'}, next: {$ref: '#'}}}, {type: 'string'}]},
  },
};

const hasId = (model) =>
  !!model &&
  typeof model === 'object' &&
  ('id' in model ||
    [model.next, model.pet?.next, ...(Array.isArray(model.rows) ? model.rows : [])].some(hasId));

export default {
  'a name splits back into its segments': fc.property(
    fc.array(fc.tuple(fc.oneof(name, fc.nat()), fc.boolean())),
    postAs,
    (path, style) => {
      const whole = path.reduce(
        (parent, [key, inDictionary]) => childName(parent, key, style, inDictionary),
        '',
      );
      assert.deepEqual(
        splitName(whole),
        path.map(([key]) => `${key}`),
      );
    },
  ),
  'no post throws, sets a readOnly property or touches a prototype': fc.property(
    fc.array(fc.tuple(name, text)),
    fc.record({postAs, locale: fc.constantFrom(undefined, 'de-DE')}),
    (entries, options) => {
      const {value, issues} = bindForm(schema, entries, options);
      assert.equal(hasId(value), false);
      assert.deepEqual(Object.keys(Object.prototype), []);
      assert.ok(issues.every(({message}) => message));
    },
  ),
};
