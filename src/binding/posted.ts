import {getOrInsert} from '../primitives/get-or-insert.js';
import {MAX_DEPTH} from '../schema/parts.js';
import {INVARIANT, ROOT_NAME, splitName, type PostOptions} from './names.js';
import {styleOf} from './post-styles.js';

/** What a post may be read from: `FormData`, `URLSearchParams`, or name and value pairs. */
export type FormEntries = Iterable<readonly [name: string, value: unknown] | readonly string[]>;

/** The entries under one name. An index is a key like any other, so a huge one allocates nothing. */
export interface Posted {
  texts: string[];
  members: Map<string, Posted>;
  parent?: Posted;
  /** The post says that these texts are invariant. With no entries, it says that a container is null. */
  invariant?: boolean;
  /** The index of the last row that `[]` added. */
  lastRow?: number;
}

const MAX_ENTRIES = 100_000;
const MAX_SEGMENTS = 10 * MAX_ENTRIES;
const MAX_JSON_VALUES = 250_000;

/** A post that is past a limit, or cannot be read at all. */
export class LimitError extends Error {}

/** Throws for a JSON entry with too many values, before any of them is made. Each follows a comma or a bracket. */
export function checkJsonSize(json: string): void {
  let count = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '\\') index++;
    else if (character === '"') inString = !inString;
    else if (!inString && (character === ',' || character === '[' || character === '{')) count++;
    if (count > MAX_JSON_VALUES) throw new LimitError('the entry has more than 250,000 values');
  }
}

export const postedTexts = (texts: string[], parent?: Posted): Posted => ({
  texts,
  members: new Map(),
  parent,
});

/** Whether the entries are repeated or indexed, as a list's are. */
export const looksLikeList = ({texts, members}: Posted): boolean =>
  members.size ? [...members.keys()].every((key) => /^\d*$/.test(key)) : texts.length > 1;

/** The text entries. A file is left for the caller to read. */
export function textEntries(entries: FormEntries): [string, string][] {
  if (typeof entries !== 'object' || !(Symbol.iterator in Object(entries)))
    throw new TypeError('bindForm takes FormData, URLSearchParams or [name, value] pairs.');
  const texts: [string, string][] = [];
  let count = 0;
  for (const [name, value] of entries) {
    count++;
    if (count > MAX_ENTRIES) throw new LimitError('the form has more than 100,000 entries');
    if (['string', 'number', 'bigint', 'boolean'].includes(typeof value))
      texts.push([`${name}`, `${value as string}`]);
  }
  return texts;
}

/** As in Rack, an entry belongs to the last row unless that row has its name already. `[]` always adds to a list. */
function continuesRow(row: Posted | undefined, segments: string[]): boolean {
  if (!row?.members.size || !segments.length) return false;
  return (
    segments.includes('') || !segments.reduce<Posted | undefined>((at, key) => at?.members.get(key), row)
  );
}

/** The key of the row that `[]` stands for, where `segments` follow it. */
function appendedKey(list: Posted, segments: string[]): string {
  if (!continuesRow(list.members.get(`${list.lastRow}`), segments)) {
    list.lastRow ??= 0;
    while (list.members.has(`${list.lastRow}`)) list.lastRow++;
  }
  return `${list.lastRow}`;
}

/** Sorts the entries under a prefix into a tree. `isSingle` says that the model itself may be one entry. */
export function sortEntries(entries: [string, string][], options: PostOptions, isSingle: boolean): Posted {
  const prefix = options.prefix ?? '';
  const style = styleOf(options.postAs);
  const root = postedTexts([]);
  let segmentCount = 0;

  const placeOf = (name: string): Posted | undefined => {
    const rest = isSingle && !prefix && name === ROOT_NAME ? '' : name.slice(prefix.length);
    if (
      prefix &&
      (name.slice(0, prefix.length).toLowerCase() !== prefix.toLowerCase() || /^[^.[]/.test(rest))
    )
      return undefined;
    const segments = splitName(rest);
    if (segments.length > MAX_DEPTH) throw new LimitError(`a name nests more than ${MAX_DEPTH} levels deep`);
    if ((segmentCount += segments.length) > MAX_SEGMENTS)
      throw new LimitError('the names have more than 1,000,000 parts');
    return segments.reduce((posted, segment, index) => {
      const key = style.append && !segment ? appendedKey(posted, segments.slice(index + 1)) : segment;
      return getOrInsert(posted.members, key, () => postedTexts([], posted));
    }, root);
  };

  const invariant = new Set(entries.flatMap(([name, text]) => (name === INVARIANT ? text : [])));
  const unposted = new Set(style.invariant ? invariant : []);
  for (const [name, text] of entries) {
    const posted = name === INVARIANT ? undefined : placeOf(name);
    if (!posted) continue;
    const isPlaceholder = style.invariant && !text && name.endsWith('.') && name !== prefix;
    if (!isPlaceholder) posted.texts.push(text);
    posted.invariant ||= invariant.has(name);
    unposted.delete(name);
  }
  for (const name of unposted) {
    const posted = placeOf(name);
    if (posted) posted.invariant = true;
  }
  return root;
}
