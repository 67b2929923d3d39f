import {compareDecimals, decimalPlaces, scaled, toDecimal} from '../../primitives/decimal.js';
import {compilePattern} from '../../primitives/pattern.js';
import {isDecimalPattern} from '../../schema/number-shapes.js';
import type {Visit} from './visit.js';

/** A limit is text where a double cannot hold it exactly. */
type Limit = number | string;

interface NumberFormat {
  isInteger?: boolean;
  minimum?: Limit;
  maximum?: Limit;
}

const limitOf = (limit: bigint): Limit => (Number.isSafeInteger(Number(limit)) ? Number(limit) : `${limit}`);

const integers = (minimum: bigint, maximum: bigint): NumberFormat => ({
  isInteger: true,
  minimum: limitOf(minimum),
  maximum: limitOf(maximum),
});
const signed = (bits: bigint) => integers(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (bits: bigint) => integers(0n, 2n ** bits - 1n);

const NUMBER_FORMATS = new Map(
  Object.entries<NumberFormat>({
    int: {isInteger: true},
    int8: signed(8n),
    int16: signed(16n),
    int32: signed(32n),
    int64: signed(64n),
    int128: signed(128n),
    uint: {isInteger: true, minimum: 0},
    uint8: unsigned(8n),
    uint16: unsigned(16n),
    uint32: unsigned(32n),
    uint64: unsigned(64n),
    uint128: unsigned(128n),
    'double-int': integers(1n - 2n ** 53n, 2n ** 53n - 1n),
    // As Java and .NET write their largest float, which is a little more than its exact value.
    float: {minimum: -3.4028235e38, maximum: 3.4028235e38},
    double: {minimum: -Number.MAX_VALUE, maximum: Number.MAX_VALUE},
  }),
);

/** The names of .NET and Java. On a string they mean something else: `byte` is Base64. */
const ALIASES = new Map(
  Object.entries({
    sbyte: 'int8',
    byte: 'uint8',
    short: 'int16',
    ushort: 'uint16',
    long: 'int64',
    ulong: 'uint64',
  }),
);

/** What .NET, Jackson and Protocol Buffers write for a float that JSON has no number for. */
const NOT_FINITE = ['NaN', 'Infinity', '-Infinity'];

export const isIntegerFormat = (format: string): boolean =>
  !!NUMBER_FORMATS.get(ALIASES.get(format) ?? format)?.isInteger;

/** Exact arithmetic on a pasted megabyte of digits would take seconds. */
export function assertNumberSize(decimal: string): void {
  if (decimal.length > 1000) throw new RangeError('the number has over 1,000 digits');
}

/** Checks a number, or one that travels as a string, against the range of a format such as `int32`. */
export function checkNumberFormat(visit: Visit, format: string): void {
  const {value} = visit;
  const isText = typeof value === 'string';
  const range = NUMBER_FORMATS.get(isText ? format : (ALIASES.get(format) ?? format));
  // The schema's own type and limits come first, and say it better.
  if (!range || visit.issues.length) return;
  const {isInteger, minimum, maximum} = range;
  const decimal = toDecimal(value);
  if (decimal === undefined) {
    if (isText && (isInteger || !NOT_FINITE.includes(value))) visit.fail('format', {format});
    return;
  }
  assertNumberSize(decimal);
  if (isInteger && decimalPlaces(decimal)) visit.fail('format', {format});
  else if (compareDecimals(value, minimum) < 0) visit.fail('format', {format, limit: minimum});
  else if (compareDecimals(value, maximum) > 0) visit.fail('format', {format, limit: maximum});
}

/**
 * pydantic writes a `Decimal`'s `max_digits` and `decimal_places` only into the pattern of its string, with an anchor
 * missing, and enforces them on a number too.
 */
export function checkDecimalDigits(visit: Visit, pattern: unknown): void {
  if (!isDecimalPattern(pattern)) return;
  const decimal = toDecimal(visit.value);
  if (decimal === undefined) {
    visit.fail('type', {allowed: ['number']});
    return;
  }
  assertNumberSize(decimal);
  if (compilePattern(`^(?:${pattern})$`)?.test(decimal)) return;
  const places = Number(/\\\.\??\\d\{0,(\d+)\}/.exec(pattern)?.[1]);
  const wholeDigits = /\(\?:\\d\{0,(\d+)\}\|/.exec(pattern)?.[1];
  const bound = Number(`1e${wholeDigits}`);
  if (decimalPlaces(decimal) > places) visit.fail('multipleOf', {limit: Number(scaled(1, -places))});
  else if (compareDecimals(decimal, bound) >= 0) visit.fail('exclusiveMaximum', {limit: bound});
  else if (compareDecimals(decimal, -bound) <= 0) visit.fail('exclusiveMinimum', {limit: -bound});
  else visit.fail('pattern', {pattern});
}
