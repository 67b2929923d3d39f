import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {choose, fill, formFor, typeAndLeave} from '../../support/form.js';
import {BOOLEAN, objectOf, STRING} from '../../support/schemas.js';

describe('a form’s value', () => {
  it('changes in the edited field and nowhere else, and shares the rest', () => {
    const loaded = {
      z: {unknown: [1]},
      name: 'A',
      none: null,
      count: '12',
      when: '2024-03-01T10:00:00.1234567+05:30',
      state: 'gone',
      address: {city: 'Bern'},
    };
    const form = formFor(
      objectOf({
        address: objectOf({city: STRING}),
        name: STRING,
        none: {type: ['string', 'null']},
        absent: {type: 'boolean', default: true},
        count: {type: 'integer'},
        when: {type: 'string', format: 'date-time'},
        state: {enum: ['open']},
      }),
      loaded,
    );
    assert.equal(form.value, loaded);
    typeAndLeave(form.field('/name'), 'B');
    assert.equal(JSON.stringify(form.value), JSON.stringify({...loaded, name: 'B'}));
    assert.equal(form.value.address, loaded.address);
    assert.deepEqual(form.issues.map(({path, keyword}) => `${path} ${keyword}`).sort(), [
      'count type',
      'state enum',
    ]);
    assert.equal(form.field('/state').error, 'Choose one of the options');
  });

  it('gets defaults where it is new, and only there', () => {
    const schema = objectOf(
      {
        title: {type: 'string', default: 'New'},
        done: BOOLEAN,
        seen: BOOLEAN,
        version: {const: 2},
        terms: {type: 'boolean', const: true},
        extra: objectOf({a: {default: 1}}),
      },
      {required: ['done', 'version', 'terms']},
    );
    assert.deepEqual(formFor(schema).value, {title: 'New', done: false, version: 2, terms: false});
    assert.deepEqual(formFor(schema, {}).value, {});
  });

  it('leaves a field with a default cleared', () => {
    const form = formFor(objectOf({title: {type: 'string', default: 'New'}, other: STRING}));
    typeAndLeave(form.field('/title'), '');
    typeAndLeave(form.field('/other'), 'x');
    assert.deepEqual([form.value, form.field('/title').inputText], [{other: 'x'}, '']);
  });

  it('gets back the empty form that a field was loaded with', () => {
    const nullable = {type: ['string', 'null']};
    const schema = objectOf({a: nullable, b: nullable, c: nullable, d: nullable, e: STRING});
    const form = formFor(schema, {b: null, c: '', d: 'x', e: 'x'});
    for (const name of 'abcde') {
      fill(form.field(`/${name}`), 'typed');
      typeAndLeave(form.field(`/${name}`), '');
    }
    assert.deepEqual(form.value, {b: null, c: '', d: null});
  });

  it('has "" for an emptied required text where the schema names that', () => {
    const anyOf = [
      {...STRING, const: ''},
      {...STRING, format: 'email'},
    ];
    const form = formFor(objectOf({mail: {anyOf}}, {required: ['mail']}), {mail: 'a@b.ch'});
    fill(form.field('/mail'), '');
    assert.deepEqual([form.value, form.issues], [{mail: ''}, []]);
  });

  it('takes a currency from a sibling, or from further out, and is never converted', () => {
    const price = {type: 'string', 'x-currency': {from: 'currency'}};
    const form = formFor(
      objectOf({currency: {enum: ['USD', 'EUR']}, lines: {type: 'array', items: objectOf({price})}}),
      {currency: 'USD', lines: [{price: '5.25'}]},
    );
    assert.equal(form.field('/lines/0/price').inputText, '$5.25');
    choose(form.field('/currency'), 'EUR');
    assert.deepEqual([form.field('/lines/0/price').inputText, form.value.lines[0].price], ['€5.25', '5.25']);
  });

  it('does not take a number from JSON text that it could not store exactly', () => {
    const form = formFor(objectOf({any: {}}));
    typeAndLeave(form.field('/any'), '1e999');
    assert.deepEqual(form.value, {});
    assert.match(form.field('/any').error, /1e999 cannot be stored exactly/);
  });
});
