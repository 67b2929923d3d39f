import {isDate, isRecord} from './object-kinds.js';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What an empty input gives: nothing, `null` or `""`. */
export const isEmpty = (value: unknown): boolean => (value ?? '') === '';

/** Reads own members only, so that `constructor` and `__proto__` are names like any other. */
export const own = (container: unknown, key: string | number): unknown =>
  typeof container === 'object' && container && Object.hasOwn(container, key)
    ? (container as JsonObject)[key]
    : undefined;

/**
 * Plain data and dates are equal by content, and any other object only to itself. Key order does not count, and
 * a member that is `undefined` is absent.
 */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => equal(item, b[index]));
  if (isRecord(a) && isRecord(b))
    return (
      Object.keys(a).every((key) => equal(a[key], own(b, key))) &&
      Object.keys(b).every((key) => b[key] === undefined || own(a, key) !== undefined)
    );
  return isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime());
}
