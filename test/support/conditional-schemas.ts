// Small object schemas with conditions, unions and dictionaries, and values for them. The few names and values
// make rules collide often.
import fc from 'fast-check';

const STRING = {type: 'string'};
const KINDS = ['a', 'b', 'c'];

/** The values that each property may have, of the right type. */
const VALUES = {
  kind: KINDS,
  flag: [true, false],
  text: ['a', 'long'],
  city: ['x', 'y', 'z'],
  count: [1, 20],
  map: [{}, {en: 'a'}, {fr: 'a'}, {en: 'a', fr: 'long'}],
  pet: [{type: 'cat'}, {type: 'cat', lives: 1}, {type: 'dog', bark: 'long'}, {type: 'dog', lives: 20}],
  extra: ['a', 'long'],
  more: [true, false],
};

const maps = fc.constantFrom(
  {type: 'object', additionalProperties: {...STRING, maxLength: 1}},
  {type: 'object', propertyNames: {enum: ['en', 'de']}, additionalProperties: STRING},
  {type: 'object', patternProperties: {'^e': STRING}, additionalProperties: false},
  {type: 'object', properties: {en: STRING}, maxProperties: 1},
);

const pets = fc.tuple(fc.constantFrom('oneOf', 'anyOf'), fc.boolean()).map(([keyword, isClosed]) => ({
  [keyword]: [
    ['cat', {lives: {type: 'integer', maximum: 9}}, []],
    ['dog', {bark: STRING}, ['bark']],
  ].map(([type, properties, required]) => ({
    type: 'object',
    properties: {type: {const: type}, ...properties},
    required: ['type', ...required],
    ...(isClosed && {additionalProperties: false}),
  })),
}));

/** What a condition or a branch adds. None of it is about `kind` or `flag`, which drive. */
const effects = fc.constantFrom(
  {},
  {properties: {extra: STRING}, required: ['extra']},
  {properties: {extra: {...STRING, minLength: 2, default: 'long'}}},
  {properties: {more: {type: 'boolean'}}, required: ['more']},
  {properties: {city: {enum: ['x', 'y']}}},
  {properties: {city: {const: 'z'}}, required: ['city']},
  {properties: {count: {minimum: 10}}},
  {properties: {text: false}},
  {required: ['text']},
  {not: {required: ['count']}},
);

const tests = fc.constantFrom(['kind', {const: 'a'}], ['kind', {enum: ['b', 'c']}], ['flag', {const: true}]);

const branchesOn = (name, values) =>
  fc.tuple(...values.map(() => effects)).map((list) =>
    list.map((effect, index) => ({
      ...effect,
      properties: {[name]: {const: values[index]}, ...effect.properties},
    })),
  );

const rules = fc.oneof(
  fc.tuple(tests, fc.boolean(), effects, effects).map(([[name, test], isRequired, then, otherwise]) => ({
    if: {properties: {[name]: test}, ...(isRequired && {required: [name]})},
    then,
    else: otherwise,
  })),
  branchesOn('kind', KINDS).map((oneOf) => ({dependencies: {kind: {oneOf}}})),
  branchesOn('flag', [true, false]).map((oneOf) => ({dependentSchemas: {flag: {oneOf}}})),
  branchesOn('kind', KINDS).map((oneOf) => ({oneOf})),
  effects.map((effect) => ({dependentSchemas: {kind: effect}})),
  fc
    .constantFrom('oneOf', 'anyOf')
    .map((keyword) => ({[keyword]: [{required: ['text']}, {required: ['count']}]})),
  fc.constant({not: {required: ['text', 'flag']}}),
);

export const conditionalSchemas = fc
  .tuple(
    maps,
    pets,
    fc.array(rules, {minLength: 1, maxLength: 2}),
    fc.subarray(['kind', 'text'], {maxLength: 1}),
  )
  .map(([map, pet, allOf, required]) =>
    // As a document would be, with no object in two places.
    JSON.parse(
      JSON.stringify({
        type: 'object',
        properties: {
          text: STRING,
          kind: {enum: KINDS},
          flag: {type: 'boolean'},
          city: {enum: VALUES.city},
          count: {type: 'integer'},
          map,
          pet,
        },
        required,
        allOf,
      }),
    ),
  );

const recordOf = (member) =>
  fc
    .record(Object.fromEntries(Object.entries(VALUES).map(([name, values]) => [name, member(values)])), {
      requiredKeys: [],
    })
    .map((value) => JSON.parse(JSON.stringify(value)));

/** Values whose properties are each of the right type. */
export const typedValues = recordOf((values) => fc.constantFrom(...values));

/** The same, now and then with a property of the wrong type. */
export const storedValues = recordOf((values) =>
  fc.oneof(
    {arbitrary: fc.constantFrom(...values), weight: 12},
    {arbitrary: fc.constantFrom('?', 5, null, ['a']), weight: 1},
  ),
);
