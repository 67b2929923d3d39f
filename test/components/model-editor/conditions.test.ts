import {expect} from '@open-wc/testing';
import {
  choose,
  click,
  controlIn,
  deep,
  deepAll,
  fill,
  focused,
  posted,
  press,
  shownError,
  type,
} from '../../support/browser.js';
import {offered} from '../../support/choices.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const BOOLEAN = {type: 'boolean'};
const choosers = (editor) => deepAll(editor, '[part~=chooser]');
const when = (properties, more = {}) => ({properties, ...more});

describe('a union that the fields beside it decide', () => {
  const branches = [when({pay: {const: 'cash'}}), when({pay: {const: 'card'}, number: STRING})];
  const properties = {name: STRING, pay: {enum: ['cash', 'card']}};

  for (const [place, rule] of Object.entries({
    dependencies: {dependencies: {pay: {oneOf: branches}}},
    dependentSchemas: {dependentSchemas: {pay: {anyOf: branches}}},
    'a reference': {dependencies: {pay: {$ref: '#/$defs/Pay'}}, $defs: {Pay: {oneOf: branches}}},
    then: {if: {required: ['pay']}, then: {oneOf: branches}},
    allOf: {allOf: [{oneOf: branches}]},
    'the object itself': {oneOf: branches},
  })) {
    it(`leaves the field its control, place, focus and options, under ${place}`, async () => {
      const {editor, at, paths} = await editorFor(objectOf(properties, rule));
      const select = controlIn(at('/pay'));
      await fill(at('/name'), 'Ada');
      await press('Tab');
      await type('card');
      expect([editor.value, paths()]).to.deep.equal([
        {name: 'Ada', pay: 'card'},
        ['', '/name', '/pay', '/number'],
      ]);
      expect([focused() === select, choosers(editor).length]).to.deep.equal([true, 0]);
      expect(await offered(at('/pay'))).to.deep.equal(['Cash', 'Card']);
      await fill(at('/number'), '4');
      await choose(at('/pay'), 'Cash');
      expect(editor.value).to.deep.equal({name: 'Ada', pay: 'cash'});
      await choose(at('/pay'), 'Card');
      expect([editor.value.number, editor.issues]).to.deep.equal(['4', []]);
    });
  }

  it('is driven by a switch', async () => {
    const oneOf = [
      when({pets: {const: false}}),
      when({pets: {enum: [true]}, age: STRING}, {required: ['age']}),
    ];
    const {editor, at, paths} = await editorFor(objectOf({pets: BOOLEAN}, {dependencies: {pets: {oneOf}}}));
    const toggle = controlIn(at('/pets'));
    toggle.focus();
    await press('Space');
    expect([paths(), editor.issues.map(({path}) => path)]).to.deep.equal([['', '/pets', '/age'], [['age']]]);
    await press('Space');
    expect([editor.value, paths(), focused() === toggle]).to.deep.equal([{pets: false}, ['', '/pets'], true]);
  });

  it('is driven by text that is typed letter by letter', async () => {
    const {editor, at, paths} = await editorFor(
      objectOf({pay: STRING}, {dependencies: {pay: {oneOf: branches}}}),
    );
    await fill(at('/pay'), 'card');
    expect([editor.value, paths(), choosers(editor).length]).to.deep.equal([
      {pay: 'card'},
      ['', '/pay', '/number'],
      0,
    ]);
  });

  it('offers a choice among the branches that the field leaves', async () => {
    const oneOf = [
      branches[0],
      when({pay: {const: 'card'}, number: STRING}, {title: 'New card', required: ['number']}),
      when({pay: {const: 'card'}, token: STRING}, {title: 'Saved card', required: ['token']}),
    ];
    const {editor, at} = await editorFor(objectOf(properties, {dependencies: {pay: {oneOf}}}));
    await choose(at('/pay'), 'Card');
    expect(focused()).to.equal(controlIn(at('/pay')));
    await choose(choosers(editor)[0], 'Saved card');
    await fill(at('/token'), 't');
    expect([editor.value, editor.issues]).to.deep.equal([{pay: 'card', token: 't'}, []]);
  });
});

