import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {z} from 'zod';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {libraryResultOf} from '../../../src/validation/standard-schema.js';
import {validate} from '../../../src/validation/validate.js';

const found = (schema, value, options?) =>
  validate(schema, value, options).map(({path, keyword}) => `${keyword}@${path.join('/')}`);
const said = (schema, value, options?) => validate(schema, value, options).map(({message}) => message);

const frozen = (value) => {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(frozen);
  return value;
};

describe('issues', () => {
  it('gives the path, keyword, parameters and message, and leaves frozen inputs alone', () => {
    const schema = frozen({
      properties: {'a/b': {items: {$ref: '#/$defs/Code'}}},
      $defs: {Code: {minLength: 3}},
    });
    assert.deepEqual(validate(schema, frozen({'a/b': ['abc', 'x']})), [
      {path: ['a/b', 1], keyword: 'minLength', params: {limit: 3}, message: 'Enter at least 3 characters'},
    ]);
  });

  it('puts a missing property on its own path, and takes undefined for absent', () => {
    const schema = {
      required: ['constructor', 'zip'],
      properties: {city: {type: 'string'}},
      additionalProperties: false,
    };
    assert.deepEqual(found(schema, {zip: undefined, city: undefined}), [
      'required@constructor',
      'required@zip',
    ]);
    assert.deepEqual(found(schema, undefined), ['required@']);
  });

  for (const [schema, value, message] of [
    [{minLength: 1}, '', 'Enter at least 1 character'],
    [{maxLength: 2}, '😀😀😀', 'Enter at most 2 characters'],
    [{minimum: 1000.5}, 1, 'Enter 1,000.5 or more'],
    [{maximum: 5}, 6, 'Enter 5 or less'],
    [{minimum: 0, exclusiveMinimum: true}, 0, 'Enter more than 0'],
    [{exclusiveMaximum: 5}, 5, 'Enter less than 5'],
    [{multipleOf: 0.0001}, 0.00001, 'Enter a multiple of 0.0001'],
    [{minItems: 2}, [], 'Add at least 2 items'],
    [{maxProperties: 1}, {a: 1, b: 2}, 'Keep at most 1 item'],
    [
      {uniqueItems: true},
      [
        {a: 1, b: 2},
        {b: 2, a: 1},
      ],
      'Remove the duplicates',
    ],
    [{const: true}, false, 'Accept this to continue'],
    [{const: 'v1'}, 'v2', 'This must be v1'],
    [{enum: [1, 2]}, '1', 'Choose one of the options'],
    [{type: ['integer', 'null']}, 1.5, 'Enter a whole number'],
    [{type: 'number'}, NaN, 'Enter a number'],
    [{type: 'array'}, {}, 'This is the wrong kind of value'],
    [{format: 'email'}, 'ann', 'Enter an email address'],
    [{format: 'date'}, '2023-02-29', 'Enter a valid date or time'],
    [{pattern: '^[A-Z]{2}$'}, 'x', 'This is not in the expected format'],
    [{pattern: '^[A-Z]{2}$', examples: ['CH']}, 'x', 'Use the format CH'],
    [{pattern: '^(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d)?$'}, 'x', 'This is not in the expected format'],
    [false, 1, 'This is not allowed here'],
  ] as const) {
    it(`says "${message}"`, () => assert.deepEqual(said(schema, value), [message]));
  }

  it('prefers x-messages, translated, also inside a branch', () => {
    registerMessages('eo', {'Name it': 'Nomu ĝin'});
    const name = {type: 'string', 'x-messages': {required: 'Name it'}};
    const schema = {oneOf: [{properties: {kind: {const: 'a'}, name}, required: ['name']}, {type: 'string'}]};
    assert.deepEqual(said(schema, {kind: 'a'}), ['Name it']);
    assert.deepEqual(said(schema, {kind: 'a'}, {locale: 'eo'}), ['Nomu ĝin']);
  });

  it('names a locale that is not one', () => {
    assert.throws(() => validate({}, 1, {locale: 'not a tag'}), /"not a tag" is not a locale/);
  });
});

