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
  shownText,
  textOf,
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

  it('is driven by text that is typed letter by letter, and by a number’s range', async () => {
    const ages = [when({age: {maximum: 17}, guardian: STRING}), when({age: {minimum: 18}, job: STRING})];
    const {editor, at, paths} = await editorFor(
      objectOf({pay: STRING, age: {type: 'integer'}}, {dependencies: {pay: {oneOf: branches}}, oneOf: ages}),
    );
    await fill(at('/pay'), 'card');
    await press('Tab');
    await type('1');
    expect(paths()).to.deep.equal(['', '/pay', '/age', '/guardian', '/number']);
    await type('9');
    expect([editor.value, paths()]).to.deep.equal([
      {pay: 'card', age: 19},
      ['', '/pay', '/age', '/job', '/number'],
    ]);
  });

  it('is driven by a field of a nested object', async () => {
    const within = (land) => ({address: when({land: {const: land}})});
    const {editor, at, paths} = await editorFor(
      objectOf(
        {address: objectOf({land: {enum: ['CH', 'NO']}})},
        {oneOf: [when({...within('CH'), canton: STRING}), when({...within('NO'), fylke: STRING})]},
      ),
    );
    await choose(at('/address/land'), 'NO');
    expect([paths().at(-1), await offered(at('/address/land')), choosers(editor).length]).to.deep.equal([
      '/fylke',
      ['CH', 'NO'],
      0,
    ]);
  });

  const places = objectOf({
    land: {enum: ['CH', 'NO', 'SE']},
    city: {enum: ['Bern', 'Zug', 'Oslo', 'Bergen']},
  });
  for (const [spelling, norway] of Object.entries({enum: {enum: ['Oslo']}, const: {const: 'Oslo'}})) {
    const oneOf = [
      when({land: {enum: ['CH']}, city: {enum: ['Bern', 'Zug']}}),
      when({land: {enum: ['NO']}, city: norway}),
    ];
    for (const [place, rule] of Object.entries({
      dependency: {dependencies: {land: {oneOf}}},
      union: {oneOf},
    })) {
      it(`narrows the next field by a ${place} with ${spelling}, and flags a stale value there`, async () => {
        const {editor, at} = await editorFor({...places, ...rule});
        await choose(at('/land'), 'CH');
        expect(await offered(at('/city'))).to.deep.equal(['Bern', 'Zug']);
        await choose(at('/city'), 'Zug');
        await choose(at('/land'), 'NO');
        expect([editor.value, editor.issues.map(({path}) => path)]).to.deep.equal([
          {land: 'NO', city: 'Zug'},
          [['city']],
        ]);
        expect([shownError(at('/land')), !!shownError(at('/city'))]).to.deep.equal([null, true]);
        await choose(at('/city'), 'Oslo');
        expect([await offered(at('/city')), editor.issues]).to.deep.equal([['Oslo'], []]);
        await choose(at('/land'), 'SE');
        expect(editor.issues.map(({path}) => path)).to.deep.equal([['land']]);
      });
    }
  }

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

  it('leaves a field its options where an if narrows the field that it tests', async () => {
    const {at} = await editorFor(
      objectOf(properties, {
        if: when({pay: {const: 'card'}}, {required: ['pay']}),
        then: when({pay: {enum: ['card']}}),
        else: when({pay: {enum: ['cash']}}),
      }),
    );
    await choose(at('/pay'), 'Card');
    expect(await offered(at('/pay'))).to.deep.equal(['Cash', 'Card']);
  });
});

describe('fields that an edit brings in', () => {
  const extras = when({note: {...STRING, default: 'Enjoy'}, wrap: BOOLEAN}, {required: ['wrap']});
  const gift = objectOf(
    {gift: BOOLEAN},
    {if: when({gift: {const: true}}, {required: ['gift']}), then: extras},
  );
  const flip = (wrapper) => click(controlIn(wrapper));

  for (const [name, schema] of Object.entries({
    'an if': gift,
    'an if with no required': {...gift, if: when({gift: {const: true}})},
    'a dependency': objectOf({gift: BOOLEAN}, {dependentSchemas: {gift: extras}}),
  })) {
    it(`get their defaults from ${name}`, async () => {
      const {editor, at} = await editorFor(schema);
      expect([editor.issues, at('/note')]).to.deep.equal([[], null]);
      await flip(at('/gift'));
      expect([editor.value, editor.issues]).to.deep.equal([{gift: true, note: 'Enjoy', wrap: false}, []]);
    });
  }

  it('stay cleared once a person has cleared them', async () => {
    const {editor, at} = await editorFor(gift, {gift: false});
    await flip(at('/gift'));
    await fill(at('/note'), '');
    await flip(at('/gift'));
    expect(editor.value).to.deep.equal({gift: false});
    await flip(at('/gift'));
    expect(editor.value).to.deep.equal({gift: true, wrap: false});
  });

  it('add nothing to loaded data', async () => {
    const {editor, at} = await editorFor(gift, {gift: true, wrap: true});
    await flip(at('/gift'));
    await flip(at('/gift'));
    expect(editor.value).to.deep.equal({gift: true, wrap: true});
  });

  it('get them within an optional object, a new row, and where a default switches the condition on', async () => {
    const preset = {...gift, properties: {gift: {...BOOLEAN, default: true}}};
    const {editor, at, push} = await editorFor(objectOf({box: gift, rows: {type: 'array', items: preset}}));
    await flip(at('/box/gift'));
    await push('Add item');
    const full = {gift: true, note: 'Enjoy', wrap: false};
    expect(editor.value).to.deep.equal({box: full, rows: [full]});
  });

  it('give a switch that becomes required its answer, and take it back', async () => {
    const {editor, at} = await editorFor(
      {...gift, properties: {gift: BOOLEAN, wrap: BOOLEAN}, then: {required: ['wrap']}},
      {gift: false},
    );
    await flip(at('/gift'));
    expect(editor.value).to.deep.equal({gift: true, wrap: false});
    await flip(at('/gift'));
    expect(editor.value).to.deep.equal({gift: false});
  });
});