describe('an if whose field has no value yet', () => {
  const allOf = [
    {if: when({k: {const: 'a'}}), then: when({x: STRING}, {required: ['x']})},
    {if: when({k: {const: 'b'}}), then: when({x: {type: 'integer'}})},
  ];
  const schema = objectOf({k: {enum: ['a', 'b']}}, {allOf});

  it('shows no fields, keeps the verdict, and says which field comes first', async () => {
    const {editor, at, paths, save, form} = await editorFor(schema, {});
    expect([paths(), editor.issues.map(({path, keyword}) => [path, keyword])]).to.deep.equal([
      ['', '/k'],
      [[['x'], 'required']],
    ]);
    await save();
    expect([form.submissions, shownError(at('/k'))]).to.deep.equal([[], 'Fill in K first']);
    expect(focused()).to.equal(controlIn(at('/k')));
  });
});

describe('a box that must be ticked', () => {
  for (const agree of [
    {enum: [true]},
    {type: 'boolean', enum: [true]},
    {oneOf: [{const: true}]},
    {anyOf: [{const: true, title: 'I agree'}]},
    {allOf: [{enum: [true]}]},
  ]) {
    it(`starts unticked as ${JSON.stringify(agree)}`, async () => {
      const {editor, at, save, form} = await editorFor(objectOf({agree}, {required: ['agree']}));
      expect([editor.value, posted(form), shownError(editor)]).to.deep.equal([
        {agree: false},
        [['agree', 'false']],
        null,
      ]);
      await save();
      expect([form.submissions, shownError(editor)]).to.deep.equal([[], 'Accept this to continue']);
      await click(deep(at('/agree'), '[part~=checkbox]'));
      expect([editor.value, editor.issues]).to.deep.equal([{agree: true}, []]);
    });
  }
});

describe('rules about which fields are filled in', () => {
  const either = [{required: ['email']}, {required: ['phone']}];
  const contact = (rule, more = {}) => objectOf({name: STRING, email: STRING, phone: STRING, ...more}, rule);

  it('ask for either field, on the first of them', async () => {
    const {at, save, summary, editor} = await editorFor(contact({anyOf: either}));
    await save();
    expect(summary()).to.deep.equal(['Email: Fill in either Email or Phone']);
    expect(focused()).to.equal(controlIn(at('/email')));
    await fill(at('/phone'), '1');
    expect(shownError(editor)).to.equal(null);
  });

  it('give a switch that has to go a Remove button', async () => {
    const {editor, save, push} = await editorFor(
      contact({not: {required: ['email', 'post']}}, {post: BOOLEAN}),
      {
        email: 'a',
        post: false,
      },
    );
    await save();
    await push('Remove Post');
    expect([editor.value, editor.issues]).to.deep.equal([{email: 'a'}, []]);
    await push('Undo');
    expect(editor.value).to.deep.equal({email: 'a', post: false});
  });
});

describe('data that the schema refuses and has no field for', () => {
  const texts = {type: 'object', propertyNames: {enum: ['en', 'de']}, additionalProperties: STRING};

  for (const [rule, schema] of Object.entries({
    propertyNames: texts,
    'a table’s row': {
      type: 'array',
      'x-template': 'table',
      items: objectOf({en: STRING}, {additionalProperties: false}),
    },
  })) {
    it(`gets a row with Remove under ${rule}`, async () => {
      const wrap = (value) => (schema.items ? [value] : value);
      const {editor, save, push, form} = await editorFor(schema, wrap({en: 'a', fr: 'b'}));
      await save();
      await push('Remove fr');
      await save();
      expect([editor.value, form.submissions.length]).to.deep.equal([wrap({en: 'a'}), 1]);
    });
  }

  it('can be removed where a server wrote null for an optional property', async () => {
    const {editor, save, push} = await editorFor(objectOf({note: STRING, texts}), {note: null, texts: null});
    await save();
    await push('Remove Note');
    await push('Remove Texts');
    expect([editor.value, editor.issues]).to.deep.equal([{}, []]);
  });

  it('is added by a button where it is required and has nothing to enter', async () => {
    const {editor, save, push} = await editorFor(objectOf({none: {type: 'null'}}, {required: ['none']}), {});
    await save();
    await push('Add None');
    expect([editor.value, editor.issues]).to.deep.equal([{none: null}, []]);
  });
});
