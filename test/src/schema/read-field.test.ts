import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {choicesOf} from '../../../src/schema/unions/choices.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {unmatchedKeys} from '../../../src/schema/documents/overlay-check.js';
import {readField} from '../../../src/schema/read-field.js';
import {itemField, propertiesOf, propertyField} from '../../../src/schema/structure.js';

const read = (schema, options?) => readField([openSchema(schema, options)]);
const property = (schema, $defs = {}) => propertyField(read({properties: {a: schema}, $defs}), 'a');
const pick = (field, expected) => Object.fromEntries(Object.keys(expected).map((key) => [key, field[key]]));
const assertHas = (field, expected) => assert.deepEqual(pick(field, expected), expected);

describe('nullable shapes are one control', () => {
  const $ref = '#/$defs/Text';
  for (const schema of [
    {type: ['string', 'null']},
    {type: 'string', nullable: true},
    {type: 'string', 'x-nullable': true},
    {anyOf: [{type: 'string'}, {type: 'null'}]},
    {oneOf: [{enum: [null]}, {$ref}]},
    {nullable: true, oneOf: [{$ref}]},
    {nullable: true, oneOf: [{oneOf: [{$ref}]}]},
    {nullable: true, allOf: [{$ref}]},
  ]) {
    it(JSON.stringify(schema), () => {
      const field = property(schema, {Text: {type: 'string'}});
      assert.deepEqual([field.kind, field.nullable, choicesOf(field)], ['string', true, []]);
    });
  }
});

describe('number shapes are one control', () => {
  const pattern = '^-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?$';
  for (const [schema, expected] of [
    [
      {type: 'number', format: 'decimal'},
      {kind: 'number', types: ['number']},
    ],
    [
      {type: ['number', 'string'], pattern},
      {kind: 'number', types: ['number', 'string']},
    ],
    [{type: ['integer', 'string'], pattern: '^-?(?:0|[1-9]\\d*)$'}, {kind: 'integer'}],
    [
      {format: 'int32', pattern: '^-?(?:0|[1-9]\\d*)$'},
      {kind: 'integer', types: []},
    ],
    [
      {
        anyOf: [
          {type: 'number', minimum: 0},
          {type: 'string', pattern: '^(?!^[-+.]*$)[+-]?0*\\d*\\.?\\d*$'},
          {type: 'null'},
        ],
      },
      {kind: 'number', types: ['number', 'string'], minimum: 0, nullable: true},
    ],
    [
      {type: 'string', format: 'decimal'},
      {kind: 'number', types: ['string']},
    ],
    [
      {type: 'string', 'x-currency': 'EUR'},
      {kind: 'number', types: ['string']},
    ],
    [
      {type: 'number', minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false},
      {minimum: undefined, exclusiveMinimum: 1, maximum: 2},
    ],
  ]) {
    it(JSON.stringify(schema), () => {
      assertHas(property(schema), expected);
      assert.deepEqual(choicesOf(property(schema)), []);
    });
  }

  it('but a number beside text that is no number is a choice', () => {
    for (const other of ['^\\d+(px)?$', '^\\d+(-\\d+)?$', undefined])
      assert.equal(
        choicesOf(property({anyOf: [{type: 'number'}, {type: 'string', pattern: other}]})).length,
        1,
      );
  });
});

describe('metadata', () => {
  it('reaches the field', () => {
    const same = {
      title: 'T',
      description: 'D',
      default: 1,
      format: 'currency',
      readOnly: true,
      writeOnly: true,
      deprecated: true,
      examples: [1],
      multipleOf: 2,
    };
    const field = property({
      ...same,
      'x-template': 't',
      'x-order': 3,
      'x-group': 'g',
      'x-hidden': 'show-value',
      'x-scaffold': false,
      'x-currency': {from: 'c'},
      'x-format': 'N0',
      'x-format-in-edit': true,
      'x-null-text': 'n',
      'x-placeholder': 'p',
      'x-attributes': {class: 'c'},
      'x-meta': [0],
      'x-type-name': 'Money',
      'x-i18n': 'k',
      'x-messages': {required: 'r'},
      'x-span': 2,
      'x-columns': 3,
      'x-label-position': 'beside',
    });
    assertHas(field, {
      ...same,
      template: 't',
      order: 3,
      group: 'g',
      hidden: 'show-value',
      scaffold: false,
      currency: {from: 'c'},
      displayFormat: 'N0',
      formatInEdit: true,
      nullText: 'n',
      placeholder: 'p',
      attributes: {class: 'c'},
      meta: [0],
      typeName: 'Money',
      i18n: 'k',
      messages: {required: 'r'},
      span: 2,
      columns: 3,
      labelPosition: 'beside',
    });
  });

  it('of the wrong type is ignored', () =>
    assertHas(property({title: 5, 'x-order': 'first', required: true}), {
      title: undefined,
      order: undefined,
    }));

  it('beside a $ref wins, and limits tighten', () => {
    const field = property(
      {$ref: '#/$defs/Code', description: 'Mine', maxLength: 9},
      {Code: {type: 'string', title: 'Code', description: 'Theirs', maxLength: 5}},
    );
    assertHas(field, {description: 'Mine', maxLength: 5, typeName: 'Code', title: undefined});
  });

  it('lists a base type’s properties first, then by x-order', () => {
    const $defs = {
      Base: {properties: {id: {}}},
      Heir: {allOf: [{$ref: '#/$defs/Base'}], properties: {name: {}, top: {'x-order': 1}}},
    };
    const field = read({$defs}, {ref: 'Heir'});
    assert.deepEqual(
      [propertiesOf(field).map(({name}) => name), propertyField(field, 'id').ownerTypes],
      [
        ['top', 'id', 'name'],
        ['Heir', 'Base'],
      ],
    );
  });
});