describe('a value that is a schema', () => {
  it('is checked by the rules of its draft', () => {
    const value = {properties: {a: {minimum: 1, exclusiveMinimum: true, type: 'text'}}};
    assert.deepEqual(found({$ref: 'http://json-schema.org/draft-04/schema#'}, value), [
      'enum@properties/a/type',
    ]);
    assert.deepEqual(found({$ref: 'https://json-schema.org/draft/2020-12/schema'}, value), [
      'enum@properties/a/type',
      'type@properties/a/exclusiveMinimum',
    ]);
  });

  it('is checked by the meta-schema in schemas, where there is one', () => {
    const $ref = 'http://json-schema.org/draft-07/schema#';
    assert.deepEqual(found({$ref}, {}, {schemas: {[$ref]: {required: ['title']}}}), ['required@title']);
  });
});

describe('unions', () => {
  const card = {
    properties: {kind: {const: 'card'}, number: {minLength: 4}, cvc: {}},
    required: ['number', 'cvc'],
  };
  const cash = {properties: {kind: {const: 'cash'}}};

  it('reports the branch that the tag names, and no other', () => {
    assert.deepEqual(found({oneOf: [cash, card]}, {kind: 'card', number: '1'}).sort(), [
      'minLength@number',
      'required@cvc',
    ]);
  });

  it('reports through a nullable wrapper', () => {
    assert.deepEqual(found({anyOf: [{type: 'null'}, {type: 'string', minLength: 2}]}, 'x'), ['minLength@']);
  });

  it('lists every type or value where no branch is meant', () => {
    assert.deepEqual(validate({anyOf: [{type: 'string'}, {type: 'null'}]}, 1)[0].params, {
      allowed: ['string', 'null'],
    });
    assert.deepEqual(said({oneOf: [{const: 1}, {const: 2}]}, 3), ['Choose one of the options']);
  });

  it('says when several branches fit', () => {
    assert.deepEqual(said({oneOf: [{minimum: 1}, {maximum: 3}]}, 2), ['This fits more than one option']);
  });
});

