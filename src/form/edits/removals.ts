import type {FieldNode} from '../state/field-node.js';
import type {Removal, RowPlace} from '../state/stored-field.js';
import {isKeyTaken} from '../state/taken-keys.js';
import {labelOfNode} from '../text/labels.js';
import {renameEntries, setKeyDraft, takeUpKeys} from './entry-keys.js';
import {insertRow, placeOfRow, removeRow} from './rows.js';
import {removeProperty, setValue} from './set-value.js';

const removalOf = (keeper: FieldNode, node: FieldNode): Removal => ({
  node,
  value: node.value,
  label: labelOfNode(node),
  kind: keeper.field.kind,
});

function keep(keeper: FieldNode, removal: Removal): void {
  keeper.write({removals: [...(keeper.stored.removals ?? []), removal]});
}

/** Removes a row, so that its list can undo that. */
export function removeRowWithUndo(list: FieldNode, row: FieldNode): void {
  const removal = {...removalOf(list, row), place: placeOfRow(list, row)};
  removeRow(list, row);
  keep(list, {...removal, formerKeys: takeUpKeys(list)});
}

/** Empties a property, so that it can undo that. With `mustBeAbsent`, not even `null` stays. */
export function removePropertyWithUndo(node: FieldNode, mustBeAbsent: boolean): void {
  keep(node, removalOf(node, node));
  if (mustBeAbsent) removeProperty(node);
  else setValue(node, undefined);
}

/** The removal that is next to be undone. */
export function lastRemoval(node: FieldNode): Removal | undefined {
  const last = node.stored.removals?.findLast(({kind}) => kind === node.field.kind);
  // A property that has been entered again does not get its old value back.
  return last && !last.place && node.value != null ? undefined : last;
}

/** Puts a row back. Where another entry has taken its key, one of the two waits for that key, and shows the clash. */
function restoreRow(list: FieldNode, {node: row, formerKeys}: Removal, place: RowPlace): void {
  const {key} = row;
  if (typeof key === 'number') return insertRow(list, row, place);
  const holder = list.rows.find((other) => other.key === key);
  const formerKey = holder && (formerKeys?.get(holder) ?? holder.stored.loadedKey);
  if (holder && typeof formerKey === 'string' && !isKeyTaken(list, formerKey)) {
    renameEntries(list, new Map([[holder, formerKey]]));
    setKeyDraft(holder, key, true);
  }
  insertRow(list, row, place);
  if (row.key !== key) setKeyDraft(row, key, true);
}

export function undoRemoval(node: FieldNode, removal: Removal): void {
  node.write({removals: node.stored.removals?.filter((other) => other !== removal)});
  if (removal.place) restoreRow(node, removal, removal.place);
  else setValue(node, removal.value);
}
