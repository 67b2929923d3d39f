import {getOrInsert} from '../primitives/get-or-insert.js';
import {keyOf} from '../primitives/key-of.js';
import {toPointer} from '../primitives/path.js';
import type {SchemaNode} from '../schema/documents/schema-node.js';
import type {Checker} from './checker/checker.js';
import {explain, type SchemaIssue} from './explain.js';
import type {LibraryIssue} from './standard-schema.js';

/** An issue, with the matching one from a Standard Schema's library, such as zod. */
export type ReconciledIssue = SchemaIssue & {libraryIssue?: LibraryIssue};

/** A value in its JSON form, and what it is checked by. */
export interface CheckedValue {
  node: SchemaNode;
  json: unknown;
  checker: Checker;
}

export const issueKey = ({path, keyword, params}: SchemaIssue): string =>
  keyOf([toPointer(path), keyword, params.limit, params.pattern, params.format, params.allowed]);

/** Makes a test for the issues that a value has only because of the overlay or of metadata, which a library does not check. */
function addedTest(root: SchemaNode, value: unknown, checker: Checker): (issue: SchemaIssue) => boolean {
  const {asChecked, overlay} = root.registry;
  if (!asChecked || value === undefined) return () => false;
  const keysUnder = (node: SchemaNode) => new Set(explain(checker(node, value)).map(issueKey));
  const [without, within] = [keysUnder(asChecked()), keysUnder(root)];
  // An editor explains a union by its visible branch, and so may have issues that are in neither set.
  const isNew = (issue: SchemaIssue) =>
    !without.size || (within.has(issueKey(issue)) && !without.has(issueKey(issue)));
  // A `type` in metadata says how a value travels, as a file does as a string.
  return (issue) => (issue.keyword !== 'type' || !!overlay) && isNew(issue);
}

/** Keywords of one family may stand for the same rule of a library. */
function familyOf(keyword: string): string {
  if (keyword === 'format') return 'pattern';
  if (keyword.startsWith('min') || keyword === 'exclusiveMinimum') return 'min';
  if (keyword.startsWith('max') || keyword === 'exclusiveMaximum') return 'max';
  return keyword;
}

const explains = ({keyword}: SchemaIssue, libraryIssue: LibraryIssue) =>
  !libraryIssue.keyword || familyOf(keyword) === familyOf(libraryIssue.keyword);

/** For each pointer, the issues at that place or anywhere within it. */
function byEnclosingPointer(issues: readonly SchemaIssue[]): Map<string, SchemaIssue[]> {
  const within = new Map<string, SchemaIssue[]>();
  for (const issue of issues) {
    for (let length = 0; length <= issue.path.length; length++)
      getOrInsert(within, toPointer(issue.path.slice(0, length)), () => []).push(issue);
  }
  return within;
}

/**
 * Lets a Standard Schema's library decide. Its JSON Schema only approximates it, so an issue found there is kept
 * only if the library finds it too, or if it comes from a provider, an overlay or metadata. What the
 * library alone finds is reported as `refine`, where its place has no other issue.
 */
export function reconcile(
  issues: readonly SchemaIssue[],
  libraryIssues: readonly LibraryIssue[],
  {node, json, checker}: CheckedValue,
): ReconciledIssue[] {
  const isAdded = issues.length ? addedTest(node, json, checker) : undefined;
  const added = issues.filter((issue) => issue.isProvided || isAdded?.(issue));
  const upheld = new Map<SchemaIssue, LibraryIssue | undefined>(added.map((issue) => [issue, undefined]));
  const within = byEnclosingPointer(issues.filter((issue) => !upheld.has(issue)));

  const unexplained: LibraryIssue[] = [];
  for (const libraryIssue of libraryIssues) {
    const {path, keyword, isAuthored} = libraryIssue;
    const nearby = within.get(toPointer(path)) ?? [];
    const here = nearby.filter(
      (issue) =>
        issue.path.length === path.length && (issue.keyword === 'required' || explains(issue, libraryIssue)),
    );
    // A library reports a union, a set or unknown keys as a whole.
    const matches = here.length ? here : nearby.filter((issue) => explains(issue, libraryIssue));
    const isAboutMatches = here.length > 0 || (matches.length > 0 && !!keyword);
    for (const match of matches)
      if (!upheld.get(match)?.isAuthored) upheld.set(match, isAboutMatches ? libraryIssue : undefined);
    if (!matches.length || (!isAboutMatches && isAuthored !== false)) unexplained.push(libraryIssue);
  }

  const taken = new Set(Array.from(upheld.keys(), ({path}) => toPointer(path)));
  return [
    ...issues
      .filter((issue) => upheld.has(issue))
      .map((issue) => ({...issue, libraryIssue: upheld.get(issue)})),
    ...unexplained
      .filter(({path}) => !taken.has(toPointer(path)))
      .map((libraryIssue) => ({path: libraryIssue.path, keyword: 'refine', params: {}, libraryIssue})),
  ];
}
