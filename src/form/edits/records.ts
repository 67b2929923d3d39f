// The actions on a form as a whole: giving it a value, and noting that one was saved.
import {equal} from '../../primitives/json.js';
import type {Field} from '../../schema/field.js';
import type {Forms} from '../../validation/native-values.js';
import {checkFieldCount} from '../state/field-count.js';
import type {FieldNode} from '../state/field-node.js';
import {markStored} from '../state/initial-value.js';
import type {SentRecord} from '../state/sent-record.js';
import {FormStore, type FormSettings} from '../state/store.js';
import {differsFrom, replaceValue} from './replace-value.js';

/** A store that holds a record and nothing else. Throws for a record that is past a limit. */
export function openRecord(field: Field, settings: FormSettings, record: Forms): FormStore {
  const store = new FormStore(field, settings, record);
  checkFieldCount(store);
  return store;
}

/** Whether a store holds this value already. A date and its text have one JSON form, and are not one value. */
export const holdsValue = (store: FormStore, {json, native}: Forms): boolean =>
  !differsFrom(store.root, json) && equal(native, store.forms.native);

function replaceRoot(store: FormStore, forms: Forms, origin: 'page' | 'load'): void {
  const {editing} = store.stored;
  const typed = editing?.value;
  store.writeForms(forms);
  replaceValue(store.root, forms.json, origin);
  if (!editing?.isAttached || !equal(editing.value, typed)) store.write({editing: undefined});
}

/** The page's edit of the whole value. One that is past a limit throws, and the store keeps the value that it had. */
export function editRecord(store: FormStore, forms: Forms): void {
  const before = store.forms;
  replaceRoot(store, forms, 'page');
  try {
    checkFieldCount(store);
  } catch (error) {
    replaceRoot(store, before, 'page');
    throw error;
  }
}

/** Loads a record into the nodes of the last one, so that the fields that are equal keep their text and caret. */
export function loadInPlace(store: FormStore, record: Forms): void {
  replaceRoot(store, record, 'load');
  store.write({loaded: record});
  checkFieldCount(store);
}

/** Makes the record that was sent the loaded one. What has been edited since then stays dirty. */
export function markSaved(store: FormStore, sent: SentRecord): void {
  const markRows = (node: FieldNode): void => {
    const removed = (node.stored.removals ?? []).flatMap((removal) => (removal.place ? removal.node : []));
    for (const row of [...(node.madeRows ?? []), ...removed]) row.writeQuietly({loadedKey: sent.keyOf(row)});
    node.madeChildren.forEach(markRows);
  };
  markRows(store.root);
  markStored(sent.forms.json);
  store.write({loaded: sent.forms});
}

export function changeSettings(store: FormStore, settings: FormSettings): void {
  store.write({settings});
}
