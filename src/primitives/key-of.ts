import {getOrInsert} from './get-or-insert.js';
import {isDate, isRecord} from './object-kinds.js';

export const isInteger = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || Number.isInteger(value);

const identities = new WeakMap<object, number>();
let identified = 0;

/** Text that two values share exactly when they are `equal`: `1` and `"1"` do not. */
export function keyOf(value: unknown): string {
  if (isInteger(value)) return `${BigInt(value)}`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(keyOf).join()}]`;
  if (isRecord(value)) {
    const names = Object.keys(value).filter((name) => value[name] !== undefined);
    return `{${names
      .sort()
      .map((name) => `${keyOf(name)}:${keyOf(value[name])}`)
      .join()}}`;
  }
  if (isDate(value)) return `Date(${value.getTime()})`;
  return `#${getOrInsert(identities, value, () => ++identified)}`;
}
