import fc from 'fast-check';
import {padDecimal, toDecimal} from '../../../src/primitives/decimal.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

// These write numbers unlike the rest of their language.
const VARIANTS =
  `de-CH de-AT de-LI fr-CH fr-CA fr-LU fr-MA pt-PT pt-CV es-MX es-419 es-PY es-CL es-CR en-IN en-150
  en-ZA en-CH ar-EG ar-MA ar-DZ ar-SA it-CH zh-TW zh-HK ff-Adlm sr-Latn ur-IN pa-Arab uz-Arab fa-AF ks-Deva
  en-US-u-va-posix zh-u-nu-hanidec en-u-nu-mathbold ja-u-nu-fullwide de-u-nu-arab th-u-nu-thai`.split(/\s+/);

/** Every language that this engine's `Intl` knows. */
export const LOCALES = Intl.NumberFormat.supportedLocalesOf([
  ...PAIRS,
  ...PAIRS.flatMap((pair) => LETTERS.map((third) => pair + third)),
  ...VARIANTS,
]);

export const anyLocale = fc.constantFrom(...LOCALES);
export const anyCurrency = fc.constantFrom(...Intl.supportedValuesOf('currency'));

/** An amount of up to 30 digits, and the text that `Intl` writes for it. */
export const writtenAmount = fc
  .record({
    locale: anyLocale,
    currency: anyCurrency,
    currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
    currencySign: fc.constantFrom('standard', 'accounting'),
    signDisplay: fc.constantFrom('auto', 'always', 'exceptZero'),
    useGrouping: fc.constantFrom(true, false, 'min2'),
    units: fc
      .integer({min: 1, max: 30})
      .chain((digits) => fc.bigInt(1n - 10n ** BigInt(digits), 10n ** BigInt(digits) - 1n)),
  })
  .map(({locale, units, ...options}) => {
    const format = new Intl.NumberFormat(locale, {style: 'currency', ...options});
    const places = format.resolvedOptions().maximumFractionDigits!;
    const value = padDecimal(toDecimal(units, -places)!, places);
    return {locale, currency: options.currency, value, text: format.format(value as `${number}`)};
  });

/** Text made of the pieces of amounts, which reaches further into a parser than random characters do. */
export const amountLikeText = fc.oneof(
  fc.string({unit: 'binary'}),
  fc.string({
    unit: fc.constantFrom(...`0112345990..,,  '’-−+()$€¥%e\t٫٬١५²k\u200f`, '000', 'USD', 'kr.'),
    maxLength: 14,
  }),
);
