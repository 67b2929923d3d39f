import {listOf} from '../primitives/json-type.js';
import {own, type JsonObject} from '../primitives/json.js';
import type {FieldNode} from './field-node.js';

/** Twice as fast as a spread on a very wide object. With no prototype yet, `__proto__` is a key like any other. */
function copyWith(source: JsonObject, key: string, member: unknown): JsonObject {
  const copy = Object.create(null) as JsonObject;
  for (const name of Object.keys(source)) copy[name] = source[name];
  copy[key] = member;
  return Object.setPrototypeOf(copy, Object.prototype) as JsonObject;
}

/** A copy of a node's value with one member changed; `undefined` takes it out. */
export function withMember(node: FieldNode, key: string | number, member: unknown): unknown {
  const container = node.value;
  if (typeof key === 'number') return listOf(container).with(key, member);
  const object = copyWith((container ?? {}) as JsonObject, key, member);
  if (member !== undefined && own(container, key) !== undefined) return object;
  const order = new Set([...(node.keyOrder ?? []), ...Object.keys(object)]);
  node.keyOrder = order;
  return Object.fromEntries(
    [...order].flatMap((name) => (own(object, name) === undefined ? [] : [[name, object[name]]])),
  );
}
