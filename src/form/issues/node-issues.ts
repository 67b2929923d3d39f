// What the last check found of each node. It is derived state: `FormValidation` hands it out, and all else only reads it.
import {equal} from '../../primitives/json.js';
import type {FieldNode} from '../state/field-node.js';
import {isDescribedRow} from '../state/shown-members.js';
import type {FieldIssue} from './field-issue.js';

const NO_ISSUES: readonly FieldIssue[] = [];

const issuesByNode = new WeakMap<FieldNode, readonly FieldIssue[]>();
const exposedRows = new WeakSet<FieldNode>();

export const issuesOfNode = (node: FieldNode): readonly FieldIssue[] => issuesByNode.get(node) ?? NO_ISSUES;

const gistOf = (issues: readonly FieldIssue[]) =>
  issues.map(({path, keyword, params, message, libraryIssue, showImmediately}) => [
    path,
    keyword,
    params,
    message,
    libraryIssue?.message,
    showImmediately,
  ]);

/** Gives a node its issues, and tells whether they differ from those that it had. */
export function handOut(node: FieldNode, issues = NO_ISSUES): boolean {
  const isChanged = !equal(gistOf(issues), gistOf(issuesOfNode(node)));
  issuesByNode.set(node, issues);
  if (!isChanged) return false;
  node.markChanged();
  node.markStatusChanged();
  return true;
}

/** The issue that a node shows, if it shows one. */
export const visibleIssue = (node: FieldNode): FieldIssue | undefined =>
  issuesOfNode(node).find(({showImmediately}) => node.stored.errorsVisible || showImmediately);

/** For a value that one control edits whole: the first visible issue anywhere within it. */
export function visibleIssueWithin(node: FieldNode, isVisible = false): FieldIssue | undefined {
  let issue = isVisible ? issuesOfNode(node)[0] : visibleIssue(node);
  for (const child of node.madeChildren)
    if (!child.stored.hidden) issue ??= visibleIssueWithin(child, isVisible || node.stored.errorsVisible);
  return issue;
}

/** Whether a node, or any field within it, shows an error of its own. */
export const showsError = (node: FieldNode): boolean =>
  !!visibleIssue(node) || node.madeChildren.some((child) => !child.stored.hidden && showsError(child));

const isShownRow = (row: FieldNode) => isDescribedRow(row) || exposedRows.has(row);

/** The rows that get a field: those that the schema speaks of, and those that have had an issue. */
export const shownRows = (node: FieldNode): readonly FieldNode[] =>
  Array.isArray(node.value) ? node.rows : node.rows.filter(isShownRow);

/** Gives data that the schema is silent on a row from now on, so that its issue can be put right. */
export function expose(node: FieldNode): void {
  if (!node.isRow || isShownRow(node)) return;
  exposedRows.add(node);
  node.parent?.markChanged();
}
