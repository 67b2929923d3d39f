import {humanize} from '../localize/humanize.js';
import {toDecimal} from '../primitives/decimal.js';
import {equal, isObject, own} from '../primitives/json.js';
import type {Path} from '../primitives/path.js';

/** How two values compare, one plain value at a time. */
interface Tally {
  same: number;
  changedNumbers: number;
  changedOthers: number;
}

const isContainer = (value: unknown): value is object => isObject(value) || Array.isArray(value);

function compare(a: unknown, b: unknown, tally: Tally): Tally {
  if (isContainer(a) && isContainer(b)) {
    const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
    if (!keys.size) tally.same++;
    for (const key of keys) compare(own(a, key), own(b, key), tally);
  } else if (isAlike(a, b)) {
    if (a !== undefined) tally.same++;
  } else if (toDecimal(b)) tally.changedNumbers++;
  else tally.changedOthers++;
  return tally;
}

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** A page may trim what was typed, change its case or punctuate it. */
const isAlike = (a: unknown, b: unknown): boolean =>
  typeof a === 'string' && typeof b === 'string' ? lettersOf(a) === lettersOf(b) : equal(a, b);

const ID_WORDS = new Set(['id', 'uuid', 'guid', 'pk']);

/** Whether a property such as `id` or `orderId` had one value and now has another. */
function hasOtherId(current: unknown, next: unknown): boolean {
  const isId = (name: string) => ID_WORDS.has(humanize(name).toLowerCase().split(' ').at(-1) ?? '');
  const held = isObject(current) ? Object.entries(current).filter(([, value]) => value != null) : [];
  return held.some(([name, value]) => isId(name) && !equal(value, own(next, name)));
}

/**
 * Whether a value that is set some time after an edit is the page's answer to it, and no other record. It is, if it
 * has the same ids, holds what the person entered, and more of the rest is the same than has changed. In a tie, only
 * numbers may have changed, as a total does.
 */
export function looksLikeAnswer(current: unknown, next: unknown, editedPath: Path): boolean {
  if (hasOtherId(current, next)) return false;
  const [entered, kept] = [current, next].map((value) => editedPath.reduce(own, value));
  const keepsEdit =
    isContainer(entered) && isContainer(kept)
      ? Object.keys(entered).length === Object.keys(kept).length
      : isAlike(entered, kept);
  const {same, changedNumbers, changedOthers} = compare(current, next, {
    same: 0,
    changedNumbers: 0,
    changedOthers: 0,
  });
  const changed = changedNumbers + changedOthers;
  return keepsEdit && (same > changed || (same === changed && !changedOthers));
}
