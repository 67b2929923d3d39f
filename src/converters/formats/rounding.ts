import {scaled} from '../../primitives/decimal.js';

/** Rounds a number with no sign. A half goes up, or with `toEven` to the even digit. */
export const round = (size: string, places: number, toEven = false): string => {
  const [whole = '', fraction = ''] = scaled(size, places).split('.');
  const units = BigInt(whole);
  const goesUp = toEven && fraction === '5' ? units % 2n === 1n : fraction >= '5';
  return scaled(goesUp ? units + 1n : units, -places);
};

/** How many places the decimal point moves to leave `digits` digits before it. */
export const exponentOf = (size: string, digits: number): number => {
  const point = `${size}.`.indexOf('.');
  const first = size.search(/[1-9]/);
  return first < 0 ? 0 : point - first + (first > point ? 1 : 0) - digits;
};

/** `round` to a count of significant digits. */
export const roundToDigits = (size: string, digits: number, toEven = false): string =>
  round(size, -exponentOf(size, digits), toEven);
