import {isMap, isRecord, isSet} from './object-kinds.js';

/**
 * An object as JSON can carry it, one level deep: a `Set` as a list, a `Map` as a dictionary or else as pairs,
 * and a `Date`, a `URL` or a decimal as its own text. Anything else is returned as it is.
 */
export function jsonFormOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value || Array.isArray(value) || isRecord(value)) return value;
  if (isSet(value)) return [...value];
  if (isMap(value))
    return [...value.keys()].some((key) => typeof key === 'object')
      ? [...value]
      : Object.fromEntries(value as Map<string, unknown>);
  const {toJSON} = value as {toJSON?: unknown};
  const written: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  return typeof written === 'object' && written ? value : written;
}
