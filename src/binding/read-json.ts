import type {Field} from '../schema/field.js';
import {isForbidden, takesEntries} from '../schema/structure.js';
import type {Checker} from '../validation/checker.js';
import {toDecimal} from '../values/decimal.js';
import {memberField, membersOf, shapedField} from './members.js';

/** Parses JSON without losing a digit: what a double cannot hold becomes a `bigint`, or stays text. */
export function parseExactly(json: string): unknown {
  // The first reading rejects what is not JSON, so that below every string has its closing quote.
  const plain: unknown = JSON.parse(json);
  const marker = `${Math.random()}`;
  const marked = json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, (token) =>
    token.startsWith('"') || (Number.isFinite(+token) && toDecimal(+token) === toDecimal(token))
      ? token
      : `"${marker}${token}"`,
  );
  if (marked === json) return plain;
  return JSON.parse(marked, (_, value: unknown) => {
    if (typeof value !== 'string' || !value.startsWith(marker)) return value;
    const token = value.slice(marker.length);
    return /^-?\d{1,1000}$/.test(token) ? BigInt(token) : token;
  });
}

/** Whether a post may set a property. `inner` is the property's field, where the schema describes one. */
export const isBindable = (owner: Field | undefined, inner: Field | undefined): boolean =>
  inner
    ? !inner.readOnly && inner.scaffold !== false && !isForbidden(inner)
    : !owner || owner.kind === 'any' || takesEntries(owner);

/** A value without the properties that a post may not set. */
export function bindableOf(declared: Field | undefined, value: unknown, checker: Checker): unknown {
  if (typeof value !== 'object' || !value || !declared || declared.enum) return value;
  const field = shapedField(declared, value, checker);
  const members = membersOf(value).flatMap(([key, member]) => {
    const inner = memberField(field, key);
    return typeof key === 'number' || isBindable(field, inner)
      ? [[key, bindableOf(inner, member, checker)] as const]
      : [];
  });
  if (Array.isArray(value)) return members.map(([, member]) => member);
  const kept = Object.fromEntries(members);
  // What was dropped may have chosen the branch or the condition that let something else through.
  return members.length < Object.keys(value).length && field !== declared
    ? bindableOf(declared, kept, checker)
    : kept;
}
