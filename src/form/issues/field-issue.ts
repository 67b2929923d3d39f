import type {ReconciledIssue} from '../../validation/reconcile.js';
import type {FieldNode} from '../state/field-node.js';

/** An issue, with the node that shows it. */
export interface FieldIssue extends ReconciledIssue {
  node: FieldNode;
  /** Its words, where they do not come from its keyword. */
  message?: string;
  /** Visible before the field is left: a server's error, or a stored value that no control could have made. */
  showImmediately?: boolean;
  /** Does not hold a submit back. */
  nonBlocking?: boolean;
  isFromServer?: boolean;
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
