import {numberFormat} from '../write-number.js';
import {numberPattern, type NumberWriter} from './number-pattern.js';
import type {NumberType} from './number-types.js';
import {standardNumberWriter} from './standard-numbers.js';

/** Throws what `Intl` throws for options that it rejects. */
export const intlNumberWriter = (
  options: Intl.NumberFormatOptions,
  locale: string,
  currency?: string,
): NumberWriter => {
  // A field's own currency wins, so that a format never relabels an amount.
  const format = numberFormat(locale, {
    signDisplay: 'negative',
    ...(currency && {style: 'currency'}),
    ...options,
    ...(currency && {currency}),
  });
  return {
    // Past this length `Intl` writes infinity.
    write: (decimal) => (decimal.length > 300 ? undefined : format.format(decimal as `${number}`)),
    isPercent: options.style === 'percent',
    places: options.maximumFractionDigits ?? options.minimumFractionDigits,
  };
};

/** A .NET numeric format, standard or custom; `undefined` when it is not supported. */
export const dotnetNumberWriter = (
  specifier: string,
  locale: string,
  type: NumberType,
  currency?: string,
): NumberWriter | undefined => {
  const [, letter, digits] = /^([a-z])(\d*)$/i.exec(specifier) ?? [];
  if (!letter) return numberPattern(specifier, locale, type);
  return standardNumberWriter({
    letter,
    precision: digits ? Number(digits) : undefined,
    locale,
    type,
    currency,
  });
};
