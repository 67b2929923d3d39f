import {isObject} from '../primitives/json.js';
import {takesEntries} from '../schema/structure.js';
import {hasOneShape} from '../validation/shape/shape.js';
import {declaredIn, type FieldNode} from './field-node.js';
import {recurs} from './initial-value.js';

export const MAX_FIELDS = 50_000;
/** An absent object with more properties than this waits behind its Add button. */
const MAX_INLINE_PROPERTIES = 12;
const MAX_ABSENT_LEVELS = 3;

/** Whether an object shows its fields. One that is absent may show an Add button instead. */
function isOpen(node: FieldNode): boolean {
  const {parent, field} = node;
  if (!parent || isObject(node.value)) return true;
  let absentLevels = 0;
  for (let outer: FieldNode | undefined = parent; outer; outer = outer.parent) {
    if (recurs(field, outer.field)) return false;
    if (outer.parent && outer.loaded == null) absentLevels++;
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

/** The members that get a field of their own now. An absent object's may wait for Add, or for a branch. */
export function membersShown(node: FieldNode): FieldNode[] {
  const isWaiting = node.field.kind === 'object' && !node.decisions[0]?.chosen && !isOpen(node);
  return isWaiting ? [] : [...shownProperties(node), ...node.rows];
}

const LAYOUT_TEMPLATES = ['table', 'tabs', 'steps', 'sections'];

/** How many fields a value comes to. The count stops just past the limit. */
export function countFields(root: FieldNode): number {
  const queue = [root];
  for (const node of queue) {
    const {field, value} = node;
    // A template of the user's may show a great deal of data in one field.
    if (
      field.hidden ||
      field.kind === 'any' ||
      field.enum ||
      (field.template && !LAYOUT_TEMPLATES.includes(field.template))
    )
      continue;
    if (queue.length + (Array.isArray(value) ? value.length : 0) > MAX_FIELDS) return Infinity;
    if (field.kind === 'object' && isOpen(node)) for (const child of shownProperties(node)) queue.push(child);
    if (value && typeof value === 'object') for (const row of node.rows) queue.push(row);
  }
  return queue.length;
}

/** Whether an edit could give a node members that it lacks now. */
export const mayGrow = ({field, declared}: FieldNode): boolean =>
  field.kind === 'collection' || takesEntries(field) || !hasOneShape(declared);

/** How many nodes a node comes to so far. */
export const sizeOf = (node: FieldNode): number =>
  node.madeChildren.reduce((sum, child) => sum + sizeOf(child), 1);
