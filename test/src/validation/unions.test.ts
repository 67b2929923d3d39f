import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {bindForm, toFormEntries, validate} from '../../../src/core.js';
import {petsWith, taggedBy} from '../../support/pets.js';

const STRING = {type: 'string'};
const told = (...given) => validate(...given).map(({path, message}) => `${path.join('/')}: ${message}`);

describe('a rule about which properties are there', () => {
  const properties = {email: STRING, phone: STRING, street: STRING, city: {...STRING, title: 'Town'}};
  const [email, phone] = [{required: ['email']}, {required: ['phone']}];
  const both = {email: 'a', phone: '1'};

  for (const [rule, value, expected] of [
    [{anyOf: [email, phone]}, {}, 'email: Fill in either Email or Phone'],
    [{oneOf: [email, phone]}, {}, 'email: Fill in either Email or Phone'],
    [{anyOf: [email, {required: ['street', 'city']}]}, {}, 'email: Fill in either Email or Street and Town'],
    [{anyOf: [email, {required: ['street', 'city']}]}, {street: 's'}, 'email: Fill in either Email or Town'],
    [
      {anyOf: [{required: ['city', 'email']}, {required: ['city', 'phone']}]},
      {},
      'city: This field is required',
    ],
    [{oneOf: [email, phone]}, both, 'phone: Fill in Email or Phone, not both'],
    [
      {oneOf: [email, phone, {required: ['city']}]},
      {...both, city: 'c'},
      'city: Fill in only one of Email, Phone, or Town',
    ],
    [{not: {required: ['email', 'phone']}}, both, 'phone: Fill in Email or Phone, not both'],
    [
      {
        oneOf: [
          {...email, not: phone},
          {...phone, not: email},
        ],
      },
      both,
      'phone: Fill in Email or Phone, not both',
    ],
    [
      {
        oneOf: [
          {...email, properties: {phone: false}},
          {...phone, properties: {email: false}},
        ],
      },
      both,
      'phone: Fill in Email or Phone, not both',
    ],
    [{dependentSchemas: {email: {not: phone}}}, both, 'phone: Fill in Email or Phone, not both'],
    [{not: phone}, both, 'phone: This is not allowed here'],
    [{not: {anyOf: [{required: ['city']}, phone]}}, both, 'phone: This is not allowed here'],
    [
      {not: {properties: {email: {const: 'a'}, phone: {const: '1'}}}},
      both,
      'phone: This combination of Email and Phone is not allowed',
    ],
  ]) {
    it(`${JSON.stringify(rule)} tells ${JSON.stringify(value)} "${expected}"`, () =>
      assert.deepEqual(told({properties, ...rule}, value), [expected]));
  }
});

describe('a union that the properties beside it decide', () => {
  const oneOf = [
    {properties: {land: {const: 'CH'}, city: {enum: ['Bern', 'Zug']}, canton: {type: 'integer'}}},
    {properties: {land: {const: 'NO'}, city: {enum: ['Oslo', 'Bodø']}}},
  ];
  const properties = {land: {enum: ['CH', 'NO', 'SE']}, city: {enum: ['Bern', 'Zug', 'Oslo', 'Bodø']}};

  for (const schema of [
    {properties, oneOf},
    {properties, dependencies: {land: {oneOf}}},
  ]) {
    it(`blames the later property, under ${Object.keys(schema)[1]}`, () => {
      assert.deepEqual(told(schema, {land: 'NO', city: 'Zug'}), ['city: Choose one of the options']);
      assert.deepEqual(told(schema, {land: 'SE', city: 'Zug'}), ['land: Choose one of the options']);
      const {value, issues} = bindForm(schema, new URLSearchParams('land=CH&city=Oslo&canton=7'));
      assert.deepEqual([value.canton, issues.map(({path}) => path)], [7, [['city']]]);
    });
  }

  it('asks for the first where it fits every branch', () =>
    assert.deepEqual(told({properties, oneOf}, {}), ['land: This field is required']));
});

describe('a discriminator', () => {
  const pets = petsWith({mapping: {dog: 'Dog'}});
  const ref = 'Pet';
  const bound = (schema, text, options = {ref}) => bindForm(schema, new URLSearchParams(text), options);

  it('binds and checks a subtype that its mapping leaves out', () => {
    assert.deepEqual(bound(pets, 'petType=Cat&name=Tom&lives=9'), {
      value: {petType: 'Cat', name: 'Tom', lives: 9},
      issues: [],
    });
    assert.deepEqual(told(pets, {petType: 'Cat', lives: 'x'}, {ref}), ['lives: Enter a whole number']);
  });

  it('refuses an unknown tag, and the name of a subtype that is mapped', () => {
    for (const petType of ['zzz', 'Dog']) {
      assert.deepEqual(told(pets, {petType}, {ref}), ['petType: Choose one of the options']);
      assert.deepEqual(
        bound(pets, `petType=${petType}`).issues.map(({path}) => path),
        [['petType']],
      );
    }
    assert.deepEqual(told(taggedBy(['a', 'b']), {v: 'c'}), ['v: Choose one of the options']);
  });

  it('accepts the base type’s name, a kind that the tag lists, and any tag of an open list', () => {
    assert.deepEqual(told(pets, {petType: 'Pet'}, {ref}), []);
    assert.deepEqual(told(petsWith({}, {enum: ['Cat', 'Fish']}), {petType: 'Fish'}, {ref}), []);
    const open = {enum: ['Cat'], 'x-ms-enum': {modelAsString: true}};
    assert.deepEqual(told(petsWith({}, open), {petType: 'Fish'}, {ref}), []);
  });

  it('takes an unknown tag for its default type', () => {
    const lenient = petsWith({defaultMapping: '#/components/schemas/Other'});
    assert.deepEqual(
      told(lenient, {petType: 'zzz', note: 1}, {ref}).map((text) => text.split(':')[0]),
      ['note'],
    );
    assert.deepEqual(bound(lenient, 'petType=zzz&note=n'), {value: {petType: 'zzz', note: 'n'}, issues: []});
  });

  for (const tags of [
    [1, 2],
    [true, false],
  ]) {
    it(`binds the tag ${tags[1]} as it was posted`, () => {
      const value = {v: tags[1], b: 3};
      assert.deepEqual(bindForm(taggedBy(tags), toFormEntries(taggedBy(tags), value)), {value, issues: []});
    });
  }
});

describe('keys that are listed as numbers', () => {
  const schema = (propertyNames) => ({
    type: 'object',
    propertyNames,
    additionalProperties: {type: 'integer'},
  });

  it('are their spellings', () => {
    assert.deepEqual(told(schema({enum: [1, 2]}), {1: 5, 3: 5}), ['3: This name is not allowed']);
    assert.deepEqual(told(schema({type: 'integer', minimum: 2}), {1: 5, 2: 5, '02': 5}), [
      '1: This name is not allowed',
      '02: This name is not allowed',
    ]);
    assert.deepEqual(bindForm(schema({enum: [1, 2]}), [['1', '5']]), {value: {1: 5}, issues: []});
  });
});
