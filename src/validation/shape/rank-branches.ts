import {getOrInsert} from '../../primitives/get-or-insert.js';
import {equal, isObject, own} from '../../primitives/json.js';
import type {Branch} from '../../schema/unions/branches.js';
import type {Choice} from '../../schema/unions/choices.js';
import {fitsKind} from '../../schema/fits-kind.js';
import {referredBy} from '../../schema/parts.js';
import {propertyRules} from '../../schema/structure.js';
import type {NestedIssue} from '../checker/nested-issue.js';

/** How a form post reads under one branch. Each branch may make another value of the same entries. */
interface PostedReading {
  /** The text posted for a property. A read-only tag is in the post, and not in the value. */
  textOf(name: string): string | undefined;
  /** How many entries found a place. */
  used: number;
  /** How many texts could not be read. */
  unread: number;
  /** The value is a number or a boolean, spelt as it would be posted. Any text is a string, so this says more. */
  isExact: boolean;
  /** The value is a list exactly if the entries look like one. */
  isAlike: boolean;
}

/** A branch, tried on a value. */
export interface Candidate {
  branch: Branch;
  value: unknown;
  issues: readonly NestedIssue[];
  posted?: PostedReading;
}

/** How many issues there are of each sort, the gravest first: a wrong type, value or tag, and all others. */
type Distance = [type: number, value: number, tag: number, other: number];

const WRONG_TYPE: Distance = [1, 0, 0, 0];
const WRONG_VALUE: Distance = [0, 1, 0, 0];
const WRONG_TAG: Distance = [0, 0, 1, 0];
const INVALID_MEMBER: Distance = [0, 0, 0, 1];
/** It counts double, so that a branch that knows the members present is nearer than one that wants others. */
const OTHER_ISSUE: Distance = [0, 0, 0, 2];

const distances = new WeakMap<readonly NestedIssue[], Distance>();

/** Orders lists of numbers by their first difference, smallest first. */
const compare = (a: readonly number[], b: readonly number[]): number =>
  a.map((number, index) => number - (b[index] ?? 0)).find((difference) => difference !== 0) ?? 0;

const isWrongTag = ({keyword, params}: NestedIssue) => keyword !== 'type' && params.allowed?.length === 1;

/** Whether an issue says that a branch is not meant for the value at all. */
export const isMismatch = ({keyword, key}: NestedIssue): boolean =>
  key === undefined && ['type', 'enum', 'const'].includes(keyword);

function weigh(issue: NestedIssue): Distance {
  const {keyword, causes, branches} = issue;
  if (causes) return causes.some(isWrongTag) ? WRONG_TAG : INVALID_MEMBER;
  if (branches) {
    const [nearest] = branches.map(distanceOf).sort(compare);
    return nearest?.some(Boolean) ? nearest : INVALID_MEMBER;
  }
  if (isMismatch(issue)) return keyword === 'type' ? WRONG_TYPE : WRONG_VALUE;
  // "Not this value, or else that property" asks for the property.
  return keyword === 'not' ? WRONG_TAG : OTHER_ISSUE;
}

function distanceOf(issues: readonly NestedIssue[]): Distance {
  return getOrInsert(distances, issues, () => {
    const weights = issues.map(weigh);
    const total = (index: number) => weights.reduce((sum, weight) => sum + (weight[index] ?? 0), 0);
    return [total(0), total(1), total(2), total(3)];
  });
}

/** The members of a value that a branch describes. */
export const describedKeys = ({field}: Branch, value: unknown): string[] =>
  isObject(value) ? Object.keys(value).filter((key) => propertyRules(field, key)) : [];

/** 1 where a value has a branch's tags, -1 where it has another in place of any, and 0 where it has none. */
function tagMatch({branch, value, posted}: Candidate, only?: string): number {
  const matches = branch.tags
    .filter(([name]) => name === (only ?? name))
    .map(([name, tag]) => {
      const given = own(value, name);
      if (equal(given, tag) || posted?.textOf(name) === String(tag)) return 1;
      return given === undefined ? 0 : -1;
    });
  if (matches.includes(-1)) return -1;
  return matches.includes(1) ? 1 : 0;
}

/** Under a `discriminator`, only the branch that the tag names comes into question, or else the default one. */
export function namedAmong({subtypes, keyword}: Choice, candidates: Candidate[]): Candidate[] {
  if (!subtypes) return candidates;
  const named = candidates.filter((candidate) => tagMatch(candidate, subtypes.property) > 0);
  if (named.length) return named;
  const {fallback, property} = subtypes;
  if (fallback)
    return candidates.filter(({branch: {node}}) => (referredBy(node) ?? node).source === fallback.source);
  // A union is still checked as one where the tag is missing.
  return keyword === 'discriminator'
    ? []
    : candidates.filter(({value}) => own(value, property) === undefined);
}

export const isValid = ({value, issues, posted}: Candidate): boolean =>
  value !== undefined && !issues.length && !posted?.unread;

/** What candidates are sorted by, the most important first. More is better. */
function sortKeysOf(candidate: Candidate, tagName: string | undefined): number[] {
  const {branch, value, issues, posted} = candidate;
  const [wrongType, wrongValue, wrongTags, otherIssues] = distanceOf(issues);
  return [
    tagMatch(candidate, tagName),
    tagMatch(candidate),
    posted?.used ?? 0,
    isValid(candidate),
    posted ? -posted.unread : 0,
    posted?.isExact ?? false,
    typeof value === 'string',
    posted?.isAlike ?? false,
    fitsKind(branch.field, value),
    -wrongType,
    -wrongValue,
    -wrongTags,
    describedKeys(branch, value).length,
    -otherIssues,
  ].map(Number);
}

/**
 * The branches that a value may be meant for, best first: by its tags, then those that accept it, then the
 * closest. The checker's messages, the editor and the binder all go by this order.
 */
export function rankBranches(candidates: readonly Candidate[], tagName?: string): Candidate[] {
  return candidates
    .map((candidate) => ({candidate, sortKeys: sortKeysOf(candidate, tagName)}))
    .sort((a, b) => compare(b.sortKeys, a.sortKeys))
    .map(({candidate}) => candidate);
}
