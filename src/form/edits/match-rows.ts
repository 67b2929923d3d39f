import {getOrInsert} from '../../primitives/get-or-insert.js';
import {equal} from '../../primitives/json.js';
import {keyOf} from '../../primitives/key-of.js';
import type {FieldNode} from '../state/field-node.js';

/**
 * The row that each item of a list's new value belongs to, if it is not a new one. An item that is unchanged keeps its
 * row wherever it has moved. One that has changed keeps the row at its position, unless that has moved away.
 */
export function matchRows(rows: readonly FieldNode[], items: readonly unknown[]): (FieldNode | undefined)[] {
  const unmoved = Array.from(items, (item, index) =>
    equal(item, rows[index]?.value) ? rows[index] : undefined,
  );
  const free = new Set(rows.filter((row, index) => row !== unmoved[index]));
  const byValue = new Map<string, FieldNode[]>();
  for (const row of [...free].reverse()) getOrInsert(byValue, keyOf(row.value), () => []).push(row);

  const take = (row: FieldNode | undefined) => (row && free.delete(row) ? row : undefined);
  return unmoved
    .map((row, index) => row ?? (free.size ? take(byValue.get(keyOf(items[index]))?.pop()) : undefined))
    .map((row, index) => row ?? take(rows[index]));
}
