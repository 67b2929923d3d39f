import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {defineEnum} from '../../../src/schema/enums/define-enum.js';
import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readEnum, withoutMemberLines} from '../../../src/schema/enums/enum-spellings.js';
import {partsOf} from '../../../src/schema/parts.js';

const read = (schema, options = {}) => readEnum(partsOf([openSchema(schema, options)]));
const optionsOf = (type) => type.members.map(({value}) => [value, type.label(value)]);

// Model-labelled.
const CASES = [
  {
    name: 'plain identifiers',
    schema: {enum: ['AnnualLeave', 'Emergency', 'ON_HOLD']},
    options: [
      ['AnnualLeave', 'Annual Leave'],
      ['Emergency', 'Emergency'],
      ['ON_HOLD', 'On Hold'],
    ],
  },
  {
    name: 'values that are not identifiers stay as written',
    schema: {enum: ['en-US', 'application/json', '1.2.0', 'New York']},
    options: [
      ['en-US', 'en-US'],
      ['application/json', 'application/json'],
      ['1.2.0', '1.2.0'],
      ['New York', 'New York'],
    ],
  },
  {
    name: 'labels that would collide stay as written',
    schema: {enum: ['mb', 'Mb']},
    options: [
      ['mb', 'mb'],
      ['Mb', 'Mb'],
    ],
  },
  {
    name: 'const and title',
    schema: {
      oneOf: [
        {const: 0, title: 'None'},
        {const: false, title: 'Off'},
        {const: '', title: 'Blank'},
      ],
    },
    options: [
      [0, 'None'],
      [false, 'Off'],
      ['', 'Blank'],
    ],
  },
  {
    name: 'NSwag',
    schema: {
      type: 'integer',
      enum: [12, 34],
      'x-enumNames': ['AnnualLeave', 'MaternityLeave'],
      'x-enum-descriptions': ['Paid days off', null],
    },
    options: [
      [12, 'Annual Leave'],
      [34, 'Maternity Leave'],
    ],
  },
  {
    name: 'openapi-generator',
    schema: {enum: [0, 1], 'x-enum-varnames': ['InProcess', 'ByDesign']},
    options: [
      [0, 'In Process'],
      [1, 'By Design'],
    ],
  },
  {
    name: 'AutoRest',
    schema: {
      enum: ['nw', 'se'],
      'x-ms-enum': {
        name: 'Direction',
        modelAsString: false,
        values: [
          {value: 'nw', name: 'NorthWest'},
          {value: 'se', name: 'SouthEast'},
        ],
      },
    },
    options: [
      ['nw', 'North West'],
      ['se', 'South East'],
    ],
  },
  {
    name: 'VS Code',
    schema: {enum: [true, 'auto'], enumItemLabels: ['Always', 'When needed']},
    options: [
      [true, 'Always'],
      ['auto', 'When needed'],
    ],
  },
  {
    name: 'json-editor',
    schema: {enum: [1, 2], options: {enum_titles: ['Price - low to high', 'most recent']}},
    options: [
      [1, 'Price - low to high'],
      [2, 'most recent'],
    ],
  },
  {
    name: 'drf-spectacular',
    schema: {type: 'string', enum: ['en', 'nl'], description: '* `en` - English\n* `nl` - Dutch'},
    options: [
      ['en', 'English'],
      ['nl', 'Dutch'],
    ],
  },
  {
    name: 'fewer names than values',
    schema: {enum: [1, 2], 'x-enumNames': ['Ready']},
    options: [
      [1, 'Ready'],
      [2, '2'],
    ],
  },
  {
    name: 'ordered',
    schema: {
      oneOf: [
        {const: 'b', title: 'Second', 'x-order': 2},
        {const: 'a', title: 'First', 'x-order': 1},
      ],
    },
    options: [
      ['a', 'First'],
      ['b', 'Second'],
    ],
  },
  {
    name: 'Redocly',
    schema: {enum: ['a', 'b'], 'x-enumDescriptions': {b: 'Bee'}},
    options: [
      ['a', 'A'],
      ['b', 'B'],
    ],
  },
  {name: 'one NSwag release', schema: {enum: [1], 'x-enum-names': ['OnHold']}, options: [[1, 'On Hold']]},
  {name: 'older RJSF', schema: {enum: [1], enumNames: ['onHold']}, options: [[1, 'onHold']]},
  {
    name: 'System.Text.Json nullable',
    schema: {enum: ['A', 'B', null]},
    options: [
      ['A', 'A'],
      ['B', 'B'],
    ],
  },
  {
    name: 'null among mixed values',
    schema: {enum: [0, '', null]},
    options: [
      [0, '0'],
      ['', 'Empty'],
      [null, 'None'],
    ],
  },
  {
    name: 'a titled null',
    schema: {oneOf: [{const: 1}, {const: null, title: 'Unknown'}]},
    options: [
      [1, '1'],
      [null, 'Unknown'],
    ],
  },
  {
    name: 'enums of one',
    schema: {
      anyOf: [
        {enum: [1], title: 'One'},
        {enum: [2], title: 'Two'},
      ],
    },
    options: [
      [1, 'One'],
      [2, 'Two'],
    ],
  },
  {
    name: 'drf-spectacular nullable',
    schema: {
      oneOf: [{$ref: '#/$defs/L'}, {$ref: '#/$defs/B'}, {$ref: '#/$defs/N'}],
      $defs: {L: {enum: ['en'], description: '* `en` - English'}, B: {enum: ['']}, N: {enum: [null]}},
    },
    options: [['en', 'English']],
  },
  {
    name: 'a nullable reference',
    schema: {anyOf: [{$ref: '#/$defs/C'}, {type: 'null'}], $defs: {C: {title: 'Colour', enum: ['red']}}},
    options: [['red', 'Red']],
  },
  {
    name: 'narrowed through allOf',
    schema: {allOf: [{enum: [1, 2, 3], 'x-enumNames': ['A', 'B', 'C']}], enum: [3, 1]},
    options: [
      [3, 'C'],
      [1, 'A'],
    ],
  },
  {
    name: 'names beside a reference',
    schema: {$ref: '#/$defs/N', 'x-enumNames': ['Off', 'On'], $defs: {N: {enum: [0, 1]}}},
    options: [
      [0, 'Off'],
      [1, 'On'],
    ],
  },
  {
    name: 'a repeated value',
    schema: {enum: [1, 1, 2], 'x-enumNames': ['Ok', 'Success', 'Bad']},
    options: [
      [1, 'Ok'],
      [2, 'Bad'],
    ],
  },
  {
    name: 'keywords of the wrong type',
    schema: {enum: [1], 'x-enumNames': 7, enumItemLabels: [{}]},
    options: [[1, '1']],
  },
  {
    name: 'objects',
    schema: {enum: [{id: 1, name: 'Red'}, {x: 1}]},
    options: [
      [{id: 1, name: 'Red'}, 'Red'],
      [{x: 1}, '{"x":1}'],
    ],
  },
];

