import {isMap, isSet} from '../primitives/object-kinds.js';
import {MAX_DEPTH} from '../schema/parts.js';
import type {SchemaIssue} from './explain.js';

/** How many values the shared objects may add, if each is counted wherever it stands. */
const MAX_REPEATED = 5_000_000;

interface Measure {
  height: number;
  /** How many values it would come to as JSON. */
  size: number;
}

const PLAIN: Measure = {height: 0, size: 1};
const ENDLESS: Measure = {height: Infinity, size: 0};

function contentsOf(container: object): unknown[] {
  if (isSet(container)) return [...container];
  if (isMap(container)) return [...container.keys(), ...container.values()];
  // Bytes nest no further, and there may be millions.
  return ArrayBuffer.isView(container) ? [] : Object.values(container as Record<string, unknown>);
}

/**
 * The issue of a value that nests too deeply, contains itself, or multiplies through the objects that it shares. Call it
 * once on a value from outside: whatever walks values afterwards may then recurse freely.
 */
export function nestingIssueOf(value: unknown): SchemaIssue | undefined {
  /** A container that is still being measured is endless to what lies within it. */
  const measures = new Map<object, Measure>();
  let cause: string | undefined;
  let repeated = 0;

  const measure = (member: unknown, depth: number): Measure => {
    if (typeof member !== 'object' || !member) return PLAIN;
    const known = measures.get(member);
    if (known === ENDLESS) cause = 'the value contains itself';
    repeated += known?.size ?? 0;
    if (known) return known;
    if (depth > MAX_DEPTH) return ENDLESS;
    measures.set(member, ENDLESS);
    const whole = {height: 1, size: 1};
    for (const inner of contentsOf(member)) {
      if (whole.height > MAX_DEPTH) break;
      const {height, size} = measure(inner, depth + 1);
      whole.height = Math.max(whole.height, height + 1);
      whole.size += size;
    }
    measures.set(member, whole);
    return whole;
  };

  if (measure(value, 1).height > MAX_DEPTH) cause ??= `the value nests more than ${MAX_DEPTH} levels deep`;
  if (repeated > MAX_REPEATED) cause ??= 'the value repeats the objects that it shares too often';
  return cause ? {path: [], keyword: 'limit', params: {cause}} : undefined;
}
