import {currencyPlaces} from '../primitives/currency.js';
import {decimalPlaces, padDecimal, scaled, toDecimal, type Numeric} from '../primitives/decimal.js';
import type {Parsed} from '../primitives/parsed.js';
import {isCurrency, ownNames} from './currency-names.js';
import {normalizeLine, readNumber, unparsable} from './read-number.js';
import {numberWriter} from './write-number.js';

export interface AmountOptions {
  locale: string;
  /** An ISO 4217 code. Without one, an amount has two decimals and no symbol. */
  currency?: string;
  /** How many decimals an amount has, in place of the currency's own count. */
  fractionDigits?: number;
  currencySign?: 'standard' | 'accounting';
  currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name';
}

export const intlOptions = ({
  currency,
  currencySign,
  currencyDisplay,
}: AmountOptions): Intl.NumberFormatOptions =>
  currency ? {style: 'currency', currency, currencySign, currencyDisplay} : {};

export const placesOf = ({fractionDigits, currency}: AmountOptions): number =>
  fractionDigits ?? (currency ? currencyPlaces(currency) : 2);

/**
 * Reads a person's text as an exact decimal string, or `null` when it is empty. Nothing is rounded or guessed:
 * the reasons for failing are `invalid`, `ambiguous`, `too-many-decimals` and `wrong-currency`.
 */
export const parseAmount = (text: string, options: AmountOptions): Parsed<string | null> => {
  const {locale, currency} = options;
  const places = placesOf(options);
  const line = normalizeLine(text);
  if (line === '') return {ok: true, value: null};
  // `1.5k` is short for thousands even where K is the currency's symbol.
  if (!line || /\d[km]$/.test(line)) return unparsable('invalid');

  const names = currency ? ownNames(locale, currency) : [];
  // Between digits a symbol is no currency: Cape Verde writes `$` as its decimal mark.
  const marked = names.reduce(
    (rest, name) =>
      rest.replaceAll(name, (_, at: number) =>
        /\d\d/.test(`${rest[at - 1]}${rest[at + name.length]}`) ? name : '\t',
      ),
    line,
  );
  // The dot in `Rs.50` may end the abbreviation or begin the decimals.
  if (/\t\.\d/.test(marked) && /\p{L}\.\d/u.test(line)) return unparsable('ambiguous');

  const read = readNumber(marked, locale, intlOptions(options), places < 3);
  if (read.ok) {
    const amount = scaled(read.value);
    return decimalPlaces(amount) > places
      ? unparsable('too-many-decimals')
      : {ok: true, value: padDecimal(amount, places)};
  }
  const sides = /^[-+( ]*(\D*?)[-+( ]*[.,]?\d(?:.*\d)?[-+).,\s]*(\D*?)[-+) ]*$/.exec(
    line.replace(/ +/g, ' '),
  );
  return currency && sides?.slice(1).some((side) => !names.includes(side) && isCurrency(side, locale))
    ? unparsable('wrong-currency')
    : read;
};

/** Writes an amount for a person to read. Decimals beyond the currency's are shown, not rounded. */
export const formatAmount = (value: Numeric | null | undefined, options: AmountOptions): string => {
  if (value === null || value === undefined || value === '') return '';
  const amount = toDecimal(value);
  if (!amount) throw new RangeError(`formatAmount takes a number such as "1234.50", not "${value}"`);
  return numberWriter(options.locale, intlOptions(options), placesOf(options))(amount);
};
