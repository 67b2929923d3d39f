import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import fc from 'fast-check';
import {formatAmount, parseAmount} from '../../../src/converters/amount.js';
import {amountLikeText, anyCurrency, anyLocale, LOCALES, writtenAmount} from './amount-arbitraries.js';
import {AMOUNT_CASES} from './amount-cases.js';
import {converterOf, outcome, plainSpaces} from './converting.js';

const dollars = {locale: 'en-US', currency: 'USD'};

describe('parseAmount', () => {
  for (const [locale, currency, text, expected] of AMOUNT_CASES)
    it(`gives ${expected} for ${JSON.stringify(text)} in ${locale}, ${currency}`, () =>
      assert.equal(outcome(parseAmount(text, {locale, currency})), expected));

  it('takes its count of decimals from fractionDigits', () => {
    assert.equal(outcome(parseAmount('1.459', {...dollars, fractionDigits: 4})), '1.4590');
    assert.equal(outcome(parseAmount('1.5', {...dollars, fractionDigits: 0})), 'too-many-decimals');
  });

  it('reads 1,000 characters and refuses one more', () => {
    assert.equal(outcome(parseAmount('9'.repeat(1000), dollars)), `${'9'.repeat(1000)}.00`);
    assert.equal(outcome(parseAmount('9'.repeat(1001), dollars)), 'invalid');
  });

  it('reads back what Intl writes', () =>
    fc.assert(
      fc.property(writtenAmount, ({text, value, ...options}) =>
        assert.equal(outcome(parseAmount(text, options)), value),
      ),
      {seed: 4, numRuns: 1500},
    ));

  it('reads back its own text in every language', () => {
    for (const locale of LOCALES) {
      const options = {locale, currency: 'EUR'};
      assert.equal(outcome(parseAmount(formatAmount('-1234567.8', options), options)), '-1234567.80', locale);
    }
  });

  it('reads any text as an amount or a reason', () =>
    fc.assert(
      fc.property(
        amountLikeText,
        fc.constantFrom('en-US', 'de-CH', 'ar-EG'),
        anyCurrency,
        (text, locale, currency) =>
          assert.match(
            `${outcome(parseAmount(text, {locale, currency})) as string}`,
            /^(-?\d+(\.\d+)?|null|invalid|ambiguous|too-many-decimals|wrong-currency)$/,
          ),
      ),
      {seed: 4, numRuns: 1500},
    ));

  it('reads either decimal mark from a phone in any locale', () =>
    fc.assert(
      fc.property(anyLocale, fc.constantFrom('12.5', '12,5'), (locale, text) =>
        assert.equal(outcome(parseAmount(text, {locale, currency: 'EUR'})), '12.50'),
      ),
      {seed: 4},
    ));
});

describe('formatAmount', () => {
  it('writes every digit', () => {
    assert.equal(formatAmount('9007199254740993.01', dollars), '$9,007,199,254,740,993.01');
    assert.equal(plainSpaces(formatAmount(42.13, {locale: 'de-DE', currency: 'EUR'})), '42,13 €');
  });

  it('shows extra decimals and rounds nothing', () => {
    assert.equal(formatAmount('1234.56', {locale: 'en-US', currency: 'JPY'}), '¥1,234.56');
    assert.equal(formatAmount('0.0000000000000000000000125', dollars), '0.0000000000000000000000125');
  });

  it('follows the display and sign styles', () => {
    const text = formatAmount('-5', {...dollars, currencySign: 'accounting', currencyDisplay: 'code'});
    assert.equal(plainSpaces(text), '(USD 5.00)');
  });

  it('writes nothing for no value, and refuses what is not a number', () => {
    assert.equal(formatAmount(null, dollars), '');
    assert.throws(() => formatAmount('1,5', dollars), /"1,5"/);
  });
});

describe('money in a model', () => {
  const money = (type: unknown, more = {}) => ({type, format: 'currency', 'x-currency': 'USD', ...more});

  it('keeps the type of the schema', async () => {
    assert.equal((await converterOf(money('string'))).read('$5.1'), '5.10');
    assert.equal((await converterOf(money('number'))).read('$5.1'), 5.1);
    assert.equal((await converterOf(money('number'))).read('9007199254740993.01'), 'inexact');
  });

  it('keeps the type it was loaded with where both are allowed', async () => {
    const both = money(['number', 'string']);
    assert.equal((await converterOf(both, {loaded: '1'})).read('2'), '2.00');
    assert.equal((await converterOf(both, {loaded: 1})).read('2'), 2);
    assert.equal((await converterOf(both, {loaded: 1})).read('9007199254740993.01'), '9007199254740993.01');
  });

  it('takes its currency from a sibling, and has no symbol until that is a code', async () => {
    const schema = money('number', {'x-currency': {from: 'currency'}});
    assert.equal((await converterOf(schema, {currency: 'eur'})).shown(5), '€5.00');
    assert.equal((await converterOf(schema, {currency: 'EU'})).shown(5), '5.00');
  });

  it('allows the decimals of a finer multipleOf', async () =>
    assert.equal((await converterOf(money('number', {multipleOf: 0.001}))).read('1.459'), 1.459));

  it('explains each refusal with an example', async () => {
    const {explain} = await converterOf(money('string'));
    assert.equal(explain('invalid'), 'Enter an amount like $1,234.50');
    assert.equal(explain('ambiguous'), 'This can be read in two ways. Write it like $1,234.50');
    assert.equal(explain('too-many-decimals'), 'Use at most 2 decimal places, like $1,234.50');
    assert.equal(explain('wrong-currency'), 'Enter the amount in USD, like $1,234.50');
    const yen = await converterOf(money('string', {'x-currency': 'JPY'}));
    assert.equal(yen.explain('too-many-decimals'), 'Enter a whole number like ¥1,234');
  });
});
