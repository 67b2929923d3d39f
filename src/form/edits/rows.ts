import {isObject} from '../../primitives/json.js';
import {tupleLength} from '../../schema/structure.js';
import {goesWithLastRow} from '../state/empty-members.js';
import type {FieldNode} from '../state/field-node.js';
import {blankOf, initialValue} from '../state/initial-value.js';
import type {Key, RowPlace} from '../state/stored-field.js';
import {isKeyTaken} from '../state/taken-keys.js';
import {followConditions} from './follow-conditions.js';
import {replaceMembers, replaceValue} from './replace-value.js';
import {carryUp, emptyFormOf, newObject} from './set-value.js';

const isList = (node: FieldNode) => node.field.kind === 'collection';

/** Makes `rows` a list's items or an object's entries, and `value` its value. */
export function setRows(node: FieldNode, rows: readonly FieldNode[], value: object): void {
  const {shape} = node;
  rows.forEach((row, index) => {
    if (isList(node) && row.key !== index) row.writeQuietly({key: index});
    const declared = node.fieldOf(row.key);
    if (declared === row.declared) return;
    row.write({declared});
    replaceMembers(row, 'person');
  });
  node.write({value: !Object.keys(value).length && goesWithLastRow(node) ? emptyFormOf(node) : value});
  node.writeRows(rows);
  followConditions(node, shape);
  carryUp(node);
}

const setItems = (node: FieldNode, rows: readonly FieldNode[]) =>
  setRows(
    node,
    rows,
    rows.map(({value}) => value),
  );

export const entriesOfNode = (node: FieldNode): [string, unknown][] =>
  Object.entries(isObject(node.value) ? node.value : newObject(node));

function freeKey(node: FieldNode, wanted: string): string {
  let key = wanted;
  for (let count = 2; isKeyTaken(node, key); count++) key = `${wanted}${count}`;
  return key;
}

/** What a row under a key holds when it is added. */
export function newRowValue(node: FieldNode, key: Key): unknown {
  const field = node.fieldOf(key);
  return initialValue(field) ?? blankOf(field);
}

export const placeOfRow = (node: FieldNode, row: FieldNode): RowPlace => ({
  index: node.rows.indexOf(row),
  keyIndex: isList(node) ? undefined : Object.keys(node.value ?? {}).indexOf(`${row.key}`),
});

export function insertRow(node: FieldNode, row: FieldNode, {index, keyIndex = Infinity}: RowPlace): void {
  const rows = node.rows.toSpliced(index, 0, row);
  if (isList(node)) return setItems(node, rows);
  const key = freeKey(node, `${row.key}`);
  row.write({key});
  const value = Object.fromEntries(entriesOfNode(node).toSpliced(keyIndex, 0, [key, row.value]));
  node.writeMember(key, row);
  // An object that comes into being brings its defaults.
  if (!isObject(node.value)) replaceValue(node, value, 'person');
  setRows(node, rows, value);
}

/**
 * Adds a row, and returns it. Without a value it gets its defaults, and without a row to go before, it goes to the
 * end. An empty tuple gets all the positions that it needs.
 */
export function addRow(node: FieldNode, value?: unknown, before?: FieldNode): FieldNode {
  const {rows, field} = node;
  const place = before ? placeOfRow(node, before) : {index: rows.length};
  const key = isList(node) ? place.index : freeKey(node, 'key');
  const row = node.newChild(key, value === undefined ? newRowValue(node, key) : value);
  if (rows.length || !isList(node)) {
    insertRow(node, row, place);
    return row;
  }
  const added = [row];
  while (added.length < Math.min(field.minItems ?? Infinity, tupleLength(field)))
    added.push(node.newChild(added.length, newRowValue(node, added.length)));
  setItems(node, added);
  return row;
}

export function removeRow(node: FieldNode, row: FieldNode): void {
  const rows = node.rows.filter((other) => other !== row);
  if (isList(node)) return setItems(node, rows);
  node.writeMember(`${row.key}`, undefined);
  setRows(node, rows, Object.fromEntries(entriesOfNode(node).filter(([key]) => key !== row.key)));
}

export function moveRow(node: FieldNode, row: FieldNode, to: number): void {
  setItems(node, node.rows.filter((other) => other !== row).toSpliced(to, 0, row));
}
