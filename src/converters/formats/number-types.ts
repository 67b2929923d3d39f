import type {Field} from '../../schema/field.js';
import {textKindOf} from '../base-converter.js';
import {scaled} from '../../primitives/decimal.js';

/** A field's `format` where that names a .NET type, such as `int32` or `double`; otherwise `integer` or `number`. */
export type NumberType = string;

export const numberTypeOf = (field: Field): NumberType => {
  const {format = '', kind} = field;
  if (kind === 'integer') return /^u?int(8|16|32|64|128)$/.test(format) ? format : 'integer';
  // Swashbuckle calls a decimal `double`, and an amount must not round as one.
  if (textKindOf(field) !== 'number') return 'decimal';
  return format === 'double' || format === 'float' ? format : 'number';
};

/** A number as a binary type holds it. */
export interface BinaryNumber {
  /** Every digit: 1.005 is 1.00499999999999989… */
  exact: string;
  /** How many digits a custom format sees. */
  customDigits: number;
  /** How many digits `G` writes before it turns to an exponent. */
  generalDigits: number;
}

function exactDigits(number: number): string {
  let [whole, places] = [number, 0];
  for (; !Number.isInteger(whole); places++) whole *= 2;
  return scaled(BigInt(whole) * 5n ** BigInt(places), -places);
}

const shortestFloat = (float: number) =>
  Array.from({length: 9}, (_, index) => Number(float.toPrecision(index + 1))).find(
    (shorter) => Math.fround(shorter) === float,
  );

/** `undefined` for the other types, and for a number with more digits than its type holds, which keeps them. */
export function asBinary(decimal: string, type: NumberType): BinaryNumber | undefined {
  const double = Number(decimal);
  if ((type !== 'double' && type !== 'float') || scaled(double) !== decimal) return;
  const float = Math.fround(double);
  return type === 'float' && shortestFloat(float) === double
    ? {exact: exactDigits(float), customDigits: 7, generalDigits: 9}
    : {exact: exactDigits(double), customDigits: 15, generalDigits: 17};
}

/** The bits of a whole number, in two's complement if it is negative. `undefined` when its type cannot hold it. */
export function bitsOf(whole: bigint, type: NumberType): bigint | undefined {
  if (whole >= 0n) return whole;
  const declared = /int(\d+)/.exec(type)?.[1];
  const width = (declared ? [Number(declared)] : [32, 64]).find(
    (bits) => BigInt.asIntN(bits, whole) === whole,
  );
  return width ? BigInt.asUintN(width, whole) : undefined;
}