describe('references', () => {
  it('follow anchors, ids, escaped pointers and other documents', () => {
    const schema = {
      properties: {
        a: {$ref: '#here'},
        b: {$ref: 'https://example.com/inner'},
        c: {$ref: '#/$defs/a~1b%20c'},
        d: {$ref: 'other.json#/$defs/X'},
      },
      $defs: {
        A: {$anchor: 'here', type: 'boolean'},
        B: {$id: 'https://example.com/inner', type: 'integer'},
        'a/b c': {type: 'string'},
      },
    };
    const field = read(schema, {schemas: {'other.json': {$defs: {X: {type: 'array'}}}}});
    assert.deepEqual(
      propertiesOf(field).map(({kind}) => kind),
      ['boolean', 'integer', 'string', 'collection'],
    );
  });

  it('read only what the model refers to', () => {
    const touched = new Set();
    const types = {
      Order: {properties: {line: {$ref: '#/components/schemas/Line'}}},
      Line: {properties: {n: {type: 'integer'}}},
      Other: {},
    };
    const schemas = new Proxy(types, {get: (target, name) => (touched.add(name), target[name])});
    propertiesOf(propertyField(read({openapi: '3.0.0', components: {schemas}}, {ref: 'Order'}), 'line'));
    assert.deepEqual(
      Object.keys(types).filter((name) => touched.has(name)),
      ['Order', 'Line'],
    );
  });

  it('say what there is when a name is missing', () => {
    assert.throws(() => read({swagger: '2.0', definitions: {A: {}, B: {}}}), {
      message: 'An OpenAPI document needs a schema-ref. It has: A, B.',
    });
    assert.throws(() => read([]), /Expected a JSON Schema/);
  });
});

describe('an overlay', () => {
  const money = {$ref: '#/$defs/Money'};
  const schema = {
    title: 'Order',
    properties: {
      items: {type: 'array', items: {$ref: '#/$defs/Item'}},
      spare: {$ref: '#/$defs/Item'},
      role: {$ref: '#/$defs/Role'},
    },
    $defs: {
      Item: {allOf: [{properties: {price: money, 'a/b': {}}}]},
      Money: {type: 'number', maximum: 5},
      Role: {enum: ['Admin']},
    },
  };
  const overlay = {
    Money: {'x-currency': 'EUR', maximum: 9},
    'Item.price': {title: 'Cost'},
    '/items/*/price': {description: 'Each'},
    '/spare/a~1b': {title: 'Odd'},
    'Role.Admin': {title: 'Boss'},
    'Order.role': {'x-order': 1},
  };

  it('reaches types, members, enum members and data pointers, each alone', () => {
    const root = read(schema, {overlay});
    const spare = propertyField(root, 'spare');
    assertHas(propertyField(itemField(propertyField(root, 'items'), 0), 'price'), {
      currency: 'EUR',
      maximum: 9,
      title: 'Cost',
      description: 'Each',
    });
    assertHas(propertyField(spare, 'price'), {title: 'Cost', description: undefined});
    assert.deepEqual(
      [propertyField(spare, 'a/b').title, propertiesOf(root)[0].enum.label('Admin')],
      ['Odd', 'Boss'],
    );
  });

  it('names the keys that match nothing', () => {
    const wrong = {Mony: {}, 'Item.cost': {}, '/items/price': {}, 'Role.User': {}};
    assert.deepEqual(
      unmatchedKeys(openSchema(schema, {overlay: {...overlay, ...wrong}})),
      Object.keys(wrong),
    );
  });
});

it("reads a key pattern's .NET anchors as the validator does", () => {
  const field = read({patternProperties: {'\\Aid\\-\\d+\\z': {type: 'integer'}}});
  assert.deepEqual(
    ['id-7', 'Aid-7z'].map((key) => propertyField(field, key)?.kind),
    ['integer', undefined],
  );
});
