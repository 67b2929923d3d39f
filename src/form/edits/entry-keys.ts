import {equal} from '../../primitives/json.js';
import type {FieldNode} from '../state/field-node.js';
import {isKeyTaken} from '../state/taken-keys.js';
import {replaceValue} from './replace-value.js';
import {entriesOfNode, newRowValue, setRows} from './rows.js';

/** Gives entries other keys, all at once, so that two can swap. Each keeps its place. */
export function renameEntries(dictionary: FieldNode, keys: ReadonlyMap<FieldNode, string>): void {
  const {rows} = dictionary;
  const byOldKey = new Map([...keys.keys()].map((entry) => [`${entry.key}`, entry]));
  for (const old of byOldKey.keys()) dictionary.writeMember(old, undefined);
  for (const [entry, key] of keys) {
    const field = dictionary.fieldOf(key);
    // A key may call for another kind of value. One that nobody has filled in yet follows it.
    if (field.kind !== entry.declared.kind && equal(entry.value, newRowValue(dictionary, entry.key))) {
      entry.write({declared: field});
      replaceValue(entry, newRowValue(dictionary, key), 'load');
    }
    entry.write({key, keyDraft: undefined});
    dictionary.writeMember(key, entry);
  }
  dictionary.writeQuietly({keyOrder: undefined});
  const entries = entriesOfNode(dictionary).map((pair) => {
    const renamed = byOldKey.get(pair[0]);
    return renamed ? [renamed.key, renamed.value] : pair;
  });
  setRows(dictionary, rows, Object.fromEntries(entries) as object);
}

/** The complete keys that can be taken up: each is free, or is given up by another of them. */
function keysToTakeUp(dictionary: FieldNode): Map<FieldNode, string> {
  const keys = new Map<FieldNode, string>();
  for (const entry of dictionary.rows) {
    const {keyDraft} = entry.stored;
    if (keyDraft?.isComplete && ![...keys.values()].includes(keyDraft.text)) keys.set(entry, keyDraft.text);
  }
  const isBlocked = ([, key]: [FieldNode, string]) =>
    isKeyTaken(dictionary, key) && ![...keys.keys()].some((other) => other.key === key);
  for (let blocked; (blocked = [...keys].find(isBlocked));) keys.delete(blocked[0]);
  return keys;
}

/** Renames the entries whose keys can be taken up, and gives the key that each had. */
export function takeUpKeys(dictionary: FieldNode): ReadonlyMap<FieldNode, string> {
  const keys = keysToTakeUp(dictionary);
  const formerKeys = new Map([...keys.keys()].map((entry) => [entry, `${entry.key}`]));
  if (keys.size) renameEntries(dictionary, keys);
  return formerKeys;
}

/** Stores the text that is typed for an entry's key. */
export function setKeyDraft(entry: FieldNode, text: string, isComplete: boolean): void {
  entry.write({keyDraft: text === entry.key ? undefined : {text, isComplete}});
  entry.markStatusChanged();
}
