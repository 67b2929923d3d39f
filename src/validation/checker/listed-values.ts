// Finds a value among many that a schema lists, so that a list of all the members of an enum takes linear time.
import {getOrInsert} from '../../primitives/get-or-insert.js';
import {keyOf} from '../../primitives/key-of.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import type {Visit} from './visit.js';

/** Fewer items than this are searched faster than they are indexed. */
const MANY = 16;

/** Gives the items that a value may fit. Those that it leaves out surely do not. */
export type Shortlist<Item = unknown> = (value: unknown) => readonly Item[];

/** `valuesOf` gives the only values that can fit an item, or nothing if any may. */
function shortlistOf<Item>(
  items: readonly Item[],
  valuesOf: (item: Item) => readonly unknown[] | undefined,
): Shortlist<Item> {
  if (items.length < MANY) return () => items;
  const unlisted: Item[] = [];
  const byKey = new Map<string, Item[]>();
  for (const item of items) {
    const values = valuesOf(item);
    if (!values) unlisted.push(item);
    for (const key of new Set(values?.map(keyOf))) getOrInsert(byKey, key, () => []).push(item);
  }
  // `null` may fit by a mark such as `nullable`, and a `bigint` fits a double that has other digits.
  return (value) =>
    value === null || typeof value === 'bigint' ? items : [...(byKey.get(keyOf(value)) ?? []), ...unlisted];
}

function shortlisted<Item>({scoped, value}: Visit, keyword: string, make: () => Shortlist<Item>) {
  scoped.shortlists ??= new Map();
  return getOrInsert(scoped.shortlists, keyword, make)(value) as readonly Item[];
}

/** The members of an `enum` that a visit's value may be. */
export const likelyMembers = (visit: Visit, members: readonly unknown[]): readonly unknown[] =>
  shortlisted(visit, 'enum', () => shortlistOf(members, (member) => [member]));

/** The branches of a union that a visit's value may fit. */
export function likelyBranches(visit: Visit, keyword: string): readonly SchemaNode[] {
  const {counts} = visit.scoped.scope.shared;
  const valuesOf = (branch: SchemaNode) => {
    const {raw} = branch;
    // A `$ref` may hide its siblings, and flags and open enums take more than they list.
    if (raw.$ref ?? raw['x-enumFlags'] ?? raw['x-ms-enum']) return undefined;
    if (counts?.(branch, 'enum') === false) return undefined;
    if (raw.const !== undefined) return [raw.const];
    return Array.isArray(raw.enum) ? (raw.enum as unknown[]) : undefined;
  };
  return shortlisted(visit, keyword, () => shortlistOf(visit.node.children(keyword), valuesOf));
}
