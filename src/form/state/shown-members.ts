import {isObject} from '../../primitives/json.js';
import {isClosed, isForbidden, takesEntries} from '../../schema/structure.js';
import {hasOneShape} from '../../validation/shape/shape.js';
import {declaredIn} from './declared-properties.js';
import type {FieldNode} from './field-node.js';
import {recurs} from './initial-value.js';

/** An absent object with more properties than this waits behind its Add button. */
const MAX_INLINE_PROPERTIES = 12;
const MAX_ABSENT_LEVELS = 3;

/** Whether an object shows its fields. One that is absent may show an Add button instead. */
export function isOpen(node: FieldNode): boolean {
  const {parent, field} = node;
  if (!parent || isObject(node.value)) return true;
  let absentLevels = 0;
  for (let outer: FieldNode | undefined = parent; outer; outer = outer.parent) {
    if (recurs(field, outer.field)) return false;
    if (outer.parent && outer.stored.startValue == null) absentLevels++;
  }
  return field.required
    ? absentLevels < MAX_ABSENT_LEVELS
    : !absentLevels && declaredIn(field).size <= MAX_INLINE_PROPERTIES;
}

/** Whether an absent object shows an Add button in place of its fields. */
export const isCollapsed = (node: FieldNode): boolean =>
  node.field.kind === 'object' && !node.decisions.length && !isOpen(node);

/** The properties that get a field of their own. */
export const shownProperties = (node: FieldNode): FieldNode[] =>
  node.properties.filter(({field}) => field.scaffold !== false);

/**
 * Whether the schema speaks of a row. Data that it is silent on stays unseen. Data that it forbids is shown, so that it
 * can be removed.
 */
export const isDescribedRow = ({parent, key, declared}: FieldNode): boolean =>
  typeof key === 'number' ||
  (!!parent && (takesEntries(parent.field) || isClosed(parent.field))) ||
  isForbidden(declared);

/** Whether a missing object waits for its Add button, or for a branch, before it shows its members. */
export const awaitsMembers = (node: FieldNode): boolean =>
  node.field.kind === 'object' && !node.decisions[0]?.chosen && !isOpen(node);

/** Whether an edit could give a node members that it lacks now. */
export const mayGrow = ({field, declared}: FieldNode): boolean =>
  field.kind === 'collection' || takesEntries(field) || !hasOneShape(declared);
