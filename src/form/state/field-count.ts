import {takesEntries} from '../../schema/structure.js';
import type {FieldNode} from './field-node.js';
import {ValueLimitError} from './given-value.js';
import {isDescribedRow, isOpen, shownProperties} from './shown-members.js';
import type {FormStore} from './store.js';

export const MAX_FIELDS = 50_000;

const LAYOUT_TEMPLATES = ['table', 'tabs', 'steps', 'sections'];

/** A template of the user's may show a great deal of data in one field. */
const isOneField = ({field}: FieldNode) =>
  field.hidden ||
  field.kind === 'any' ||
  field.enum ||
  (field.template && !LAYOUT_TEMPLATES.includes(field.template));

/** How many rows a node shows at least, known without making their nodes. */
function leastRowCount({value, field}: FieldNode): number {
  if (Array.isArray(value)) return value.length;
  return value && typeof value === 'object' && takesEntries(field) ? Object.keys(value).length : 0;
}

/** How many fields a value comes to. The count stops just past the limit. */
function countFields(root: FieldNode): number {
  const queue = [root];
  for (const node of queue) {
    if (isOneField(node)) continue;
    if (Math.max(queue.length, leastRowCount(node)) > MAX_FIELDS) return Infinity;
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
  if (count > MAX_FIELDS) throw new ValueLimitError('it has more than 50,000 fields', store.forms.native);
  counts.set(store, count);
}

/** About how many fields a node comes to, with itself. The root's count is that of the value last given. */
export const sizeOf = (node: FieldNode): number =>
  node.parent
    ? node.madeChildren.reduce((sum, child) => sum + sizeOf(child), 1)
    : (counts.get(node.store) ?? 0);
