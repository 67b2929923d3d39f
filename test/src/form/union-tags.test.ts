import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {branchLabels, chooseBranch, fill, formFor} from '../../support/form.js';
import {petsWith, taggedBy} from '../../support/pets.js';
import {objectOf, STRING} from '../../support/schemas.js';

const animal = (kind, properties) => objectOf({kind: {const: kind}, ...properties}, {required: ['kind']});

describe('choosing another branch', () => {
  const common = () => ({id: {type: 'integer', readOnly: true}, name: {type: 'string'}});

  it('carries over what both declare', () => {
    const oneOf = [animal('cat', {...common(), lives: {type: 'integer'}}), animal('dog', common())];
    const form = formFor({oneOf}, {kind: 'cat', id: 7, name: 'Tom', lives: 9});
    chooseBranch(form.field(''), 'Dog');
    assert.deepEqual(form.value, {kind: 'dog', id: 7, name: 'Tom'});
    fill(form.field('/name'), 'Rex');
    chooseBranch(form.field(''), 'Cat');
    assert.equal(JSON.stringify(form.value), '{"kind":"cat","id":7,"name":"Rex","lives":9}');
  });

  it('leaves behind what does not fit, a password, and an untouched default', () => {
    const oneOf = [
      animal('cat', {
        size: {type: 'integer'},
        code: {type: 'string', format: 'password'},
        home: objectOf({city: {type: 'string'}, flap: {type: 'boolean'}}),
      }),
      animal('dog', {
        size: {type: 'integer', maximum: 5},
        code: {type: 'string'},
        home: objectOf({city: {type: 'string'}}),
        sound: {default: 'woof'},
      }),
      animal('cow', {sound: {default: 'moo'}}),
    ];
    const loaded = {kind: 'cat', size: 9, code: 's', home: {city: 'Bern', flap: true}};
    const form = formFor({oneOf}, loaded);
    chooseBranch(form.field(''), 'Dog');
    assert.deepEqual(form.value, {kind: 'dog', home: {city: 'Bern'}, sound: 'woof'});
    fill(form.field('/size'), '3');
    chooseBranch(form.field(''), 'Cow');
    assert.deepEqual(form.value, {kind: 'cow', sound: 'moo'});
    chooseBranch(form.field(''), 'Cat');
    assert.deepEqual(form.value, loaded);
  });

  for (const {tags, keys} of [
    {tags: [1, 2]},
    {tags: [true, false], keys: ['True', 'False']},
    {tags: ['Old', 'New'], keys: ['old', 'new']},
  ]) {
    it(`stores the branch’s own tag ${tags[1]}`, () => {
      const form = formFor(taggedBy(tags, keys));
      chooseBranch(form.field(''), 'New');
      assert.deepEqual([form.value, form.issues], [{v: tags[1]}, []]);
      chooseBranch(form.field(''), 'Old');
      assert.deepEqual([form.value, form.issues], [{v: tags[0]}, []]);
    });
  }
});

describe('a discriminator', () => {
  const pets = petsWith({mapping: {dog: 'Dog'}});

  it('offers the subtypes that its mapping leaves out, by their own names', () => {
    const form = formFor(pets, {petType: 'dog', name: 'Rex'}, {ref: 'Pet'});
    assert.deepEqual(branchLabels(form.field('')), ['Dog', 'Cat', 'Other']);
    assert.equal(form.field('').choosers[0].isOptional, false);
    chooseBranch(form.field(''), 'Cat');
    fill(form.field('/lives'), '9');
    assert.deepEqual([form.value, form.issues], [{petType: 'Cat', name: 'Rex', lives: 9}, []]);
  });

  it('tags a subtype that is asked for by name', () => {
    assert.deepEqual(formFor(pets, undefined, {ref: 'Dog'}).value, {petType: 'dog'});
  });

  it('tags a subtype that a oneOf lists, with one chooser', () => {
    const form = formFor(pets, undefined, {ref: 'Either'});
    chooseBranch(form.field(''), 'Dog');
    assert.deepEqual(form.value, {petType: 'dog'});
    assert.deepEqual(
      form.field('').choosers.map(({tagPointer}) => tagPointer),
      ['/petType'],
    );
  });

  it('stores a number where the tag is one', () => {
    const numbered = petsWith({mapping: {1: 'Cat', 2: 'Dog', 3: 'Other'}}, {type: 'integer'});
    const form = formFor(numbered, undefined, {ref: 'Pet'});
    chooseBranch(form.field(''), 'Dog');
    assert.deepEqual([form.value, form.issues], [{petType: 2}, []]);
  });
});

describe('two unions of one object', () => {
  it('each keep their data as the other changes', () => {
    const titled = (title, name) => objectOf({[name]: STRING}, {title, required: [name]});
    const delivery = {oneOf: [titled('Post', 'street'), titled('Pickup', 'shop')]};
    const payment = {oneOf: [titled('Card', 'number'), titled('Bank', 'iban')]};
    const form = formFor({allOf: [delivery, payment]}, {street: 's', number: '1'});
    chooseBranch(form.field('').choosers[1], 'Bank');
    assert.deepEqual(form.value, {street: 's'});
  });
});