describe('what generators mean', () => {
  it('takes a base type or a subtype from a oneOf that lists both, and still refuses an overlap of strangers', () => {
    const to = (name) => ({$ref: `#/components/schemas/${name}`});
    const schemas = {
      Pet: {type: 'object', properties: {name: {type: 'string'}}},
      Dog: {allOf: [to('Pet'), {properties: {tricks: {type: 'integer'}}}]},
      Cat: {allOf: [to('Pet'), {properties: {lives: {type: 'integer'}}}]},
      Toy: {type: 'object'},
      AnyPet: {oneOf: [to('Pet'), to('Dog'), to('Cat')]},
      Thing: {oneOf: [to('Pet'), to('Toy')]},
    };
    const keywords = (ref, value) =>
      validate({openapi: '3.0.1', components: {schemas}}, value, {ref}).map(({keyword}) => keyword);
    assert.deepEqual(keywords('AnyPet', {name: 'Rex'}), []);
    assert.deepEqual(keywords('AnyPet', {name: 'Rex', tricks: 2}), []);
    assert.deepEqual(keywords('AnyPet', {name: 1}), ['type']);
    assert.deepEqual(keywords('Thing', {name: 'Rex'}), ['oneOf']);
  });

  const $defs = {Code: {type: 'string', enum: ['a']}};
  const $ref = '#/$defs/Code';

  it('allows null in every nullable shape, and only there', () => {
    for (const shape of [
      {type: 'string', nullable: true},
      {$ref, 'x-nullable': true, $schema: 'http://json-schema.org/draft-04/schema#'},
      {nullable: true, oneOf: [{nullable: true, oneOf: [{$ref}]}]},
      {nullable: true, allOf: [{$ref}]},
      {oneOf: [{$ref}, {enum: ['']}, {enum: [null]}]},
    ])
      assert.deepEqual(found({...shape, $defs}, null), []);
    assert.deepEqual(found({type: 'string', nullable: false}, null), ['type@']);
  });

  it('accepts combinations of flags, and flags unknown bits', () => {
    for (const members of [{enum: [0, 1, 2, 2 ** 40]}, {oneOf: [{const: 1}, {const: 2}, {const: 2 ** 40}]}]) {
      const schema = {...members, 'x-enumFlags': true};
      assert.deepEqual(found(schema, 2 ** 40 + 3), []);
      assert.deepEqual(found(schema, 5), ['enum@']);
    }
    const names = {type: 'string', enum: ['Read', 'Write'], 'x-enumFlags': true};
    assert.deepEqual(found(names, 'Read, Write'), []);
    assert.deepEqual(found(names, 'Read, Fly'), ['enum@']);
  });

  it('accepts other text in an open enum, and x-ms-enum values over enum', () => {
    assert.deepEqual(found({type: 'string', enum: ['a'], 'x-ms-enum': {modelAsString: true}}, 'z'), []);
    assert.deepEqual(found({enum: ['a'], 'x-ms-enum': {modelAsString: true}}, 5), ['enum@']);
    assert.deepEqual(found({oneOf: [{enum: ['a', 'b']}, {type: 'string'}]}, 'a'), []);
    const listed = {enum: ['a'], 'x-ms-enum': {values: [{value: 'b'}]}};
    assert.deepEqual([found(listed, 'b'), found(listed, 'a')], [[], ['enum@']]);
  });

  it('compares decimals exactly', () => {
    assert.deepEqual(
      [0.07, 138448154.7, 0.010000001].map((value) => found({multipleOf: 0.01}, value)),
      [[], [], ['multipleOf@']],
    );
    assert.deepEqual(found({type: 'integer', maximum: 2 ** 53}, 9007199254740993n), ['maximum@']);
    assert.deepEqual(found({type: 'integer', enum: [7]}, 7n), []);
  });

  it('applies limits to a number that travels as a string, and to no other string', () => {
    const pattern = '^-?\\d+(\\.\\d+)?$';
    for (const shape of [
      {type: ['number', 'string'], pattern, minimum: 10},
      {format: 'double', pattern, minimum: 10},
      {type: 'string', format: 'decimal', minimum: 10},
      {type: 'string', format: 'currency', minimum: 10},
      {type: 'string', 'x-currency': 'EUR', minimum: 10},
      {anyOf: [{type: 'number', minimum: 10}, {type: 'string', pattern}, {type: 'null'}]},
    ])
      assert.deepEqual(
        [found(shape, '9.999999999999999999'), found(shape, '10.00')],
        [['minimum@'], []],
        JSON.stringify(shape),
      );
    assert.deepEqual(found({type: 'string', minimum: 10}, '5'), []);
    assert.deepEqual(found({type: 'string', format: 'decimal'}, 'five'), ['format@']);
  });

  it('reads patterns that are illegal under the u flag', () => {
    assert.deepEqual(found({pattern: '^\\p{L}+\\-\\@[\\w-.]$'}, 'Zoë-@.'), []);
    assert.deepEqual(found({pattern: '^a{,}$'}, 'b'), ['pattern@']);
    assert.deepEqual(
      [found({pattern: '\\Aab\\z'}, 'ab'), found({pattern: '\\Aab\\z'}, 'Aabz')],
      [[], ['pattern@']],
    );
  });

  it('passes unknown formats, local times and intranet addresses', () => {
    for (const [format, text] of [
      ['guid', 'x'],
      ['constructor', 'x'],
      ['date-time', '2024-03-01T10:00:00.1234567'],
      ['time', '10:00:00'],
      ['duration', '1.02:03:04'],
      ['url', 'http://intranet/a'],
    ])
      assert.deepEqual(found({format}, text), []);
    assert.deepEqual(found({format: 'email'}, 'x', {formats: false}), []);
  });

  const ref = (name) => ({$ref: `#/components/schemas/${name}`});
  const heir = (properties) => ({
    allOf: [ref('Pet'), {type: 'object', additionalProperties: false, properties}],
  });
  const api = {
    openapi: '3.0.0',
    components: {
      schemas: {
        Pet: {
          type: 'object',
          additionalProperties: false,
          properties: {kind: {type: 'string'}, name: {type: 'string'}},
          discriminator: {propertyName: 'kind', mapping: {dog: ref('Dog').$ref, cat: ref('Cat').$ref}},
        },
        Dog: heir({bark: {type: 'integer', minimum: 1}}),
        Cat: heir({lives: {type: 'integer'}}),
        Home: {
          properties: {pet: {nullable: true, oneOf: [ref('Pet')]}, any: {oneOf: [ref('Cat'), ref('Dog')]}},
        },
        Short: {...ref('Text'), maxLength: 1},
        Text: {type: 'string'},
      },
    },
  };

  it('checks the subtype that a discriminator names, across closed types', () => {
    const dog = {kind: 'dog', name: 'Rex', bark: 3};
    assert.deepEqual(found(api, dog, {ref: 'Dog'}), []);
    assert.deepEqual(found(api, {pet: dog, any: dog}, {ref: 'Home'}), []);
    assert.deepEqual(found(api, {pet: {...dog, bark: 0}, any: {...dog, bark: 0}}, {ref: 'Home'}), [
      'minimum@pet/bark',
      'minimum@any/bark',
    ]);
    assert.deepEqual(found(api, {...dog, lives: 9}, {ref: 'Pet'}), ['additionalProperties@lives']);
  });

  it('checks subtypes that their base type lists in oneOf', () => {
    const listing = structuredClone(api);
    Object.assign(listing.components.schemas.Pet, {oneOf: [ref('Dog'), ref('Cat')]});
    assert.deepEqual(found(listing, {kind: 'dog', bark: 3}, {ref: 'Pet'}), []);
    assert.deepEqual(found(listing, {kind: 'dog', bark: 0}, {ref: 'Dog'}), ['minimum@bark']);
  });

  it('reads closed inheritance in a bare NJsonSchema schema too', () => {
    const Base = {properties: {a: {}}, additionalProperties: false};
    const schema = {
      $schema: 'http://json-schema.org/draft-04/schema#',
      definitions: {Base},
      allOf: [{$ref: '#/definitions/Base'}, {properties: {b: {}}, additionalProperties: false}],
    };
    assert.deepEqual(found(schema, {a: 1, b: 1, c: 1}), ['additionalProperties@c']);
  });

  it('refuses a tag that names no subtype, and checks the base type alone', () => {
    assert.deepEqual(found(api, {kind: 'fish', bark: 1}, {ref: 'Pet'}), [
      'enum@kind',
      'additionalProperties@bark',
    ]);
  });

  it("counts a $ref's siblings in an OpenAPI document", () => {
    assert.deepEqual(found(api, 'ab', {ref: 'Short'}), ['maxLength@']);
  });
});

