import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {
  choose,
  chooseBranch,
  fill,
  formFor,
  issueKeywords,
  issuePaths,
  optionLabels,
  pointersOf,
  save,
  shownErrors,
  toggle,
} from '../../support/form.js';
import {BOOLEAN, objectOf, STRING} from '../../support/schemas.js';

const when = (properties, more = {}) => ({properties, ...more});

describe('a union that the fields beside it decide', () => {
  const branches = [when({pay: {const: 'cash'}}), when({pay: {const: 'card'}, number: STRING})];
  const properties = {name: STRING, pay: {enum: ['cash', 'card']}};

  it('is driven by text that is typed letter by letter, and by a number’s range', () => {
    const ages = [when({age: {maximum: 17}, guardian: STRING}), when({age: {minimum: 18}, job: STRING})];
    const form = formFor(
      objectOf({pay: STRING, age: {type: 'integer'}}, {dependencies: {pay: {oneOf: branches}}, oneOf: ages}),
    );
    fill(form.field('/pay'), 'card');
    form.field('/age').setText('1');
    assert.deepEqual(pointersOf(form), ['', '/pay', '/age', '/guardian', '/number']);
    form.field('/age').setText('19');
    assert.deepEqual(form.value, {pay: 'card', age: 19});
    assert.deepEqual(pointersOf(form), ['', '/pay', '/age', '/job', '/number']);
  });

  it('is driven by a field of a nested object', () => {
    const within = (land) => ({address: when({land: {const: land}})});
    const form = formFor(
      objectOf(
        {address: objectOf({land: {enum: ['CH', 'NO']}})},
        {oneOf: [when({...within('CH'), canton: STRING}), when({...within('NO'), fylke: STRING})]},
      ),
    );
    choose(form.field('/address/land'), 'NO');
    assert.equal(pointersOf(form).at(-1), '/fylke');
    assert.deepEqual(optionLabels(form.field('/address/land')), ['CH', 'NO']);
    assert.deepEqual([form.field('').choosers, form.field('/address').choosers], [[], []]);
  });

  it('does not show a password in another branch’s plain input', () => {
    const oneOf = [
      when({pay: {const: 'cash'}, code: {...STRING}}),
      when({pay: {const: 'card'}, code: {...STRING, format: 'password'}}),
    ];
    const form = formFor(objectOf(properties, {dependencies: {pay: {oneOf}}}), {
      pay: 'card',
      code: 'hunter2',
    });
    choose(form.field('/pay'), 'Cash');
    assert.deepEqual(form.value, {pay: 'cash'});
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
      it(`narrows the next field by a ${place} with ${spelling}, and flags a stale value there`, () => {
        const form = formFor({...places, ...rule});
        choose(form.field('/land'), 'CH');
        assert.deepEqual(optionLabels(form.field('/city')), ['Bern', 'Zug']);
        choose(form.field('/city'), 'Zug');
        choose(form.field('/land'), 'NO');
        assert.deepEqual([form.value, issuePaths(form)], [{land: 'NO', city: 'Zug'}, [['city']]]);
        assert.deepEqual(Object.keys(shownErrors(form)), ['/city']);
        choose(form.field('/city'), 'Oslo');
        assert.deepEqual([optionLabels(form.field('/city')), form.issues], [['Oslo'], []]);
        choose(form.field('/land'), 'SE');
        assert.deepEqual(issuePaths(form), [['land']]);
      });
    }
  }

  it('leaves a field its options where an if narrows the field that it tests', () => {
    const form = formFor(
      objectOf(properties, {
        if: when({pay: {const: 'card'}}, {required: ['pay']}),
        then: when({pay: {enum: ['card']}}),
        else: when({pay: {enum: ['cash']}}),
      }),
    );
    choose(form.field('/pay'), 'Card');
    assert.deepEqual(optionLabels(form.field('/pay')), ['Cash', 'Card']);
  });
});

