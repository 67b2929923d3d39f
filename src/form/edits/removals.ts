import type {FieldNode} from '../state/field-node.js';
import type {Removal} from '../state/stored-field.js';
import {labelOfNode} from '../text/labels.js';
import {takeUpKeys} from './entry-keys.js';
import {insertRow, placeOfRow, removeRow} from './rows.js';
import {removeProperty, setValue} from './set-value.js';

function keep(keeper: FieldNode, node: FieldNode, place?: Removal['place']): void {
  const removal = {node, place, value: node.value, label: labelOfNode(node), kind: keeper.field.kind};
  keeper.write({removals: [...(keeper.stored.removals ?? []), removal]});
}

/** Removes a row, so that its list can undo that. */
export function removeRowWithUndo(list: FieldNode, row: FieldNode): void {
  keep(list, row, placeOfRow(list, row));
  removeRow(list, row);
  takeUpKeys(list);
}

/** Empties a property, so that it can undo that. With `mustBeAbsent`, not even `null` stays. */
export function removePropertyWithUndo(node: FieldNode, mustBeAbsent: boolean): void {
  keep(node, node);
  if (mustBeAbsent) removeProperty(node);
  else setValue(node, undefined);
}

/** The removal that is next to be undone. */
export function lastRemoval(node: FieldNode): Removal | undefined {
  const last = node.stored.removals?.findLast(({kind}) => kind === node.field.kind);
  // A property that has been entered again does not get its old value back.
  return last && !last.place && node.value != null ? undefined : last;
}

export function undoRemoval(node: FieldNode, removal: Removal): void {
  node.write({removals: node.stored.removals?.filter((other) => other !== removal)});
  if (removal.place) insertRow(node, removal.node, removal.place);
  else setValue(node, removal.value);
}
