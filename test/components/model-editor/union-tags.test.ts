import {expect} from '@open-wc/testing';
import {choose, deep, deepAll, shownError, shownText, textOf, warningsOf} from '../../support/browser.js';
import {displayFor, editorFor, objectOf, STRING} from '../../support/editor.js';
import {petsWith} from '../../support/pets.js';
const chosen = (root) => textOf(deep(root, 'select').selectedOptions[0]);
const animal = (kind, properties, more = {}) =>
  objectOf({kind: {const: kind}, ...properties}, {required: ['kind'], ...more});

describe('choosing another branch', () => {
  it('asks for a choice that has not been made', async () => {
    const oneOf = [objectOf({a: STRING}, {required: ['a']}), objectOf({b: STRING}, {required: ['b']})];
    const {save, summary} = await editorFor(objectOf({pet: {oneOf}}), {pet: {}});
    await save();
    expect(summary()).to.deep.equal(['Pet: This field is required']);
  });
});

describe('a discriminator', () => {
  const pets = petsWith({mapping: {dog: 'Dog'}});

  it('shows, flags and keeps a tag that names no subtype', async () => {
    const {editor, at} = await editorFor(pets, {petType: 'zzz', name: 'Rex'}, {schemaRef: 'Pet'});
    expect([chosen(at('/petType')), shownError(at('/petType'))]).to.deep.equal([
      'zzz',
      'Choose one of the options',
    ]);
    await choose(at('/petType'), 'Dog');
    expect([editor.value, editor.issues]).to.deep.equal([{petType: 'dog', name: 'Rex'}, []]);
  });

  it('takes any other tag for its default type', async () => {
    const value = {petType: 'zzz', note: 'n'};
    const {editor, at} = await editorFor(petsWith({defaultMapping: 'Other'}), value, {schemaRef: 'Pet'});
    expect([shownText(at('/petType')), shownText(at('/note')), editor.issues]).to.deep.equal([
      'zzz',
      'n',
      [],
    ]);
  });
});

describe('the names of choices', () => {
  const titled = (title, name) => objectOf({[name]: STRING}, {title, required: [name]});
  const delivery = {oneOf: [titled('Post', 'street'), titled('Pickup', 'shop')]};
  const payment = {oneOf: [titled('Card', 'number'), titled('Bank', 'iban')]};
  const labels = (editor) => deepAll(editor, '[part~=chooser] label:not([data-unseen])').map(textOf);

  it('differ for two unions of one object', async () => {
    const {editor} = await editorFor(objectOf({order: {allOf: [delivery, {title: 'Payment', ...payment}]}}));
    expect(labels(editor)).to.deep.equal(['Post or Pickup', 'Payment']);
  });

  it('stand for the tag in a display, also in a table', async () => {
    const item = {oneOf: [animal('cc', {}, {title: 'Credit card'}), animal('bank_transfer', {})]};
    const {at} = await displayFor(
      objectOf({one: item, many: {type: 'array', 'x-template': 'table', items: item}}),
      {
        one: {kind: 'cc'},
        many: [{kind: 'bank_transfer'}],
      },
    );
    expect(['/one/kind', '/many/0/kind'].map((path) => textOf(deep(at(path), '[part=text]')))).to.deep.equal([
      'Credit card',
      'Bank Transfer',
    ]);
  });
});

describe('an overlay', () => {
  const overlay = {'/x': {title: 'Renamed'}};
  const labelOfX = async (schema, value, more = {}) => {
    let label;
    const warnings = await warningsOf(async () => {
      const {at} = await editorFor(schema, value, {overlay, ...more});
      label = textOf(deep(at('/x'), 'label'));
    });
    return [label, warnings];
  };

  for (const keyword of ['dependencies', 'dependentSchemas']) {
    it(`reaches a property under ${keyword}`, async () => {
      const schema = objectOf({a: STRING}, {[keyword]: {a: {allOf: [{properties: {x: STRING}}]}}});
      expect(await labelOfX(schema, {a: '1'})).to.deep.equal(['Renamed', []]);
    });
  }

  it('reaches a property of a subtype', async () => {
    const pets = petsWith({});
    pets.components.schemas.Cat.allOf[1].properties.x = STRING;
    expect(await labelOfX(pets, {petType: 'Cat'}, {schemaRef: 'Pet'})).to.deep.equal(['Renamed', []]);
  });
});
