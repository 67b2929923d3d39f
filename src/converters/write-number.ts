import {memoized} from '../primitives/cached.js';
import {decimalPlaces, scaled} from '../primitives/decimal.js';

export const numberFormat = /* @__PURE__ */ memoized(
  (locale: string, options?: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, options),
);

/** How a locale writes a number. */
export interface Marks {
  group: string;
  decimal: string;
  /** How many digits stand between two group marks. */
  size: number;
  /** Zero to nine. */
  digits: string[];
}

/** Some currencies have marks of their own, so `options` count as well as the locale. */
export const marksOf = /* @__PURE__ */ memoized(
  (locale: string, options?: Intl.NumberFormatOptions): Marks => {
    const parts = numberFormat(locale, {
      ...options,
      useGrouping: true,
      minimumFractionDigits: 10,
      maximumFractionDigits: 10,
    }).formatToParts('1000000.0123456789');
    const last = (type: string) => parts.findLast((part) => part.type === type)?.value ?? '';
    return {
      group: last('group'),
      decimal: last('decimal'),
      size: [...last('integer')].length,
      digits: [...last('fraction')],
    };
  },
);

/** Makes a function that writes every digit of a decimal, with at least `places` decimals. */
export const numberWriter = /* @__PURE__ */ memoized(
  (locale: string, options: Intl.NumberFormatOptions, places: number) => {
    const isPercent = options.style === 'percent';
    const byDigits: Intl.NumberFormat[] = [];
    return (decimal: string): string => {
      const shown = isPercent ? scaled(decimal, 2) : decimal;
      const digits = Math.max(places, decimalPlaces(shown));
      // Past these lengths `Intl` rounds, or writes infinity.
      if (digits > 20 || shown.length > 300)
        return shown.replace('.', () => marksOf(locale, options).decimal) + (isPercent ? '%' : '');
      byDigits[digits] ??= numberFormat(locale, {
        ...options,
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      });
      return byDigits[digits].format(decimal as `${number}`);
    };
  },
);
