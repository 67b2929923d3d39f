import type {FieldNode} from './field-node.js';
import {tooManyFields} from './given-value.js';
import {isDescribedRow, isOpen, shownProperties} from './shown-members.js';
import type {FormStore} from './store.js';
import {isOneField, MAX_FIELDS, memberCount} from './too-many-rows.js';

/** How many fields a value comes to. The count stops just past the limit. */
function countFields(root: FieldNode): number {
  const queue = [root];
  for (const node of queue) {
    if (isOneField(node.field)) continue;
    if (Math.max(queue.length, memberCount(node.value)) > MAX_FIELDS) return Infinity;
    if (node.field.kind === 'object' && isOpen(node))
      for (const child of shownProperties(node)) queue.push(child);
    for (const row of node.rows) if (isDescribedRow(row)) queue.push(row);
  }
  return queue.length;
}

const counts = new WeakMap<FormStore, number>();

/** Counts the fields of a value that the page has just given, and throws if they are too many. */
export function checkFieldCount(store: FormStore): void {
  const count = countFields(store.root);
  if (count > MAX_FIELDS) throw tooManyFields(store.forms.native);
  counts.set(store, count);
}

/** About how many fields a node comes to, with itself. The root's count is that of the value last given. */
export const sizeOf = (node: FieldNode): number =>
  node.parent
    ? node.madeChildren.reduce((sum, child) => sum + sizeOf(child), 1)
    : (counts.get(node.store) ?? 0);
