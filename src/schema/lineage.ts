// Which of the subschemas that describe a value is the most specific, and so has the last word on its default.
import type {SchemaNode} from './documents/schema-node.js';
import {referredBy, soleBranch, UNIONS} from './parts.js';

/** What a schema builds on. In an `allOf`, the references are base types, and the other parts are the schema's own. */
function basesOf(node: SchemaNode): SchemaNode[] {
  const all = node.children('allOf');
  return [
    referredBy(node) ?? [],
    all.filter(referredBy),
    all.filter((part) => !referredBy(part)),
    UNIONS.flatMap((keyword) => soleBranch(node, keyword) ?? []),
  ].flat();
}

/** The parts of some schemas from the most general to the most specific: each after all that it builds on. */
export function lineageOf(nodes: readonly SchemaNode[]): SchemaNode[] {
  const seen = new Set<unknown>();
  const lineage: SchemaNode[] = [];
  const visit = (node: SchemaNode) => {
    const identity = typeof node.source === 'object' ? node.source : node;
    if (seen.has(identity)) return;
    seen.add(identity);
    basesOf(node).forEach(visit);
    lineage.push(node);
  };
  nodes.forEach(visit);
  return lineage;
}

/** A member's schemas, in the order that the parts which hold them have in their owner's lineage. */
export function inOrderOf(lineage: readonly SchemaNode[], nodes: readonly SchemaNode[]): SchemaNode[] {
  const rankOf = ({parent}: SchemaNode): number => {
    if (!parent) return -1;
    const rank = lineage.findIndex(({source}) => source === parent.source);
    return rank < 0 ? rankOf(parent) : rank;
  };
  // Within one part the first is the most specific, as a property is beside a pattern.
  return nodes.toReversed().sort((a, b) => rankOf(a) - rankOf(b));
}