describe('what cannot be checked', () => {
  it('reports a broken keyword on its field, beside the other issues', () => {
    const schema = {
      properties: {a: {pattern: '('}, b: {$ref: '#/nowhere'}, c: {minLength: 'x'}},
      required: ['d'],
    };
    const issues = validate(schema, {a: '', b: 1, c: ''});
    assert.deepEqual(
      issues.map(({path}) => path),
      [['a'], ['b'], ['c'], ['d']],
    );
    assert.equal(issues[0].message, 'This cannot be checked: "(" is not a JavaScript regular expression');
    assert.equal(issues[0].params.pointer, '#/properties/a/pattern');
    assert.match(issues[1].message, /#\/nowhere/);
  });

  it('reports a keyword of the wrong form', () => {
    assert.deepEqual([said({items: 'string'}, [1]), said({allOf: {}}, 1), said({required: 'a'}, {})].flat(), [
      'This cannot be checked: #/items is not a schema',
      'This cannot be checked: allOf is not a list',
      'This cannot be checked: required is not a list',
    ]);
  });

  it('never turns a broken keyword into a pass', () => {
    const broken = {pattern: '('};
    for (const schema of [
      {not: {not: broken}},
      {if: broken},
      {anyOf: [broken, false]},
      {oneOf: [broken, true]},
      {pattern: '\\p{IsGreek}'},
    ])
      assert.match(said(schema, 'x')[0], /^This cannot be checked/);
  });

  it('accepts a value that one branch of an anyOf surely allows', () => {
    assert.deepEqual(said({anyOf: [{$ref: 'other.json'}, {type: 'string'}]}, 'x'), []);
  });

  it('refuses a $ref loop that consumes no data', () => {
    assert.deepEqual(said({$ref: '#'}, {}), ['This cannot be checked: its $refs form a loop']);
    assert.deepEqual(said({anyOf: [{$ref: '#'}]}, NaN), ['This cannot be checked: its $refs form a loop']);
  });

  it('follows $refs that multiply once each', () => {
    for (const keyword of ['allOf', 'anyOf']) {
      const $defs = {d60: {minimum: 5}};
      for (let n = 0; n < 60; n++)
        $defs[`d${n}`] = {[keyword]: [{$ref: `#/$defs/d${n + 1}`}, {$ref: `#/$defs/d${n + 1}`}]};
      assert.deepEqual(found({$ref: '#/$defs/d0', $defs}, 1), ['minimum@']);
    }
  });

  it('reports once what two routes find at every level', () => {
    const route = () => ({properties: {a: {$ref: '#'}}});
    const value = Array.from({length: 60}).reduce((a) => ({a}), 1);
    assert.deepEqual(said({type: 'object', allOf: [route(), route()]}, value), [
      'This is the wrong kind of value',
    ]);
  });

  it('refuses to compare a number of over 1,000 digits', () => {
    assert.deepEqual(said({format: 'decimal', minimum: 0}, '9'.repeat(1001)), [
      'This cannot be checked: the number has over 1,000 digits',
    ]);
  });

  it('refuses $refs that multiply through resources', () => {
    const $defs = {a40: {$id: 'a40'}, b40: {$id: 'b40'}};
    for (let n = 0; n < 40; n++)
      for (const side of 'ab')
        $defs[side + n] = {$id: side + n, allOf: [{$ref: `a${n + 1}`}, {$ref: `b${n + 1}`}]};
    assert.match(said({$id: 'https://example.com/', $ref: 'a0', $defs}, 1)[0], /its \$refs multiply/);
  });

  it('checks 128 levels, and refuses more', () => {
    const nested = (levels) => Array.from({length: levels}).reduce((child) => ({child}), null);
    const schema = {properties: {child: {anyOf: [{type: 'null'}, {allOf: [{$ref: '#'}]}]}}};
    assert.deepEqual(said(schema, nested(128)), []);
    for (const levels of [129, 100_000])
      assert.deepEqual(said({}, nested(levels)), [
        'This cannot be checked: the value nests more than 128 levels deep',
      ]);
  });

  it('refuses a value that contains itself, but not one that shares a part', () => {
    const loop = {items: []};
    assert.deepEqual(said({}, [loop, loop]), []);
    loop.items.push(loop);
    assert.deepEqual(said({}, loop), ['This cannot be checked: the value contains itself']);
  });
});

describe('a Standard Schema', () => {
  const account = z.object({password: z.string().min(3), again: z.string()});

  it('reports refinements on their fields, and nothing twice', () => {
    const schema = account.refine(({password, again}) => password === again, {
      path: ['again'],
      message: 'No match',
    });
    assert.deepEqual(validate(schema, {password: 'abc', again: 'x'}), [
      {path: ['again'], keyword: 'refine', params: {}, message: 'No match'},
    ]);
    assert.deepEqual(said(schema, {password: 'a', again: 'a'}), ['Enter at least 3 characters']);
  });

  it('never passes an async rule unchecked', async () => {
    const schema = account.refine(async () => false, 'Taken');
    const value = {password: 'abc', again: 'abc'};
    assert.deepEqual(said(schema, value), ['This cannot be checked: the schema has an async rule']);
    assert.equal((await libraryResultOf(schema, value)).issues[0].message, 'Taken');
  });

  it('reports a rule that throws', async () => {
    const schema = {'~standard': {validate: () => Promise.reject(new Error('Offline'))}};
    assert.equal((await libraryResultOf(schema, 1)).issues[0].message, 'Offline');
  });
});
