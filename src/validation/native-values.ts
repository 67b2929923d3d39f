// Fields, checks and posts work on JSON. These turn a library's dates, sets and maps into that form, and back.
import {jsonFormOf} from '../primitives/json-form.js';
import {listOf} from '../primitives/json-type.js';
import {equal, isObject, own} from '../primitives/json.js';
import {isBlob, isDate, isMap, isSet} from '../primitives/object-kinds.js';
import type {Field} from '../schema/field.js';
import {nativeTypeOf} from '../schema/standard/native-type.js';
import type {Checker} from './checker/checker.js';
import {memberField, shapedField} from './members.js';

/** One value in both its forms. */
export interface Forms {
  json: unknown;
  native: unknown;
}

const hasNatives = (field: Field | undefined) => !!field?.parts[0]?.registry.hasNatives;

/** A field of the format `date` has no time, and stands for midnight in UTC. */
export const dateText = (date: Date, field: Field | undefined): string =>
  field?.format === 'date' ? date.toISOString().replace(/T.*/, '') : date.toISOString();

/** Text with no zone is read as UTC, so that a server's own zone never comes into it. */
function dateOf(text: string): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/i.exec(
      text,
    ) ?? [];
  const date = new Date(`${day}T${time}${zone}`.toUpperCase());
  // Engines roll the 30th of February over into March.
  const exists =
    day && !Number.isNaN(date.getTime()) && new Date(`${day}T00:00Z`).toISOString().startsWith(day);
  return exists ? date : undefined;
}

/** A list or an object with each member replaced: the same one, if none has changed. */
function mapMembers(value: unknown, replace: (member: unknown, key: string | number) => unknown): unknown {
  if (Array.isArray(value)) {
    const items = value.map(replace);
    return items.every((item, index) => Object.is(item, value[index])) ? value : items;
  }
  if (!isObject(value) || isBlob(value)) return value;
  const entries = Object.entries(value).map(([key, member]) => [key, replace(member, key)] as const);
  return entries.every(([key, member]) => Object.is(member, value[key]))
    ? value
    : Object.fromEntries(entries);
}

const isPair = (item: unknown): item is [unknown, unknown] => Array.isArray(item) && item.length === 2;

/** The outermost level of a library's value as JSON. The field has a say where JSON has two forms for it. */
function toJsonShallow(value: unknown, field: Field | undefined): unknown {
  if (isDate(value)) return Number.isNaN(value.getTime()) ? value : dateText(value, field);
  // A dictionary would turn keys into text, and they have to come back as they were.
  const needsPairs =
    isMap(value) &&
    (field?.kind === 'collection' || [...value.keys()].some((key) => typeof key !== 'string'));
  if (needsPairs) return [...value];
  return isSet(value) || isMap(value) ? jsonFormOf(value) : value;
}

/** The outermost level of a value in its library's type. What cannot have that type is left for the library to reject. */
function toNativeShallow(value: unknown, field: Field | undefined): unknown {
  switch (nativeTypeOf(field)) {
    case 'Date':
      return (typeof value === 'string' && dateOf(value)) || value;
    case 'bigint':
      return Number.isInteger(value) || (typeof value === 'string' && /^-?\d{1,1000}$/.test(value))
        ? BigInt(value as number | string)
        : value;
    case 'Set':
      return Array.isArray(value) ? new Set(value) : value;
    case 'Map':
      if (Array.isArray(value)) return value.every(isPair) ? new Map(value) : value;
      return isObject(value) && !isMap(value) ? new Map(Object.entries(value)) : value;
    default:
      return value;
  }
}

/** `shown` is the JSON form that an editor holds now, if there is one. */
export function toJsonForm(
  declared: Field | undefined,
  native: unknown,
  checker: Checker,
  shown?: unknown,
): unknown {
  if (typeof native !== 'object' || !native || !hasNatives(declared)) return native;
  const field = shapedField(declared, toJsonShallow(native, declared), checker);
  // In a union, a date's text may as well be taken for a string.
  const outer = nativeTypeOf(field) || field !== declared ? toJsonShallow(native, field) : native;
  const json = mapMembers(outer, (member, key) =>
    toJsonForm(memberField(field, key), member, checker, own(shown, key)),
  );
  // A set drops a row that repeats another, as one does while it is typed. That row stays visible.
  const isShown =
    outer !== native &&
    listOf(shown).length > listOf(json).length &&
    equal(toJsonShallow(toNativeShallow(shown, field), field), json);
  return isShown ? shown : json;
}

/** What has not changed since `last` stays the very value that it was, even one of the wrong type. */
export function toNativeForm(
  declared: Field | undefined,
  json: unknown,
  checker: Checker,
  last?: Forms,
): unknown {
  if (json == null || !hasNatives(declared)) return json;
  if (json === last?.json) return last.native;
  const field = shapedField(declared, json, checker);
  const before = last && {json: last.json, native: toJsonShallow(last.native, field)};
  // A set that has dropped a row no longer lines up with its list.
  const isAligned = before && listOf(before.json).length === listOf(before.native).length;
  const inner = mapMembers(json, (member, key) =>
    toNativeForm(
      memberField(field, key),
      member,
      checker,
      isAligned ? {json: own(before.json, key), native: own(before.native, key)} : undefined,
    ),
  );
  return toNativeShallow(inner, field);
}
