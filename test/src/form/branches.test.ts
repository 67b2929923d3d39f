import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {chooseBranch, chosenBranch, fill, formFor, pointersOf, typeAndLeave} from '../../support/form.js';
import {objectOf, STRING} from '../../support/schemas.js';

describe('the branches of a union', () => {
  it('report the chosen one’s own fault, with no word of oneOf', () => {
    const oneOf = [
      objectOf({kind: {const: 'card'}, number: {type: 'integer'}}, {required: ['kind', 'number']}),
      objectOf({kind: {const: 'bank'}, iban: {...STRING, minLength: 5}}, {required: ['kind', 'iban']}),
    ];
    const form = formFor(objectOf({pay: {properties: {note: STRING}, oneOf}}), {
      pay: {kind: 'bank', iban: 'CH123'},
    });
    typeAndLeave(form.field('/pay/iban'), 'CH');
    assert.deepEqual(
      form.issues.map(({path, message}) => [path, message]),
      [[['pay', 'iban'], 'Enter at least 5 characters']],
    );
  });

  it('let the person’s choice stand when their text fits another', () => {
    const anyOf = [
      objectOf({a: STRING}, {title: 'A'}),
      objectOf({a: STRING, b: STRING}, {title: 'B', required: ['b']}),
    ];
    const form = formFor({anyOf}, {a: '1'});
    chooseBranch(form.field(''), 'B');
    fill(form.field('/a'), 'x');
    assert.deepEqual([chosenBranch(form.field('')), pointersOf(form)], ['B', ['', '/a', '/b']]);
    assert.deepEqual(form.value, {a: 'x'});
  });

  it('are picked for loaded data by best match when there is no tag', () => {
    const oneOf = [objectOf({email: STRING}, {title: 'Mail'}), objectOf({phone: STRING}, {title: 'Call'})];
    const form = formFor({oneOf}, {phone: '1'});
    assert.deepEqual([chosenBranch(form.field('')), form.field('/phone').inputText], ['Call', '1']);
  });

  const ref = (name) => ({$ref: `#/components/schemas/${name}`});
  for (const [style, base] of Object.entries({
    'a mapping': {
      discriminator: {propertyName: 'type', mapping: {Cat: ref('Cat').$ref, Dog: ref('Dog').$ref}},
    },
    'Swagger 2’s heirs': {discriminator: 'type'},
    oneOf: {discriminator: {propertyName: 'type'}, oneOf: [ref('Cat'), ref('Dog')]},
  })) {
    it(`follow a discriminator with ${style}, and carry the base type’s values over`, () => {
      const heir = (properties) => ({allOf: [ref('Pet'), objectOf(properties)]});
      const schemas = {
        Pet: objectOf({type: STRING, name: STRING}, {required: ['type'], ...base}),
        Cat: heir({lives: {type: 'integer'}}),
        Dog: heir({breed: STRING}),
      };
      const form = formFor(
        {openapi: '3.0.0', components: {schemas}},
        {type: 'Dog', name: 'Rex', breed: 'Pug'},
        {ref: 'Pet'},
      );
      assert.deepEqual(pointersOf(form), ['', '/type', '/name', '/breed']);
      assert.equal(form.field('').choosers[0].tagPointer, '/type');
      chooseBranch(form.field(''), 'Cat');
      fill(form.field('/lives'), '9');
      assert.deepEqual([form.value, form.issues], [{type: 'Cat', name: 'Rex', lives: 9}, []]);
    });
  }

  it('come to one field, with no chooser, where they only add constraints', () => {
    const anyOf = [
      {type: 'string', maxLength: 2},
      {type: 'string', format: 'email'},
    ];
    const form = formFor(
      objectOf({code: {anyOf}, a: STRING, b: STRING}, {oneOf: [{required: ['a']}, {required: ['b']}]}),
    );
    const fields = pointersOf(form).map(form.field);
    assert.deepEqual(pointersOf(form), ['', '/code', '/a', '/b']);
    assert.deepEqual(
      fields.flatMap(({choosers, options}) => [...choosers, ...options]),
      [],
    );
    fill(form.field('/b'), 'x');
    fill(form.field('/code'), 'a@b.ch');
    assert.deepEqual(form.issues, []);
  });

  it('come to one number field with its limits, for a number beside the text of a decimal', () => {
    const form = formFor(objectOf({a: {anyOf: [{type: 'number', minimum: 1}, STRING], examples: ['1.50']}}));
    typeAndLeave(form.field('/a'), '0.5');
    const {choosers, options, input, error} = form.field('/a');
    assert.deepEqual([choosers, options, input.inputMode, error], [[], [], 'decimal', 'Enter 1 or more']);
  });

  it('each show their data where several of an anyOf hold', () => {
    const form = formFor({anyOf: [objectOf({a: STRING}), objectOf({b: STRING})]}, {a: '1', b: '2'});
    assert.deepEqual(pointersOf(form), ['', '/a', '/b']);
  });
});

describe('a field that a condition hides', () => {
  const schema = objectOf(
    {country: STRING, last: STRING},
    {
      if: {properties: {country: {const: 'US'}}, required: ['country']},
      then: {properties: {state: STRING, zone: {type: 'integer'}}, required: ['state']},
    },
  );

  it('keeps loaded data that had no field, when typing passes through its condition', () => {
    const form = formFor(schema, {country: 'CH', state: 'NY'});
    fill(form.field('/country'), 'USA');
    assert.deepEqual(form.value, {country: 'USA', state: 'NY'});
  });

  it('keeps its loaded data through an edit of another field', () => {
    const form = formFor(schema, {country: 'CH', state: 'NY'});
    fill(form.field('/last'), 'z');
    assert.deepEqual(form.value, {country: 'CH', state: 'NY', last: 'z'});
  });

  it('leaves a nested object, and comes back to it', () => {
    const form = formFor(
      objectOf(
        {mode: STRING, box: objectOf({a: STRING})},
        {if: {required: ['mode']}, then: {properties: {box: {properties: {b: STRING}}}}},
      ),
      {mode: 'm', box: {a: '1', b: '2'}},
    );
    fill(form.field('/mode'), '');
    assert.deepEqual([form.value, form.field('/box').childPointers], [{box: {a: '1'}}, ['/box/a']]);
    fill(form.field('/mode'), 'n');
    assert.deepEqual(form.value, {mode: 'n', box: {a: '1', b: '2'}});
  });
});
