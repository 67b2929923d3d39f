import {isObject, own} from '../primitives/json.js';
import {tupleLength} from '../schema/structure.js';
import {adopt} from './adopt.js';
import {emptyFormOf, newObject, publish} from './edits.js';
import {declaredIn, type FieldNode} from './field-node.js';
import {blankOf, initialValue} from './initial-value.js';
import {settle} from './settle.js';

const isList = (node: FieldNode) => node.field.kind === 'collection';

/** Makes `rows` a list's items or an object's entries, and `value` its value. */
export function setRows(node: FieldNode, rows: FieldNode[], value: unknown): void {
  const isGone =
    node.parent &&
    node.loaded == null &&
    !node.field.required &&
    !node.decisions.length &&
    !Object.keys(value as object).length;
  node.value = isGone ? emptyFormOf(node) : value;
  node.rows = rows;
  rows.forEach((row, index) => {
    if (isList(node)) row.key = index;
    row.declared = node.fieldOf(row.key);
    if (row.reshape()) adopt(row, row.value);
  });
  settle(node);
  publish(node, true);
}

const setItems = (node: FieldNode, rows: FieldNode[]) =>
  setRows(
    node,
    rows,
    rows.map(({value}) => value),
  );

export const entriesOfNode = (node: FieldNode) =>
  Object.entries(isObject(node.value) ? node.value : newObject(node));

/** Whether an entry may not take a key: another has it, or it names a declared property. */
export const isKeyTaken = (node: FieldNode, key: string): boolean =>
  own(node.value, key) !== undefined || declaredIn(node.field).has(key);

function freeKey(node: FieldNode, wanted: string): string {
  let key = wanted;
  for (let count = 2; isKeyTaken(node, key); count++) key = `${wanted}${count}`;
  return key;
}

export function newRow(node: FieldNode, key: string | number): FieldNode {
  const field = node.fieldOf(key);
  return node.newChild(key, initialValue(field) ?? blankOf(field));
}

/** Where a row stands among the rows, and for an entry also among its object's keys. */
export interface RowPlace {
  index: number;
  keyIndex?: number;
}

export const placeOfRow = (node: FieldNode, row: FieldNode): RowPlace => ({
  index: node.rows.indexOf(row),
  keyIndex: isList(node) ? undefined : Object.keys(node.value ?? {}).indexOf(`${row.key}`),
});

export function insertRow(node: FieldNode, row: FieldNode, {index, keyIndex = Infinity}: RowPlace): void {
  const rows = node.rows.toSpliced(index, 0, row);
  if (isList(node)) return setItems(node, rows);
  const key = freeKey(node, `${row.key}`);
  row.key = key;
  const value = Object.fromEntries(entriesOfNode(node).toSpliced(keyIndex, 0, [key, row.value]));
  (node.children ??= new Map()).set(key, row);
  // An object that comes into being brings its defaults.
  if (!isObject(node.value)) adopt(node, value);
  setRows(node, rows, value);
}

/** Adds a row with its defaults at the end, and returns it. An empty tuple gets all the positions that it needs. */
export function addRow(node: FieldNode): FieldNode {
  const {rows} = node;
  const row = newRow(node, isList(node) ? rows.length : freeKey(node, 'key'));
  if (isList(node)) {
    const added = [row];
    const {minItems = Infinity} = node.field;
    while (!rows.length && added.length < Math.min(minItems, tupleLength(node.field)))
      added.push(newRow(node, added.length));
    setItems(node, [...rows, ...added]);
  } else {
    insertRow(node, row, {index: rows.length});
  }
  return row;
}

export function removeRow(node: FieldNode, row: FieldNode): void {
  const rows = node.rows.filter((other) => other !== row);
  if (isList(node)) return setItems(node, rows);
  node.children?.delete(`${row.key}`);
  setRows(node, rows, Object.fromEntries(entriesOfNode(node).filter(([key]) => key !== row.key)));
}

export function moveRow(node: FieldNode, row: FieldNode, to: number): void {
  setItems(node, node.rows.filter((other) => other !== row).toSpliced(to, 0, row));
}
