import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {bindForm, createForm, validate} from '../../../src/core-node.js';

const objectOf = (properties, more = {}) => ({type: 'object', properties, ...more});
const CURRENCY = {enum: ['EUR', 'USD', 'JPY', 'KWD']};
const PRICE = {type: 'string', 'x-currency': {from: 'currency'}};
const OFFER = objectOf({currency: CURRENCY, price: PRICE});

function enter(form, pointer, text) {
  form.field(pointer).setText(text);
  form.field(pointer).blur();
}
const reasons = (form) => form.issues.map(({params}) => params.reason);

it('never takes a mark before an exponent for a group mark', () => {
  const read = (locale, text, type = 'number') => {
    const form = createForm(objectOf({n: {type}}), {locale});
    enter(form, '/n', text);
    return form.value.n ?? reasons(form)[0];
  };
  assert.deepEqual(
    [
      read('de', '1.602e-19'),
      read('de', '1,602E-19'),
      read('en', '6,022e23'),
      read('en', '1,500e3', 'integer'),
    ],
    [1.602e-19, 1.602e-19, 6.022e23, 1500],
  );
  for (const text of ['1.234.567e3', '1,234.5e3', '1 234e3', "1'234e3"])
    assert.equal(read('de', text), 'invalid');
  assert.deepEqual(bindForm(objectOf({n: {type: 'number'}}), [['n', '1.602e-19']], {locale: 'de'}).value, {
    n: 1.602e-19,
  });
});

describe('a group mark that the field wrote', () => {
  function edited(...texts) {
    const form = createForm(OFFER, {locale: 'en', value: {currency: 'EUR', price: '1250.00'}});
    for (const [text, data] of texts)
      form.field('/price').setText(text, {inputType: data ? 'insertText' : 'deleteContentBackward', data});
    return form;
  }

  it('gets a message where it could now be a decimal mark', () => {
    const form = edited(['€1,'], ['€1,5', '5'], ['€1,50', '0']);
    form.field('/price').blur();
    assert.deepEqual(
      [form.value.price, form.field('/price').inputText, form.field('/price').error],
      [undefined, '€1,50', 'This can be read in two ways. Write it like €1,234.50'],
    );
  });

  it('is ignored where the text has no other reading', () => {
    assert.equal(edited(['€1,'], ['€1,500', '500']).value.price, '1500.00');
    assert.equal(edited(['€1,2350.00', '3']).value.price, '12350.00');
  });
});

describe('text that was refused', () => {
  const offer = (currency) => createForm(OFFER, {locale: 'en', value: {currency}});

  it('is read at once when the person picks a currency that it fits', () => {
    for (const [from, text, to, price, shown] of [
      ['EUR', '$5', 'USD', '5.00', '$5.00'],
      ['JPY', '10.50', 'EUR', '10.50', '€10.50'],
      [undefined, '€7', 'EUR', '7.00', '€7.00'],
    ]) {
      const form = offer(from);
      enter(form, '/price', text);
      form.field('/currency').choose(to);
      assert.deepEqual([form.value, form.issues], [{currency: to, price}, []]);
      assert.equal(form.field('/price').inputText, shown);
    }
  });

  it('is read at once when the page sets the currency', () => {
    const form = offer('EUR');
    enter(form, '/price', '$5');
    form.field('/currency').setValue('USD');
    assert.equal(form.value.price, '5.00');
  });

  it('gets the reason that holds for the new currency', () => {
    const form = offer('EUR');
    enter(form, '/price', '¥5.50');
    form.field('/currency').choose('JPY');
    assert.deepEqual(reasons(form), ['too-many-decimals']);
  });

  it('is read in the locale that it was typed in', () => {
    const form = offer('EUR');
    enter(form, '/price', '$1,234');
    form.configure({locale: 'de'});
    form.field('/currency').choose('USD');
    assert.equal(form.value.price, '1234.00');
  });

  it('is settled only by typing, where it had two readings', () => {
    const form = offer('EUR');
    enter(form, '/price', '1.234');
    form.configure({locale: 'de'});
    form.field('/price').blur();
    form.field('/currency').choose('KWD');
    form.field('/currency').choose('EUR');
    assert.deepEqual([form.value.price, reasons(form)], [undefined, ['ambiguous']]);
    enter(form, '/price', '1.234');
    assert.equal(form.value.price, '1234.00');
  });
});

describe('an amount with more decimals than the currency that it follows', () => {
  const found = (issues) => issues.map(({path, message}) => `${path.join('/')}: ${message}`);

  it('is flagged as soon as the currency changes, and is never rounded', () => {
    const form = createForm(OFFER, {locale: 'en', value: {currency: 'EUR', price: '10.50'}});
    form.field('/currency').choose('JPY');
    assert.deepEqual(
      [form.value.price, form.field('/price').error],
      ['10.50', 'Enter a whole number like ¥1,234'],
    );
    form.field('/currency').choose('USD');
    assert.deepEqual(form.issues, []);
  });

  it('is flagged in each row, by the nearest currency, in a form, a value and a post', () => {
    const line = objectOf({price: PRICE});
    const schema = objectOf({currency: CURRENCY, lines: {type: 'array', items: line}, fee: OFFER});
    const value = {
      currency: 'JPY',
      lines: [{price: '10.00'}, {price: '10.50'}],
      fee: {currency: 'EUR', price: '0.50'},
    };
    const expected = ['lines/1/price: Enter a whole number like 1,234'];
    assert.deepEqual(found(validate(schema, value)), expected);
    assert.deepEqual(
      found(
        bindForm(schema, [
          ['currency', 'JPY'],
          ['lines[0].price', '10'],
          ['lines[1].price', '10.5'],
        ]).issues,
      ),
      expected,
    );
    const form = createForm(schema, {locale: 'en', value: {...value, currency: 'EUR'}});
    form.field('/currency').choose('JPY');
    assert.deepEqual(found(form.issues), ['lines/1/price: Enter a whole number like ¥1,234']);
  });

  it('is valid where multipleOf allows that many', () => {
    const schema = objectOf({currency: CURRENCY, price: {...PRICE, multipleOf: 0.1}});
    assert.deepEqual(validate(schema, {currency: 'JPY', price: '10.50'}), []);
  });
});
