import {listOf} from '../../primitives/json-type.js';
import {own, type JsonObject} from '../../primitives/json.js';
import type {Key, StoredField} from '../state/stored-field.js';

export type OrderedValue = Pick<StoredField, 'value' | 'keyOrder'>;

/** Twice as fast as a spread on a very wide object. With no prototype yet, `__proto__` is a key like any other. */
function copyWith(source: JsonObject, key: string, member: unknown): JsonObject {
  const copy = Object.create(null) as JsonObject;
  for (const name of Object.keys(source)) copy[name] = source[name];
  copy[key] = member;
  return Object.setPrototypeOf(copy, Object.prototype) as JsonObject;
}

/** A stored value with one member changed, in a copy. `undefined` takes the member out. */
export function withMember({value, keyOrder}: OrderedValue, key: Key, member: unknown): OrderedValue {
  if (typeof key === 'number') return {value: listOf(value).with(key, member)};
  const object = copyWith((value ?? {}) as JsonObject, key, member);
  if (member !== undefined && own(value, key) !== undefined) return {value: object, keyOrder};
  const order = new Set([...(keyOrder ?? []), ...Object.keys(object)]);
  const entries = [...order].flatMap((name) =>
    own(object, name) === undefined ? [] : [[name, object[name]]],
  );
  return {value: Object.fromEntries(entries), keyOrder: order};
}
