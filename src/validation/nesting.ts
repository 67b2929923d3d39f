import {isMap, isSet} from '../primitives/object-kinds.js';
import {MAX_DEPTH} from '../schema/parts.js';
import type {SchemaIssue} from './explain.js';

/** In place of the height of a container that is still being measured. */
const IN_PROGRESS = -1;

function contentsOf(container: object): unknown[] {
  if (isSet(container)) return [...container];
  if (isMap(container)) return [...container.keys(), ...container.values()];
  // Bytes nest no further, and there may be millions.
  return ArrayBuffer.isView(container) ? [] : Object.values(container as Record<string, unknown>);
}

/**
 * The issue of a value that nests too deeply, or contains itself. Call it once on a value from outside: whatever walks values
 * afterwards may then recurse freely.
 */
export function nestingIssueOf(value: unknown): SchemaIssue | undefined {
  const heights = new Map<object, number>();
  let cause = `the value nests more than ${MAX_DEPTH} levels deep`;

  const heightOf = (member: unknown, depth: number): number => {
    if (typeof member !== 'object' || !member) return 0;
    const known = heights.get(member);
    if (known === IN_PROGRESS) cause = 'the value contains itself';
    if (known === IN_PROGRESS || depth > MAX_DEPTH) return Infinity;
    if (known !== undefined) return known;
    heights.set(member, IN_PROGRESS);
    let tallest = 0;
    for (const inner of contentsOf(member)) {
      if (tallest <= MAX_DEPTH) tallest = Math.max(tallest, heightOf(inner, depth + 1));
    }
    heights.set(member, tallest + 1);
    return tallest + 1;
  };

  return heightOf(value, 1) > MAX_DEPTH ? {path: [], keyword: 'limit', params: {cause}} : undefined;
}