describe('the spellings of an enum', () => {
  for (const {name, schema, options} of CASES) {
    it(`reads ${name}, parses its labels back, and converts to a schema that reads the same`, () => {
      const type = defineEnum(schema);
      assert.deepEqual(optionsOf(type), options);
      for (const [value, label] of options) assert.deepEqual(type.parse(label), {ok: true, value});
      assert.deepEqual(optionsOf(defineEnum(type.toJsonSchema())), options);
    });
  }

  it('reads descriptions from lists and from maps', () => {
    for (const keywords of [
      {'x-enum-descriptions': [null, 'Bee']},
      {'x-enumDescriptions': [null, 'Bee']},
      {'x-enumDescriptions': {b: 'Bee'}},
      {enumDescriptions: ['', 'Bee']},
      {'x-enum-varnames': ['First', 'Second'], 'x-enum-comments': {Second: 'Bee'}},
      {'x-ms-enum': {values: [{value: 'a'}, {value: 'b', description: 'Bee'}]}},
    ]) {
      const {members} = read({enum: ['a', 'b'], ...keywords});
      assert.deepEqual(
        members.map(({description}) => description),
        [undefined, 'Bee'],
      );
    }
  });

  it("lets AutoRest's values win, and takes the type's name from it", () => {
    const type = read({enum: ['a'], 'x-ms-enum': {name: 'Kind', values: [{value: 'b'}]}});
    assert.deepEqual([type.name, optionsOf(type)], ['Kind', [['b', 'B']]]);
  });

  it('reads every fact of a member', () => {
    const keywords = {
      const: 2,
      title: 'Staff',
      description: 'Works here',
      'x-name': 'Employee',
      'x-code': 'APP-E',
      'x-group': 'Inside',
      'x-order': 1,
      'x-image': 'e.png',
      'x-color': 'red',
      'x-i18n': 'staff',
      'x-meta': {weight: 3},
      deprecated: true,
    };
    assert.deepEqual(read({oneOf: [keywords]}).members, [
      {
        value: 2,
        label: 'Staff',
        description: 'Works here',
        name: 'Employee',
        code: 'APP-E',
        group: 'Inside',
        order: 1,
        image: 'e.png',
        color: 'red',
        i18n: 'staff',
        data: {weight: 3},
        deprecated: true,
      },
    ]);
  });

  it('finds open enums', () => {
    assert.equal(read({enum: ['a'], 'x-ms-enum': {modelAsString: true}}).open, true);
    assert.equal(read({anyOf: [{enum: ['a', 'b']}, {type: 'string'}, {type: 'null'}]}).open, true);
    assert.equal(read({enum: ['a'], 'x-ms-enum': {modelAsString: false}}).open, false);
  });

  it('finds flags behind a nullable reference', () => {
    const $defs = {Access: {enum: [1, 2], 'x-enumFlags': true}};
    const type = read({nullable: true, oneOf: [{$ref: '#/$defs/Access'}], $defs});
    assert.deepEqual([type.name, type.flags], ['Access', true]);
  });

  it('finds no enum where there is none', () => {
    for (const schema of [
      {const: 1},
      {enum: []},
      {enum: [null]},
      {anyOf: [{type: 'string'}, {type: 'null'}]},
      {anyOf: [{type: 'string'}, {const: ''}]},
      {anyOf: [{const: 'auto'}, {type: 'number'}]},
      {anyOf: [{const: 'today'}, {type: 'string', format: 'date'}]},
      {anyOf: [{const: 1}, {$ref: '#'}, {$ref: '#'}]},
    ]) {
      assert.equal(read(schema), undefined, JSON.stringify(schema));
    }
  });

  it('takes names and labels from an overlay, by value and by name', () => {
    const schema = {$defs: {Role: {enum: [0, 1]}}};
    const overlay = {
      Role: {'x-enumNames': ['User', 'Admin']},
      'Role.Admin': {title: 'Boss'},
      'Role.0': {title: 'Guest'},
    };
    assert.deepEqual(optionsOf(read(schema, {ref: 'Role', overlay})), [
      [0, 'Guest'],
      [1, 'Boss'],
    ]);
  });

  it('keeps label lines out of a description', () => {
    assert.equal(withoutMemberLines('The language.\n\n* `en` - English\n* `nl` - Dutch'), 'The language.');
  });
});
