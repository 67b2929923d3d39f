import {hasConverter} from '../converters/custom-converters.js';
import {meantText} from '../converters/plain-text-converter.js';
import {getOrInsert} from '../primitives/get-or-insert.js';
import {own} from '../primitives/json.js';
import {noFlagsOf} from '../schema/constants.js';
import type {Field} from '../schema/field.js';
import {
  itemField,
  propertiesOf,
  propertyField,
  takesEntries,
  tupleLength,
  undescribedField,
} from '../schema/structure.js';
import type {Issue} from '../validation/issue.js';
import {messageFor} from '../validation/messages/messages.js';
import {isBindable} from './bindable.js';
import type {Binder} from './binder.js';
import {splitName} from './names.js';
import {looksLikeList, postedTexts, type Posted} from './posted.js';
import {readText} from './read-text.js';

/** The value that some entries bind to. */
export interface Bound {
  value: unknown;
  /** The texts that could not be read, at paths relative to the value. */
  unread: Issue[];
  /** How many entries found a place. */
  used: number;
}

/** A property may be absent. A `slot` (a list's item, a dictionary's entry or the root) keeps its place when empty. */
export type Position = 'property' | 'slot';

type Member = [key: string | number, bound: Bound];

const NOT_POSTED = /* @__PURE__ */ postedTexts([]);

const plain = (value: unknown, used = 1): Bound => ({value, unread: [], used});

const unreadable = (attempted: string, reason: string, message: string): Bound => ({
  value: undefined,
  unread: [{path: [], keyword: 'parse', params: {reason, attempted}, message}],
  used: 1,
});

const wrongKind = ({language}: Binder, attempted: string): Bound => ({
  ...unreadable(attempted, 'invalid', messageFor({path: [], keyword: 'type', params: {}}, language)),
  used: 0,
});

const gather = (value: unknown, members: Member[]): Bound => ({
  value,
  unread: members.flatMap(([key, {unread}]) =>
    unread.map((issue) => ({...issue, path: [key, ...issue.path]})),
  ),
  used: members.reduce((sum, [, {used}]) => sum + used, 0),
});

function bindSingle(binder: Binder, field: Field, posted: Posted, position: Position): Bound {
  const {language, server} = binder;
  const listed = field.enum?.flags
    ? [...posted.members].filter(([key]) => !key || posted.lastRow !== undefined)
    : [];
  const texts = [...posted.texts, ...listed.flatMap(([, member]) => member.texts)];
  const winner = texts.at(server.lastWins ? -1 : 0);
  // Checkboxes post nothing while none is ticked.
  const noFlags = field.required || position === 'slot' ? noFlagsOf(field) : undefined;
  if (winner === undefined) return plain(noFlags, 0);
  const from = typeof field.currency === 'object' ? field.currency.from : undefined;
  const currency = from && posted.parent && memberNamed(posted.parent, from)?.texts[0];
  const locale = posted.invariant ? undefined : binder.locale;
  const isText = field.kind === 'string' || field.kind === 'any';

  // Checkboxes post a flag each. Otherwise one entry wins, as with a checkbox and its hidden twin.
  const given = (field.enum?.flags ? texts : [isText ? meantText(field, winner) : winner]).filter((text) =>
    isText ? text : text.trim(),
  );
  if (!given.length) {
    if (field.enum?.member('') || field.const === '') return plain('');
    if (field.nullable || field.enum?.member(null)) return plain(null);
    return plain(noFlags ?? (position === 'slot' && isText ? '' : undefined));
  }
  const values = [];
  for (const text of given) {
    const parsed = readText(field, text, {language, locale, currency, digits: server.readsDigits});
    if (!parsed.ok) return unreadable(text, parsed.reason, parsed.message);
    values.push(parsed.value);
  }
  return plain(values.length > 1 ? field.enum?.combine(values) : values[0], given.length);
}

function bindList(binder: Binder, field: Field, posted: Posted): Bound {
  const {members} = posted;
  const appended = members.get('');
  if (appended?.members.size) return wrongKind(binder, '[]');
  // Razor lists the keys of rows that were added and removed on the page under `Index`.
  const keys = members.get('Index')?.texts ?? members.get('index')?.texts;
  const rows = [posted, appended].flatMap((list) =>
    (list?.texts ?? []).map((text): Posted => ({
      ...postedTexts([text], posted.parent),
      invariant: list?.invariant,
    })),
  );
  const tupleSize = tupleLength(field);
  for (const key of new Set(
    keys ?? [...members.keys()].filter((key) => /^\d+$/.test(key)).sort((a, b) => Number(a) - Number(b)),
  )) {
    // A gap closes up, except in a tuple, where the position says what an item is.
    while (rows.length < Math.min(Number(key), tupleSize)) rows.push(postedTexts([]));
    const row = members.get(key);
    if (row) rows.push(row);
  }
  const items = rows.map((row, index): Member => [index, binder.bind(itemField(field, index), row, 'slot')]);
  return gather(
    items.map(([, {value}]) => value ?? null),
    items,
  );
}

