import {decimalPlaces, scaled, toDecimal} from '../primitives/decimal.js';
import type {NumberRange} from '../primitives/number-limits.js';
import type {Parsed} from '../primitives/parsed.js';
import {asText, type Converter} from './converter.js';
import {explainNumber, explainUnreadable} from '../validation/messages/number-messages.js';
import {normalizeLine, readNumber, unparsable} from './read-number.js';
import {inputModeFor, stepDecimal} from './stepping.js';
import {marksOf, numberWriter} from './write-number.js';

interface NumberOptions {
  locale: string;
  isInteger?: boolean;
  /** A fraction is shown as a percentage: 0.25 as 25%. An integer counts whole percents. */
  isPercent?: boolean;
  /** The fewest decimals to show. */
  places?: number;
}

/** The number before an exponent is never grouped, so its one mark is the decimal mark, whichever it is. */
function readMantissa(digits: string, locale: string): Parsed<string> {
  if (/[.,٫].*[.,٫]|\d[ '٬]+\d/.test(digits)) return unparsable('invalid');
  return readNumber(digits.replace(/[.,٫]/, marksOf(locale).decimal), locale);
}

/** Converts plain numbers and percentages, whose values are decimal strings. */
export const numberConverter = (
  {locale, isInteger, isPercent, places = 0}: NumberOptions,
  language: string,
  range: NumberRange,
): Converter => {
  const shift = isPercent && !isInteger ? -2 : 0;
  // Integers are often years, ports and ids, and some locales group percentages in a way of their own.
  const isGrouped = !isInteger && !isPercent;
  const intl: Intl.NumberFormatOptions = {style: isPercent ? 'percent' : 'decimal', useGrouping: isGrouped};
  const write = numberWriter(locale, intl, places);
  const format = (value: unknown) => {
    const decimal = toDecimal(value, isPercent && isInteger ? -2 : 0);
    return decimal ? write(decimal) : asText(value);
  };
  return {
    parse(text) {
      const line = normalizeLine(text);
      if (line === '') return {ok: true, value: null};
      const [digits = '', exponent = ''] = line?.split(/(?<=\d)(e[-+]?\d{1,3})$/) ?? [];
      const bare = isPercent ? digits.replace(/[%٪]/, '\t') : digits;
      const read = exponent ? readMantissa(bare, locale) : readNumber(bare, locale, {}, isInteger);
      if (!read.ok) return read;
      const decimal = scaled(read.value + exponent, shift);
      if (isInteger && decimalPlaces(decimal)) return unparsable('too-many-decimals');
      // A number that is stored as a string keeps the zeros that were typed after its decimals.
      return isInteger || isPercent || exponent ? {ok: true, value: decimal} : read;
    },
    format,
    display: format,
    explain(reason) {
      const [whole, fractional] = isPercent ? [25, 0.125] : [1234, 1234.5];
      const example = format(isInteger ? whole : fractional);
      return reason === 'invalid'
        ? explainUnreadable(false, language, example)
        : explainNumber(reason, language, example);
    },
    inputMode: inputModeFor(range, !isInteger),
    groupMark: isGrouped ? marksOf(locale).group : undefined,
    step: (value, direction) => stepDecimal(value, direction, range, toDecimal(1, shift)) ?? value,
  };
};
