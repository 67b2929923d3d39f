import {toDecimal} from '../primitives/decimal.js';

/**
 * The same value in one of the JSON types that a schema allows: 12 for "12", `true` for "true", and the reverse.
 * `undefined` when it has no equal there.
 */
export function inAllowedType(value: unknown, types: readonly unknown[]): unknown {
  if (typeof value !== 'string') {
    if (!types.includes('string')) return undefined;
    return typeof value === 'boolean' ? `${value}` : toDecimal(value);
  }
  const text = value.trim().toLowerCase();
  if (types.includes('boolean') && (text === 'true' || text === 'false')) return text === 'true';
  const decimal = toDecimal(text);
  if (decimal === undefined) return undefined;
  const isAllowed = types.includes('number') || (types.includes('integer') && !decimal.includes('.'));
  if (!isAllowed) return undefined;
  if (toDecimal(Number(decimal)) === decimal) return Number(decimal);
  return decimal.includes('.') ? undefined : BigInt(decimal);
}
