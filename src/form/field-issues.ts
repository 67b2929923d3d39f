import {str} from '@lit/localize';
import {jsonConverter} from '../converters/json-converter.js';
import {translator} from '../localize/translator.js';
import {nativeTypeOf} from '../schema/standard/native-type.js';
import type {Issue} from '../validation/issue.js';
import {reconciledMessage} from '../validation/messages/library-messages.js';
import {messageFor} from '../validation/messages/messages.js';
import {publicParams} from '../validation/public-params.js';
import type {ReconciledIssue} from '../validation/reconcile.js';
import type {FieldNode} from './field-node.js';
import {maskMessage} from './mask-message.js';
import {converterOfNode} from './node-text.js';

/** An issue, with the node that shows it. */
export interface FieldIssue extends ReconciledIssue {
  node: FieldNode;
  /** Its words, where they do not come from its keyword. */
  message?: string;
  /** Visible before the field is left: a server's word, or a stored value that no control could have made. */
  showImmediately?: boolean;
  /** Does not hold a submit back, as nothing on the form would clear it. */
  nonBlocking?: boolean;
  isFromServer?: boolean;
}

/** The issue that a node shows, if it shows one. */
export const visibleIssue = (node: FieldNode): FieldIssue | undefined =>
  node.issues.find(({showImmediately}) => node.errorsVisible || showImmediately);

/** For a value that one control edits whole: the first visible issue anywhere within it. */
export function visibleIssueWithin(node: FieldNode, isVisible = false): FieldIssue | undefined {
  let issue = isVisible ? node.issues[0] : visibleIssue(node);
  for (const child of node.madeChildren)
    if (!child.hidden) issue ??= visibleIssueWithin(child, isVisible || node.errorsVisible);
  return issue;
}

/** Whether a node, or any field within it, shows an error of its own. */
export const showsError = (node: FieldNode): boolean =>
  !!visibleIssue(node) || node.madeChildren.some((child) => !child.hidden && showsError(child));

/** Makes a node's issues visible from now on. */
export function showErrors(node: FieldNode): void {
  if (node.errorsVisible) return;
  node.errorsVisible = true;
  if (node.issues.length) node.invalidate();
  if (node.issues.length || typeof node.value === 'object') node.invalidateErrors();
}

/** Issues as the form reads, from the top. What is wrong with a whole group comes after what is wrong within it. */
export function inFormOrder(issues: readonly FieldIssue[]): FieldIssue[] {
  const positions = new Map<FieldNode, number>();
  const placeOf = (node: FieldNode): number[] => {
    const {parent} = node;
    if (!parent) return [];
    if (!positions.has(node))
      [...parent.properties, ...parent.rows].forEach((sibling, index) => positions.set(sibling, index));
    return [...placeOf(parent), positions.get(node) ?? 0];
  };
  const compare = (a: number[], b: number[]) => {
    const index = a.findIndex((position, depth) => position !== b[depth]);
    return index < 0 ? 0 : Math.sign((a[index] ?? 0) - (b[index] ?? 0));
  };
  return issues
    .map((issue) => ({issue, place: [...placeOf(issue.node), Infinity]}))
    .sort((a, b) => compare(a.place, b.place))
    .map(({issue}) => issue);
}

function wordsFor(issue: FieldIssue): string {
  const {node, params, keyword, path} = issue;
  const {language} = node.engine.settings;
  const msg = translator(language);
  if (issue.awaits) return messageFor(issue, language);
  if (keyword === 'key') return msg('This name is already in use', {id: 'keyTaken'});
  const converter = converterOfNode(node, node.draft?.template);
  if (keyword === 'parse') {
    const {reason = ''} = params as {reason?: string};
    return converter === jsonConverter
      ? msg(str`This is not valid JSON: ${reason}`, {id: 'badJson'})
      : converter.explain(reason);
  }
  const within = path.slice(node.path.length);
  // What has no field of its own is named.
  if (within.length) return `${within.join(' › ')}: ${masked(issue, reconciledMessage(issue, language))}`;
  const formatsLimits = converter.step ?? nativeTypeOf(node.field) === 'Date';
  return masked(
    issue,
    reconciledMessage(issue, language, node.field, formatsLimits ? converter.display : undefined),
  );
}

/** Only another's words can quote a secret. */
const masked = ({libraryIssue, node}: FieldIssue, words: string) =>
  words === libraryIssue?.message ? maskMessage(words, node.engine) : words;

/** An issue as a page gets it, in the reader's language. */
export function toIssue(issue: FieldIssue): Issue {
  const {path, keyword, params, message, node} = issue;
  return {
    path,
    keyword,
    params: publicParams(params),
    message: message ? maskMessage(message, node.engine) : wordsFor(issue),
  };
}
