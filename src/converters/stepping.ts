import {compareDecimals, toDecimal, toUnits} from '../primitives/decimal.js';
import {brokenLimit, type NumberRange} from '../primitives/number-limits.js';
import type {InputMode} from './draft.js';

/**
 * The next allowed number in a direction, or `undefined` when there is none. Without `multipleOf` it moves by
 * `unit` and keeps its decimals. From outside the range it moves to the nearest end.
 */
export const stepDecimal = (
  value: unknown,
  direction: 1 | -1,
  range: NumberRange,
  unit = '1',
): string | undefined => {
  const {minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf, stepBase} = range;
  const [places, current, grid, one = 1n, base = 0n, min, max, above, below] = toUnits(
    value,
    multipleOf,
    unit,
    stepBase,
    minimum,
    maximum,
    exclusiveMinimum,
    exclusiveMaximum,
  );
  const from = current ?? 0n;
  const size = grid || one;
  const origin = grid ? base : from;
  const floor = (units: bigint) => units - ((((units - origin) % size) + size) % size);
  const ceiling = (units: bigint) => floor(units + size - 1n);

  let next = direction > 0 ? ceiling(from + 1n) : floor(from - 1n);
  if (above !== undefined && next <= above) next = ceiling(above + 1n);
  if (min !== undefined && next < min) next = grid ? ceiling(min) : min;
  if (below !== undefined && next >= below) next = floor(below - 1n);
  if (max !== undefined && next > max) next = grid ? floor(max) : max;
  const advances = current === undefined || (direction > 0 ? next > current : next < current);
  const result = toDecimal(next, -places);
  return advances && !brokenLimit(result, range) ? result : undefined;
};

/** Phones' number pads may have no minus key, so they are asked for only where no value needs one. */
export const inputModeFor = ({minimum, exclusiveMinimum}: NumberRange, hasDecimals: boolean): InputMode => {
  const isNeverNegative = compareDecimals(minimum ?? exclusiveMinimum, 0) >= 0;
  if (!isNeverNegative) return 'text';
  return hasDecimals ? 'decimal' : 'numeric';
};
