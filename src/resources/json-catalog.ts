import type {Node} from 'jsonc-parser';
import type {CatalogEntries, CatalogEntry} from './entries.js';
import {FileError, lineAt} from './file-error.js';
import {memberNodesOf, readJsonTree} from './read-json.js';

/** Files that wrap their texts beside a locale: Angular's, ABP's, and what `parseCatalog` returns. */
const WRAPPERS = [
  ['locale', 'translations'],
  ['culture', 'texts'],
  ['locale', 'messages'],
] as const;

/** The object that holds the texts, and the locale that stands beside it. */
export function textsNodeOf(text: string, fileName: string): {node: Node; locale?: string} {
  const root = readJsonTree(text, fileName);
  if (root.type !== 'object') {
    throw new FileError(
      fileName,
      lineAt(text, root.offset),
      'A JSON catalog is an object of keys and texts.',
    );
  }
  const members = new Map(memberNodesOf(root).map(([name, value]) => [name.value as string, value]));
  for (const [localeKey, textsKey] of members.size === 2 ? WRAPPERS : []) {
    const [locale, node] = [members.get(localeKey), members.get(textsKey)];
    if (locale?.type === 'string' && node?.type === 'object') return {node, locale: locale.value as string};
  }
  return {node: root};
}

/** Every member that is not an object, under its dotted key. */
export const leavesOf = (node: Node, prefix = ''): [key: string, value: Node][] =>
  memberNodesOf(node).flatMap(([name, value]): [string, Node][] =>
    value.type === 'object' ? leavesOf(value, `${prefix}${name.value}.`) : [[prefix + name.value, value]],
  );

/** The texts of flat or nested JSON. */
export function readJsonCatalog(text: string, fileName: string): CatalogEntries {
  const {node, locale} = textsNodeOf(text, fileName);
  const entries = leavesOf(node).flatMap(([key, {type, value, offset}]): CatalogEntry | [] =>
    type === 'string' && key !== '$schema' ? {key, text: value as string, offset} : [],
  );
  return {locale, entries};
}
