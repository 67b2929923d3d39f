import {str} from '@lit/localize';
import {translator} from '../localize/translator.js';
import {decimalPlaces, padDecimal, toDecimal} from '../primitives/decimal.js';
import type {NumberRange} from '../primitives/number-limits.js';
import {intlOptions, parseAmount, placesOf, type AmountOptions} from './amount.js';
import {asText, type Converter} from './converter.js';
import {explainNumber, explainUnreadable} from '../validation/messages/number-messages.js';
import {inputModeFor, stepDecimal} from './stepping.js';
import {marksOf, numberWriter} from './write-number.js';

/** The currency's own count of decimals, or that of a finer step, as for a price of 1.459 a litre. */
export const placesFor = (options: AmountOptions, step: unknown): number =>
  Math.max(placesOf(options), decimalPlaces(toDecimal(step)));

/** Converts money, whose values are decimal strings. */
export const amountConverter = (options: AmountOptions, language: string, range: NumberRange): Converter => {
  const {locale, currency} = options;
  const places = placesOf(options);
  const intl = intlOptions(options);
  const write = numberWriter(locale, intl, places);
  const format = (value: unknown) => {
    const amount = toDecimal(value);
    return amount ? write(amount) : asText(value);
  };
  return {
    parse: (text) => parseAmount(text, options),
    format,
    display: format,
    explain(reason) {
      const msg = translator(language);
      const example = format(places ? 1234.5 : 1234);
      if (reason === 'invalid') return explainUnreadable(true, language, example);
      return reason === 'wrong-currency'
        ? msg(str`Enter the amount in ${currency}, like ${example}`, {id: 'wrongCurrency'})
        : explainNumber(reason, language, example, places);
    },
    inputMode: inputModeFor(range, places > 0),
    groupMark: marksOf(locale, intl).group,
    step(value, direction) {
      const next = stepDecimal(value, direction, range);
      return next ? padDecimal(next, places) : value;
    },
  };
};