describe('fields that an edit brings in', () => {
  const extras = when({note: {...STRING, default: 'Enjoy'}, wrap: BOOLEAN}, {required: ['wrap']});
  const gift = objectOf(
    {gift: BOOLEAN},
    {if: when({gift: {const: true}}, {required: ['gift']}), then: extras},
  );
  const full = {gift: true, note: 'Enjoy', wrap: false};

  for (const [name, schema, start] of [
    ['an if', gift, {}],
    ['an if with no required', {...gift, if: when({gift: {const: true}})}, {gift: false}],
    ['a dependency', objectOf({gift: BOOLEAN}, {dependentSchemas: {gift: extras}}), {}],
  ]) {
    it(`get their defaults from ${name}`, () => {
      const form = formFor(schema);
      assert.deepEqual([form.value, form.issues, pointersOf(form)], [start, [], ['', '/gift']]);
      toggle(form.field('/gift'));
      assert.deepEqual([form.value, form.issues], [full, []]);
    });
  }

  it('stay cleared once a person has cleared them', () => {
    const form = formFor(gift, {gift: false});
    toggle(form.field('/gift'));
    fill(form.field('/note'), '');
    toggle(form.field('/gift'));
    assert.deepEqual(form.value, {gift: false});
    toggle(form.field('/gift'));
    assert.deepEqual(form.value, {gift: true, wrap: false});
  });

  it('add nothing to loaded data', () => {
    const form = formFor(gift, {gift: true, wrap: true});
    toggle(form.field('/gift'));
    toggle(form.field('/gift'));
    assert.deepEqual(form.value, {gift: true, wrap: true});
  });

  it('get them within an optional object, a new row, and where a default switches the condition on', () => {
    const preset = {...gift, properties: {gift: {...BOOLEAN, default: true}}};
    const form = formFor(objectOf({box: gift, rows: {type: 'array', items: preset}}));
    toggle(form.field('/box/gift'));
    form.field('/rows').add();
    assert.deepEqual(form.value, {box: full, rows: [full]});
  });

  it('give a switch that becomes required its false, and take it back', () => {
    const form = formFor(
      {...gift, properties: {gift: BOOLEAN, wrap: BOOLEAN}, then: {required: ['wrap']}},
      {gift: false},
    );
    toggle(form.field('/gift'));
    assert.deepEqual(form.value, {gift: true, wrap: false});
    toggle(form.field('/gift'));
    assert.deepEqual(form.value, {gift: false});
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

  it('lets each condition keep its own value under one name', () => {
    const form = formFor(twoWays(when({x: STRING}, {required: ['x']}), when({x: {type: 'integer'}})), {});
    choose(form.field('/k'), 'A');
    fill(form.field('/x'), 'text');
    choose(form.field('/k'), 'B');
    assert.deepEqual([form.value, form.field('/x').inputText], [{k: 'b'}, '']);
    fill(form.field('/x'), '7');
    choose(form.field('/k'), 'A');
    assert.deepEqual(form.value, {k: 'a', x: 'text'});
    choose(form.field('/k'), 'B');
    assert.deepEqual(form.value, {k: 'b', x: 7});
  });

  it('follows each condition’s default until a person types', () => {
    const form = formFor(twoWays(when({x: {default: 1}}), when({x: {default: 2}})));
    choose(form.field('/k'), 'A');
    choose(form.field('/k'), 'B');
    assert.deepEqual(form.value, {k: 'b', x: 2});
  });

  it('goes by the field’s default, and keeps loaded data in sight', () => {
    const [a, b] = [when({x: STRING}), when({y: STRING})];
    const byDefault = formFor(twoWays(a, b, {enum: ['a', 'b'], default: 'b'}), {});
    assert.deepEqual(pointersOf(byDefault), ['', '/k', '/y']);
    assert.deepEqual(pointersOf(formFor(twoWays(a, b), {x: '1'})), ['', '/k', '/x']);
  });
});

describe('a box that must be ticked', () => {
  it('starts unticked in a branch that is chosen', () => {
    const oneOf = [
      objectOf({kind: {const: 'free'}}, {required: ['kind']}),
      objectOf({kind: {const: 'paid'}, agree: {const: true}}, {required: ['kind', 'agree']}),
    ];
    const form = formFor({oneOf});
    chooseBranch(form.field(''), 'Paid');
    assert.deepEqual(form.value, {kind: 'paid', agree: false});
  });
});

describe('rules about which fields are filled in', () => {
  const either = [{required: ['email']}, {required: ['phone']}];

  it('refuse both, on the last of them', async () => {
    const contact = objectOf({name: STRING, email: STRING, phone: STRING}, {oneOf: either});
    const form = formFor(contact, {email: 'a', phone: '1'});
    await save(form);
    assert.equal(form.field('/phone').error, 'Fill in Email or Phone, not both');
    fill(form.field('/email'), '');
    assert.deepEqual(form.issues, []);
  });

  it('give a field to a name that only they mention', () => {
    const form = formFor(objectOf({name: STRING}, {anyOf: either}));
    assert.deepEqual(pointersOf(form), ['', '/name', '/email', '/phone']);
  });
});

describe('data that the schema refuses and has no field for', () => {
  const texts = {type: 'object', propertyNames: {enum: ['en', 'de']}, additionalProperties: STRING};

  for (const [rule, schema] of Object.entries({
    propertyNames: texts,
    'a pattern for names': objectOf({en: STRING}, {propertyNames: {pattern: '^e'}}),
    maxProperties: objectOf({en: STRING}, {maxProperties: 1}),
    not: objectOf({en: STRING}, {not: {required: ['fr']}}),
  })) {
    it(`gets a row that can be removed under ${rule}`, async () => {
      const form = formFor(schema, {en: 'a', fr: 'b'});
      assert.equal(await save(form), false);
      assert.deepEqual([pointersOf(form).at(-1), form.field('/fr').label], ['/fr', 'fr']);
      form.field('/fr').removeSelf();
      assert.deepEqual([form.value, await save(form)], [{en: 'a'}, true]);
    });
  }

  it('does not block a submit where it is read-only and as it was loaded', async () => {
    const form = formFor(objectOf({id: {type: 'integer', minimum: 1, readOnly: true}}), {id: 0});
    assert.deepEqual([await save(form), issueKeywords(form)], [true, ['minimum']]);
  });

  it('has a field for each key that is listed as a number', () => {
    const form = formFor({...texts, propertyNames: {type: 'integer', enum: [0, 2]}});
    fill(form.field('/2'), 'x');
    assert.deepEqual([pointersOf(form), form.value, form.issues], [['', '/0', '/2'], {2: 'x'}, []]);
  });

  it('labels such a field with its key’s name', () => {
    const propertyNames = {type: 'integer', enum: [0, 2], 'x-enumNames': ['Low', 'High']};
    const form = formFor({...texts, propertyNames});
    fill(form.field('/2'), 'x');
    assert.deepEqual([pointersOf(form), form.value, form.issues], [['', '/0', '/2'], {2: 'x'}, []]);
    assert.equal(form.field('/0').label, 'Low');
  });
});
