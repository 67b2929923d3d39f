/** A number in any of the forms that a model holds one. */
export type Numeric = number | bigint | string;

/**
 * A number in plain digits, with no exponent and no extra zeros, so that equal numbers give equal text.
 * `undefined` for anything that is not a finite number in invariant form. `shift` multiplies by a power of ten.
 */
export const toDecimal = (value: unknown, shift = 0): string | undefined => {
  if (Number.isFinite(value) && !shift && !String(value).includes('e')) return String(value);
  if (typeof value !== 'number' && typeof value !== 'bigint' && typeof value !== 'string') return undefined;
  const match = /^(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i.exec(`${value}`);
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = 0] = match;
  const point = whole.length + Number(exponent) + shift;
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const split = Math.max(0, point);
  const decimals = /^\d*[1-9]/.exec(digits.slice(split));
  const plain = (digits.slice(0, split).replace(/^0+/, '') || '0') + (decimals ? `.${decimals[0]}` : '');
  return plain === '0' ? plain : sign + plain;
};

/** `toDecimal` for what is known to be a number. */
export const scaled = (value: Numeric, shift = 0): string => toDecimal(value, shift) ?? 'NaN';

export const decimalPlaces = (decimal = ''): number => decimal.split('.')[1]?.length ?? 0;

/** Adds zeros up to `places` decimals, and never removes a digit. */
export const padDecimal = (decimal: string, places: number): string => {
  const missing = places - decimalPlaces(decimal);
  return missing > 0 ? decimal + (missing === places ? '.' : '') + '0'.repeat(missing) : decimal;
};

/** The numbers as whole counts of one common unit, `10 ** -places`. What is not a number gives `undefined`. */
export const toUnits = (...values: unknown[]): [places: number, ...units: (bigint | undefined)[]] => {
  const decimals = values.map((value) => toDecimal(value));
  const places = Math.max(...decimals.map(decimalPlaces));
  return [places, ...decimals.map((decimal) => (decimal ? BigInt(scaled(decimal, places)) : undefined))];
};

/** Below, at or above zero as `a` is below, at or above `b`. `NaN` when either is not a number. */
export const compareDecimals = (a: unknown, b: unknown): number => {
  // Two doubles are in the same order as the digits that they are written with.
  if (Number.isFinite(a) && Number.isFinite(b)) return Math.sign((a as number) - (b as number)) || 0;
  const [, left, right] = toUnits(a, b);
  return left === undefined || right === undefined ? NaN : Math.sign(Number(left - right));
};

/** Whether `value` is a whole number of steps from `base`. */
export const isMultipleOf = (value: unknown, step: unknown, base: unknown = 0): boolean => {
  const [, units, size, start = 0n] = toUnits(value, step, base);
  return units !== undefined && !!size && (units - start) % size === 0n;
};
