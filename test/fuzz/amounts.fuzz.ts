import assert from 'node:assert/strict';
import fc from 'fast-check';
import {formatAmount, parseAmount} from '../../src/converters/amount.js';
import {amountLikeText, anyCurrency, anyLocale, writtenAmount} from '../src/converters/amount-arbitraries.js';
import {outcome} from '../src/converters/converting.js';

const significant = (text: string) => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
const someLocale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'ar-EG', 'pt-CV', 'da');

export default {
  'what Intl writes reads back': fc.property(writtenAmount, ({text, value, ...options}) => {
    assert.equal(outcome(parseAmount(text, options)), value);
  }),

  'any text gives a reason, or an amount with the same digits that reads back': fc.property(
    amountLikeText,
    someLocale,
    fc.constantFrom('USD', 'EUR', 'JPY', 'KWD', 'DKK', 'CVE'),
    (text, locale, currency) => {
      const parsed = parseAmount(text, {locale, currency});
      if (!parsed.ok)
        return assert.match(parsed.reason, /^(invalid|ambiguous|too-many-decimals|wrong-currency)$/);
      if (parsed.value && /^[ -~]*$/.test(text)) assert.equal(significant(parsed.value), significant(text));
      assert.deepEqual(
        parseAmount(formatAmount(parsed.value, {locale, currency}), {locale, currency}),
        parsed,
      );
    },
  ),

  'an amount with cents, pasted from any other locale, is read exactly or refused': fc.property(
    anyLocale,
    anyLocale,
    fc.bigInt(-(10n ** 12n), 10n ** 12n),
    (from, locale, cents) => {
      const value = `${cents}e-2`;
      const parsed = parseAmount(formatAmount(value, {locale: from, currency: 'EUR'}), {
        locale,
        currency: 'EUR',
      });
      if (parsed.ok) assert.equal(Number(parsed.value), Number(value));
    },
  ),

  "another currency's code is never taken for the field's": fc.property(
    someLocale,
    anyCurrency,
    anyCurrency,
    (locale, currency, other) => {
      fc.pre(currency !== other);
      const text = formatAmount('12', {locale, currency: other, currencyDisplay: 'code'});
      assert.equal(parseAmount(text, {locale, currency}).ok, false);
    },
  ),
};