const foldedNames = new WeakMap<Posted, Map<string, string>>();

/** The key that a property was posted under. As in ASP.NET, case does not matter. */
function keyFor(posted: Posted, name: string): string {
  if (posted.members.has(name) || !posted.members.size) return name;
  const keys = getOrInsert(
    foldedNames,
    posted,
    () => new Map([...posted.members.keys()].map((key) => [key.toLowerCase(), key])),
  );
  return keys.get(name.toLowerCase()) ?? name;
}

const memberNamed = (posted: Posted, name: string) => posted.members.get(keyFor(posted, name));

function bindObject(binder: Binder, field: Field, posted: Posted): Bound {
  const declared = new Map(propertiesOf(field).map((property) => [property.name, property]));
  const isOpen = field.kind === 'any' || takesEntries(field);
  const members: Member[] = [];
  for (const [key, member] of posted.members) {
    const inner = propertyField(field, key);
    if (isBindable(field, inner))
      members.push([
        key,
        binder.bind(inner ?? undescribedField(field), member, declared.has(key) ? 'property' : 'slot'),
      ]);
  }
  for (const [name, property] of declared) {
    if (posted.members.has(name) || !isBindable(field, property)) continue;
    // An ordinary input may spell a name in another case, or leave its dots unescaped.
    const segments = splitName(name);
    const [first] = segments;
    const isFree = !isOpen && first !== undefined && !declared.has(keyFor(posted, first));
    const member = isFree
      ? segments.reduce<Posted | undefined>((at, key) => at && memberNamed(at, key), posted)
      : undefined;
    if (member ?? property.required)
      members.push([name, binder.bind(property, member ?? NOT_POSTED, 'property')]);
  }
  // `fromEntries` makes `__proto__` a property like any other.
  const present = members.flatMap(([key, {value}]) => (value === undefined ? [] : [[key, value]]));
  return gather(Object.fromEntries(present), members);
}

/** Where the schema says nothing, the entries' own form decides, and every value stays text. */
function kindOf({kind, types}: Field, posted: Posted): Field['kind'] {
  const {texts, members} = posted;
  // A schema that lists properties but names no type allows other values too.
  const isLoose =
    !types.length &&
    ['object', 'dictionary'].includes(kind) &&
    (members.size ? !!members.get('')?.texts[1] : texts.some(Boolean));
  if (kind !== 'any' && !isLoose) return kind;
  if (looksLikeList(posted)) return 'collection';
  return members.size ? 'object' : 'any';
}

/** Binds entries as what the field is, with no regard to its unions and conditions. */
export function bindByKind(binder: Binder, field: Field, posted: Posted, position: Position): Bound {
  const {texts, members} = posted;
  const kind = kindOf(field, posted);
  const isList = kind === 'collection';
  const isTyped = binder.locale && hasConverter(field) && texts.length === 1;
  if (isTyped || !(isList || kind === 'object' || kind === 'dictionary'))
    return bindSingle(binder, field, posted, position);

  const isBlank = !members.size && texts.length === 1 && texts[0] === '';
  const isMarkedNull = posted.invariant && !members.size && !texts.length;
  if ((isBlank || isMarkedNull) && field.nullable) return plain(null);
  const text = texts.find(Boolean);
  if (!isList && text && !members.size) return wrongKind(binder, text);
  const bound = isList ? bindList(binder, field, posted) : bindObject(binder, field, posted);
  if (isBlank && isList) {
    // One blank entry is how an empty row, or a multiple choice with nothing chosen, is posted.
    const isItem = own(bound.value, 0) === '' || itemField(field, 0).nullable;
    if (position === 'slot' || !isItem) return plain(position === 'slot' || field.required ? [] : undefined);
  }
  // Inputs that were all left blank do not bring an optional object into being.
  const isEmpty =
    bound.value !== undefined && !Object.keys(bound.value as object).length && !bound.unread.length;
  return isEmpty && position === 'property' && !field.required ? {...bound, value: undefined} : bound;
}
