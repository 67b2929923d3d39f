import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {bindForm, validate} from '../../../src/core.js';
import {petsWith} from '../../support/pets.js';

const bound = (discriminator, post) => {
  const {value, issues} = bindForm(petsWith(discriminator), new URLSearchParams(post), {ref: 'Pet'});
  return [value, issues.map(({keyword, path}) => `${keyword}@${path.join()}`)];
};

describe('a post for a base type', () => {
  const mapping = {dog: 'Dog'};

  it('keeps the fields of a subtype that the mapping leaves out', () =>
    assert.deepEqual(bound({mapping}, 'petType=Cat&lives=9'), [{petType: 'Cat', lives: 9}, []]));

  it('has an issue for a tag that names no subtype', () =>
    assert.deepEqual(bound({mapping}, 'petType=zzz'), [{petType: 'zzz'}, ['enum@petType']]));

  it('has an issue for the name of a subtype that is mapped, whose fields are not bound', () =>
    assert.deepEqual(bound({mapping}, 'petType=Dog&bark=x'), [{petType: 'Dog'}, ['enum@petType']]));

  it('tells subtypes apart by name where each repeats the list of all tags', () => {
    const pets = petsWith({});
    for (const name of ['Cat', 'Dog'])
      pets.components.schemas[name].allOf[1].properties.petType = {enum: ['Cat', 'Dog']};
    assert.deepEqual(bindForm(pets, new URLSearchParams('petType=Cat&lives=9'), {ref: 'Pet'}).value, {
      petType: 'Cat',
      lives: 9,
    });
  });

  it('keeps the fields of the default type under any other tag', () =>
    assert.deepEqual(bound({mapping, defaultMapping: 'Other'}, 'petType=zzz&note=n'), [
      {petType: 'zzz', note: 'n'},
      [],
    ]));
});

describe('a tag that the base type does not map', () => {
  it('passes where the base has no mapping, as a union or a subtype may name it', () =>
    assert.deepEqual(validate(petsWith({}), {petType: 'cat'}, {ref: 'Cat'}), []));

  it('passes where a subtype declares it, or maps it to one of its own', () => {
    const pets = petsWith({mapping: {dog: 'Dog'}});
    const {Cat, Dog} = pets.components.schemas;
    Cat.allOf[1].properties.petType = {enum: ['cat']};
    Dog.discriminator = {propertyName: 'petType', mapping: {pug: 'Other'}};
    assert.deepEqual(
      ['cat', 'pug'].flatMap((petType) => validate(pets, {petType}, {ref: 'Pet'})),
      [],
    );
  });
});

describe('a tag that a union maps', () => {
  it('passes the discriminator of its branches’ base type', () => {
    const pets = petsWith({});
    pets.components.schemas.Either.discriminator = {propertyName: 'petType', mapping: {cat: 'Cat'}};
    assert.deepEqual(validate(pets, {petType: 'cat'}, {ref: 'Either'}), []);
  });
});
