import {own} from '../primitives/json.js';
import {declaredIn, type FieldNode} from './field-node.js';

/**
 * Where a value comes from. An `edit` is a person's. An `answer` is the page's reply to an edit, such as the same
 * value with a new total. A `load` may be another record.
 */
export type Source = 'edit' | 'answer' | 'load';

/** Gives a node a whole new value. The parts of it that are the same keep their text, errors and branches. */
export function adopt(node: FieldNode, value: unknown, source: Source = 'edit'): void {
  const isChanged = node.differsFrom(value);
  // An answer leaves the groups around the edited field as they are, or it would undo the person's choices.
  const startsOver =
    isChanged && (source === 'load' || (source === 'answer' && !node.contains(node.engine.lastEdited)));

  if (source === 'load') forgetEdits(node);
  if (isChanged && source === 'edit') node.makeChildren();
  if (isChanged) dropOldValue(node, value);
  node.value = value;
  if (startsOver) startOver(node);
  else node.reshape();
  if (Array.isArray(value)) node.fitRows();

  for (const child of node.madeChildren) {
    if (!child.hidden) {
      child.declared = node.fieldOf(child.key);
      adopt(child, own(value, child.key), source);
    } else if (source === 'load' || startsOver || (source === 'answer' && isBack(node, child))) {
      node.children?.delete(`${child.key}`);
    }
  }
}

/** Nothing that was removed, left or typed in vain may find its way into another record. */
function forgetEdits(node: FieldNode): void {
  const hasLeftText = node.errorsVisible && !!node.draft;
  if (hasLeftText || node.removals.length || node.keyDraft) node.invalidate();
  if (hasLeftText) node.draft = undefined;
  node.stash = node.keyDraft = undefined;
  node.removals = [];
}

function dropOldValue(node: FieldNode, next: unknown): void {
  node.draft = undefined;
  // Items are found by position and properties by name, so the nodes of one are no use to the other.
  if (Array.isArray(next) !== Array.isArray(node.value)) node.children = node.rows = undefined;
  else if (!Array.isArray(next)) node.rows = undefined;
  node.invalidate();
}

/** Makes a node's value the one that it was loaded with, and lets that value pick its branches. */
function startOver(node: FieldNode): void {
  node.loaded = node.value;
  node.picks = node.stash = undefined;
  node.errorsVisible = node.isEdited = node.isExposed = false;
  node.reshape();
  node.loadedField = node.field;
}

/** Whether the page's value has a property again that an edit had hidden. The page's then counts. */
const isBack = ({value, field}: FieldNode, {key}: FieldNode): boolean =>
  own(value, key) !== undefined || declaredIn(field).has(`${key}`);
