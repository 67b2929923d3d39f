import {equal} from '../../primitives/json.js';
import type {FieldNode} from '../state/field-node.js';
import {isKeyTaken} from '../state/taken-keys.js';
import {replaceValue} from './replace-value.js';
import {entriesOfNode, newRowValue, setRows} from './rows.js';

/** Gives an entry another key, in the same place. */
function renameEntry(dictionary: FieldNode, entry: FieldNode, key: string): void {
  const {rows} = dictionary;
  const old = entry.key as string;
  const field = dictionary.fieldOf(key);
  // A key may call for another kind of value. One that nobody has filled in yet follows it.
  if (field.kind !== entry.declared.kind && equal(entry.value, newRowValue(dictionary, old))) {
    entry.write({declared: field});
    replaceValue(entry, newRowValue(dictionary, key), 'load');
  }
  entry.write({key, keyDraft: undefined});
  dictionary.writeQuietly({keyOrder: undefined});
  dictionary.writeMember(old, undefined);
  dictionary.writeMember(key, entry);
  const entries = entriesOfNode(dictionary).map((pair) => (pair[0] === old ? [key, entry.value] : pair));
  setRows(dictionary, rows, Object.fromEntries(entries) as object);
}

/** Renames each entry whose key is complete and free, and tells whether there was one. */
export function takeUpKeys(dictionary: FieldNode): boolean {
  for (const entry of dictionary.rows) {
    const {keyDraft} = entry.stored;
    if (!keyDraft?.isComplete || isKeyTaken(dictionary, keyDraft.text)) continue;
    renameEntry(dictionary, entry, keyDraft.text);
    // Another entry may have been waiting for the key that this one has given up.
    takeUpKeys(dictionary);
    return true;
  }
  return false;
}

/** Stores the text that is typed for an entry's key. */
export function setKeyDraft(entry: FieldNode, text: string, isComplete: boolean): void {
  entry.write({keyDraft: text === entry.key ? undefined : {text, isComplete}});
  entry.markStatusChanged();
}
