import type {Field} from '../schema/field.js';
import {isForbidden, takesEntries} from '../schema/structure.js';
import type {Checker} from '../validation/checker/checker.js';
import {memberField, membersOf, shapedField} from '../validation/members.js';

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
    if (typeof key === 'number' && typeof member !== 'object') return [[key, member] as const];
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