describe('an if whose field has no value yet', () => {
  const twoWays = (a, b, k = {enum: ['a', 'b']}) =>
    objectOf(
      {k},
      {
        allOf: [
          {if: when({k: {const: 'a'}}), then: a},
          {if: when({k: {const: 'b'}}), then: b},
        ],
      },
    );
  const schema = twoWays(when({x: STRING}, {required: ['x']}), when({x: {type: 'integer'}}));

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

  it('lets each condition keep its own value under one name', async () => {
    const {editor, at} = await editorFor(schema, {});
    await choose(at('/k'), 'A');
    await fill(at('/x'), 'text');
    await choose(at('/k'), 'B');
    expect([editor.value, shownText(at('/x'))]).to.deep.equal([{k: 'b'}, '']);
    await fill(at('/x'), '7');
    await choose(at('/k'), 'A');
    expect(editor.value).to.deep.equal({k: 'a', x: 'text'});
    await choose(at('/k'), 'B');
    expect(editor.value).to.deep.equal({k: 'b', x: 7});
  });

  it('follows each condition’s default until a person types', async () => {
    const {editor, at} = await editorFor(twoWays(when({x: {default: 1}}), when({x: {default: 2}})));
    await choose(at('/k'), 'A');
    await choose(at('/k'), 'B');
    expect(editor.value).to.deep.equal({k: 'b', x: 2});
  });

  it('goes by the field’s default, and keeps loaded data in sight', async () => {
    const [a, b] = [when({x: STRING}), when({y: STRING})];
    const byDefault = await editorFor(twoWays(a, b, {enum: ['a', 'b'], default: 'b'}), {});
    const withData = await editorFor(twoWays(a, b), {x: '1'});
    expect([byDefault.paths(), withData.paths()]).to.deep.equal([
      ['', '/k', '/y'],
      ['', '/k', '/x'],
    ]);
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

  it('starts unticked in a branch that is chosen', async () => {
    const oneOf = [
      objectOf({kind: {const: 'free'}}, {required: ['kind']}),
      objectOf({kind: {const: 'paid'}, agree: {const: true}}, {required: ['kind', 'agree']}),
    ];
    const {editor} = await editorFor({oneOf});
    await choose(editor, 'Paid');
    expect(editor.value).to.deep.equal({kind: 'paid', agree: false});
  });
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

  it('refuse both, on the last of them', async () => {
    const {at, save, editor} = await editorFor(contact({oneOf: either}), {email: 'a', phone: '1'});
    await save();
    expect(shownError(at('/phone'))).to.equal('Fill in Email or Phone, not both');
    await fill(at('/email'), '');
    expect(editor.issues).to.deep.equal([]);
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

  it('give a field to a name that only they mention', async () => {
    const {paths} = await editorFor(objectOf({name: STRING}, {anyOf: either}));
    expect(paths()).to.deep.equal(['', '/name', '/email', '/phone']);
  });
});

describe('data that the schema refuses and has no field for', () => {
  const texts = {type: 'object', propertyNames: {enum: ['en', 'de']}, additionalProperties: STRING};

  for (const [rule, schema] of Object.entries({
    propertyNames: texts,
    'a pattern for names': objectOf({en: STRING}, {propertyNames: {pattern: '^e'}}),
    maxProperties: objectOf({en: STRING}, {maxProperties: 1}),
    not: objectOf({en: STRING}, {not: {required: ['fr']}}),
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

  it('does not block a submit where it is read-only and as it was loaded', async () => {
    const {editor, form, save} = await editorFor(
      objectOf({id: {type: 'integer', minimum: 1, readOnly: true}}),
      {id: 0},
    );
    await save();
    expect([form.submissions.length, editor.issues.map(({keyword}) => keyword)]).to.deep.equal([
      1,
      ['minimum'],
    ]);
  });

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

  it('has a field for each key that is listed as a number, with its name', async () => {
    const propertyNames = {type: 'integer', enum: [0, 2], 'x-enumNames': ['Low', 'High']};
    const {editor, at, paths} = await editorFor({...texts, propertyNames});
    await fill(at('/2'), 'x');
    expect([paths(), textOf(deep(at('/0'), 'label'))]).to.deep.equal([['', '/0', '/2'], 'Low']);
    expect([editor.value, editor.issues]).to.deep.equal([{2: 'x'}, []]);
  });
});
