import {expect} from '@open-wc/testing';
import {
  choose,
  deep,
  deepAll,
  fill,
  shownError,
  shownText,
  textOf,
  warningsOf,
} from '../../support/browser.js';
import {displayFor, editorFor, objectOf, STRING} from '../../support/editor.js';
import {petsWith, taggedBy} from '../../support/pets.js';

const offered = (root) => [...deep(root, 'select').options].filter(({hidden}) => !hidden).map(textOf);
const chosen = (root) => textOf(deep(root, 'select').selectedOptions[0]);
const animal = (kind, properties, more = {}) =>
  objectOf({kind: {const: kind}, ...properties}, {required: ['kind'], ...more});

describe('choosing another branch', () => {
  const common = () => ({id: {type: 'integer', readOnly: true}, name: {type: 'string'}});

  it('carries over what both declare', async () => {
    const oneOf = [animal('cat', {...common(), lives: {type: 'integer'}}), animal('dog', common())];
    const {editor, at} = await editorFor({oneOf}, {kind: 'cat', id: 7, name: 'Tom', lives: 9});
    await choose(at('/kind'), 'Dog');
    expect(editor.value).to.deep.equal({kind: 'dog', id: 7, name: 'Tom'});
    await fill(at('/name'), 'Rex');
    await choose(at('/kind'), 'Cat');
    expect(JSON.stringify(editor.value)).to.equal('{"kind":"cat","id":7,"name":"Rex","lives":9}');
  });

  it('leaves behind what does not fit, a password, and an untouched default', async () => {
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
    const {editor, at} = await editorFor({oneOf}, loaded);
    await choose(at('/kind'), 'Dog');
    expect(editor.value).to.deep.equal({kind: 'dog', home: {city: 'Bern'}, sound: 'woof'});
    await fill(at('/size'), '3');
    await choose(at('/kind'), 'Cow');
    expect(editor.value).to.deep.equal({kind: 'cow', sound: 'moo'});
    await choose(at('/kind'), 'Cat');
    expect(editor.value).to.deep.equal(loaded);
  });

  for (const [tags, keys] of [
    [[1, 2]],
    [
      [true, false],
      ['True', 'False'],
    ],
    [
      ['Old', 'New'],
      ['old', 'new'],
    ],
  ]) {
    it(`stores the branch’s own tag ${tags[1]}`, async () => {
      const {editor} = await editorFor(taggedBy(tags, keys));
      await choose(editor, 'New');
      expect([editor.value, editor.issues]).to.deep.equal([{v: tags[1]}, []]);
      await choose(editor, 'Old');
      expect([editor.value, editor.issues]).to.deep.equal([{v: tags[0]}, []]);
    });
  }

  it('asks for a choice that has not been made', async () => {
    const oneOf = [objectOf({a: STRING}, {required: ['a']}), objectOf({b: STRING}, {required: ['b']})];
    const {save, summary} = await editorFor(objectOf({pet: {oneOf}}), {pet: {}});
    await save();
    expect(summary()).to.deep.equal(['Pet: This field is required']);
  });
});

describe('a discriminator', () => {
  const pets = petsWith({mapping: {dog: 'Dog'}});

  it('offers the subtypes that its mapping leaves out, by their own names', async () => {
    const {editor, at} = await editorFor(pets, {petType: 'dog', name: 'Rex'}, {schemaRef: 'Pet'});
    expect(offered(at('/petType'))).to.deep.equal(['Dog', 'Cat', 'Other']);
    await choose(at('/petType'), 'Cat');
    await fill(at('/lives'), '9');
    expect([editor.value, editor.issues]).to.deep.equal([{petType: 'Cat', name: 'Rex', lives: 9}, []]);
  });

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

  it('tags a subtype that is asked for by name, or that a oneOf lists', async () => {
    expect((await editorFor(pets, undefined, {schemaRef: 'Dog'})).editor.value).to.deep.equal({
      petType: 'dog',
    });
    const {editor} = await editorFor(pets, undefined, {schemaRef: 'Either'});
    await choose(editor, 'Dog');
    expect([editor.value, deepAll(editor, 'select').length]).to.deep.equal([{petType: 'dog'}, 1]);
  });

  it('stores a number where the tag is one', async () => {
    const numbered = petsWith({mapping: {1: 'Cat', 2: 'Dog', 3: 'Other'}}, {type: 'integer'});
    const {editor} = await editorFor(numbered, undefined, {schemaRef: 'Pet'});
    await choose(editor, 'Dog');
    expect([editor.value, editor.issues]).to.deep.equal([{petType: 2}, []]);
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

  it('let each union keep its data as the other changes', async () => {
    const {editor} = await editorFor({allOf: [delivery, payment]}, {street: 's', number: '1'});
    await choose(deepAll(editor, '[part~=chooser]')[1], 'Bank');
    expect(editor.value).to.deep.equal({street: 's'});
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
