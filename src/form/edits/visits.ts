// What a person has visited, which decides whose errors are visible.
import {leftDraft} from '../../converters/draft.js';
import type {FieldNode} from '../state/field-node.js';

/** Notes the field that a person is working in. A visible error stays until it is put right; a new one waits for the blur. */
export function beginEdit(node: FieldNode, showsError: boolean): void {
  node.store.write({editing: node});
  if (!showsError) node.writeQuietly({errorsVisible: false});
}

/** The person has left a field's input. Text that was read gives way to the formatted value. */
export function leaveText(node: FieldNode): void {
  const {draft} = node.stored;
  if (draft && !draft.wasLeft) node.write({draft: leftDraft(draft)});
}

export function endEdit(node: FieldNode): void {
  if (node.store.stored.editing !== node) return;
  node.store.write({editing: undefined});
  // A template that makes its own DOM has waited for this to be rendered again.
  node.markChanged();
}

export function markTouched(node: FieldNode | undefined): void {
  if (!node || node.stored.touched) return;
  node.writeQuietly({touched: true});
  node.markStatusChanged();
  markTouched(node.parent);
}

/** Makes a node's issues visible from now on. A field with none need not be rendered again. */
export function makeErrorsVisible(node: FieldNode, hasIssues: boolean): void {
  if (node.stored.errorsVisible) return;
  node.writeQuietly({errorsVisible: true});
  if (hasIssues) node.markChanged();
  node.markStatusChanged();
}
