import {equal} from '../primitives/json.js';
import {adopt} from './adopt.js';
import type {FieldNode} from './field-node.js';
import {entriesOfNode, isKeyTaken, newRow, setRows} from './row-edits.js';

/** The key of a dictionary's entry, as it is typed. It is taken up when complete, so that no key on the way to it counts. */
export interface KeyInput {
  readonly text: string;
  /** Says that another entry has the key. */
  readonly error: string | undefined;
  /** As its dictionary is, whatever the entry's value may be. */
  readonly readonly: boolean;
  readonly disabled: boolean;
  readonly setText: (text: string, isComplete?: boolean) => void;
}

/** Whether the key that is typed for an entry belongs to another. */
export const hasTakenKey = ({keyDraft, parent}: FieldNode): boolean =>
  !!keyDraft && !!parent && isKeyTaken(parent, keyDraft.text);

/** Gives an entry another key, in the same place. */
function renameEntry(dictionary: FieldNode, entry: FieldNode, key: string): void {
  const {rows} = dictionary;
  const old = entry.key as string;
  const field = dictionary.fieldOf(key);
  // A key may call for another kind of value. One that nobody has filled in yet follows it.
  if (field.kind !== entry.declared.kind && equal(entry.value, newRow(dictionary, old).value)) {
    entry.declared = field;
    adopt(entry, newRow(dictionary, key).value, 'load');
  }
  entry.key = key;
  entry.keyDraft = dictionary.keyOrder = undefined;
  entry.invalidate();
  dictionary.children?.delete(old);
  dictionary.children?.set(key, entry);
  const entries = entriesOfNode(dictionary).map((pair) => (pair[0] === old ? [key, entry.value] : pair));
  setRows(dictionary, rows, Object.fromEntries(entries));
}

/** Renames each entry whose key is complete and free. The entry that had it may just have gone. */
export function takeUpKeys(dictionary: FieldNode): void {
  const entry = dictionary.rows.find((row) => row.keyDraft?.isComplete && !hasTakenKey(row));
  if (!entry?.keyDraft) return;
  renameEntry(dictionary, entry, entry.keyDraft.text);
  takeUpKeys(dictionary);
}

export function setKeyText(entry: FieldNode, text: string, isComplete: boolean): void {
  const {parent, engine} = entry;
  if (!parent || (text === entry.key && !entry.keyDraft)) return;
  entry.keyDraft = text === entry.key ? undefined : {text, isComplete};
  engine.drafts.add(entry);
  entry.invalidate();
  takeUpKeys(parent);
  engine.commit();
}
