import {decimalPlaces, padDecimal, scaled} from '../../primitives/decimal.js';
import {marksOf, numberFormat} from '../write-number.js';
import {type NumberWriter, signsOf} from './number-pattern.js';
import {asBinary, bitsOf, type NumberType} from './number-types.js';
import {exponentOf, round, roundToDigits} from './rounding.js';

/** Enough for every bit of a `long` under `B`. */
const MAX_PRECISION = 64;

interface Specifier {
  letter: string;
  precision?: number;
  locale: string;
  type: NumberType;
  currency?: string;
}

/** The digits that a standard format rounds, and the sign to put before the result. */
function operand(decimal: string, type: NumberType) {
  const binary = asBinary(decimal, type);
  return {
    size: (binary?.exact ?? decimal).replace('-', ''),
    toEven: !!binary,
    // Only the binary types have a negative zero.
    isNegative: (rounded: string) => decimal.startsWith('-') && (!!binary || rounded !== '0'),
  };
}

/** Writes all the given digits with the locale's marks. `Intl` alone stops at 20 decimals and 21 leading zeros. */
function localized(size: string, isNegative: boolean, locale: string, options: Intl.NumberFormatOptions) {
  const [whole = '', fraction = ''] = size.split('.');
  const number = (isNegative ? '-' : '') + scaled(whole, options.style === 'percent' ? -2 : 0);
  // `Intl` writes infinity for what a double cannot hold.
  if (!Number.isFinite(Number(number))) return;
  const {digits} = marksOf(locale);
  const inScript = (text: string) => text.replace(/\d/g, (digit) => digits[Number(digit)] ?? digit);
  const places = fraction ? 1 : 0;
  return numberFormat(locale, {...options, minimumFractionDigits: places, maximumFractionDigits: places})
    .formatToParts(number as `${number}`)
    .map(({type, value}) => {
      if (type === 'fraction') return inScript(fraction);
      return type === 'integer' && !options.useGrouping ? inScript(whole) : value;
    })
    .join('');
}

function fixed({precision = 2, locale, type}: Specifier, options: Intl.NumberFormatOptions): NumberWriter {
  const isPercent = options.style === 'percent';
  return {
    isPercent,
    places: precision,
    write(decimal) {
      const {size, toEven, isNegative} = operand(decimal, type);
      const rounded = round(scaled(size, isPercent ? 2 : 0), precision, toEven);
      return localized(padDecimal(rounded, precision), isNegative(rounded), locale, options);
    },
  };
}

function money(specifier: Specifier): NumberWriter {
  const {precision, locale, currency} = specifier;
  if (!currency) return fixed(specifier, {useGrouping: true});
  const options = {style: 'currency', currency, useGrouping: true} as const;
  const places = precision ?? numberFormat(locale, options).resolvedOptions().maximumFractionDigits;
  return fixed({...specifier, precision: places}, options);
}

const isUpperCase = (letter: string) => letter === letter.toUpperCase();

function withExponent(
  size: string,
  isNegative: boolean,
  specifier: Specifier,
  places: number,
  width: number,
) {
  const {minus, plus} = signsOf(specifier.locale);
  const {decimal} = marksOf(specifier.locale, {numberingSystem: 'latn'});
  const exponent = exponentOf(size, 1);
  return [
    isNegative ? minus : '',
    padDecimal(scaled(size, -exponent), places).replace('.', decimal),
    isUpperCase(specifier.letter) ? 'E' : 'e',
    exponent < 0 ? minus : plus,
    `${Math.abs(exponent)}`.padStart(width, '0'),
  ].join('');
}

const scientific = (specifier: Specifier): NumberWriter => ({
  write(decimal) {
    const {precision = 6, type} = specifier;
    const {size, toEven, isNegative} = operand(decimal, type);
    return withExponent(
      roundToDigits(size, precision + 1, toEven),
      isNegative(size),
      specifier,
      precision,
      3,
    );
  },
});

const general = (specifier: Specifier): NumberWriter => ({
  write(decimal, storedPlaces = 0) {
    const {precision, locale, type} = specifier;
    const {size, toEven, isNegative} = operand(decimal, type);
    const rounded = precision ? roundToDigits(size, precision, toEven) : decimal.replace('-', '');
    const plain = (text: string) => localized(text, isNegative(size), locale, {useGrouping: false});
    const binary = asBinary(decimal, type === 'number' ? 'double' : type);
    // A decimal keeps the zeros that it ends with, and has no exponent unless a precision asks for one.
    if (!binary && precision === undefined) return plain(padDecimal(rounded, storedPlaces));
    const ownDigits = rounded.replace('.', '').replace(binary ? /^0+|0+$/g : /^0+/, '').length;
    const digits = precision || Math.max(ownDigits, binary?.generalDigits ?? 1);
    const exponent = exponentOf(rounded, 1);
    return exponent < -4 || exponent >= digits
      ? withExponent(rounded, isNegative(size), specifier, 0, 2)
      : plain(rounded);
  },
});

const padded = ({precision = 0, locale}: Specifier): NumberWriter => ({
  write(decimal) {
    if (decimalPlaces(decimal)) return;
    const size = decimal.replace('-', '');
    return localized(size.padStart(precision, '0'), size !== decimal, locale, {useGrouping: false});
  },
});

const inBase = ({letter, precision = 0, type}: Specifier, base: number): NumberWriter => ({
  write(decimal) {
    if (decimalPlaces(decimal)) return;
    const digits = bitsOf(BigInt(decimal), type)?.toString(base).padStart(precision, '0');
    return isUpperCase(letter) ? digits?.toUpperCase() : digits;
  },
});

const isBinaryType = (type: NumberType) => ['double', 'float', 'number'].includes(type);

const WRITERS: Record<string, (specifier: Specifier) => NumberWriter> = {
  B: (specifier) => inBase(specifier, 2),
  C: money,
  D: padded,
  E: scientific,
  F: (specifier) => fixed(specifier, {useGrouping: false}),
  G: general,
  N: (specifier) => fixed(specifier, {useGrouping: true}),
  P: (specifier) => fixed(specifier, {style: 'percent', useGrouping: true}),
  R: (specifier) => general(isBinaryType(specifier.type) ? {...specifier, precision: undefined} : specifier),
  X: (specifier) => inBase(specifier, 16),
};

/** A .NET standard numeric format, such as `N2`; `undefined` when it is not supported. */
export const standardNumberWriter = (specifier: Specifier): NumberWriter | undefined =>
  (specifier.precision ?? 0) > MAX_PRECISION
    ? undefined
    : WRITERS[specifier.letter.toUpperCase()]?.(specifier);
