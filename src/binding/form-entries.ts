import {jsonFormOf} from '../primitives/json-form.js';
import {isBlob} from '../primitives/object-kinds.js';
import type {Field} from '../schema/field.js';
import {takesEntries} from '../schema/structure.js';
import type {Checker} from '../validation/checker/checker.js';
import {textKindOf} from '../converters/base-converter.js';
import {toDecimal} from '../primitives/decimal.js';
import {own} from '../primitives/json.js';
import {memberField, membersOf, shapedField} from '../validation/members.js';
import {childName, INVARIANT, ROOT_NAME, type PostOptions} from './names.js';
import {styleOf} from './post-styles.js';
import {isContainerField} from './rows.js';

export type FormEntry = [name: string, value: string | Blob];

export const hasMembers = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !isBlob(value);

/** Whether a value posts as one entry. An enum's member does, even when it is an object. */
const isSingle = (field: Field | undefined, value: unknown) =>
  !hasMembers(jsonFormOf(value)) || !!field?.enum;

/** Whether a property is a dictionary's entry, which ASP.NET names `Prices[key]`. */
export const isEntryOf = (field: Field, key: string | number): boolean =>
  !field.parts.some(({raw}) => own(raw.properties, key) !== undefined) && takesEntries(field);

const postedMembers = (field: Field | undefined, value: object) =>
  membersOf(value)
    .map(([key, member]) => ({key, member, inner: memberField(field, key)}))
    .filter(({key, inner}) => typeof key === 'number' || inner?.scaffold !== false);

/** JSON without what is never posted, and with all the digits of a `bigint`. */
function jsonOf(field: Field | undefined, given: unknown, checker: Checker): string {
  const value = isBlob(given) ? null : jsonFormOf(given);
  if (!hasMembers(value)) return typeof value === 'bigint' ? `${value}` : JSON.stringify(value);
  const members = postedMembers(shapedField(field, value, checker), value).map(
    ({key, member, inner}) =>
      (typeof key === 'number' ? '' : `${JSON.stringify(key)}:`) + jsonOf(inner, member, checker),
  );
  return Array.isArray(value) ? `[${members.join()}]` : `{${members.join()}}`;
}

/** Whether a server's culture could misread the value. An enum's member is safe unless it has decimals. */
const dependsOnCulture = (field: Field | undefined, value: unknown) =>
  field?.enum
    ? toDecimal(value)?.includes('.')
    : value !== null &&
      (['number', 'bigint', 'object'].includes(typeof value) || (field && textKindOf(field) !== 'string'));

function textOf(value: unknown, checker: Checker): string {
  const plain = value ?? '';
  return typeof plain === 'string' ? plain : (toDecimal(plain) ?? jsonOf(undefined, plain, checker));
}

/** The entries that a value posts as. A file is an entry of its own, except in JSON, where it is `null`. */
export function formEntriesOf(
  root: Field | undefined,
  model: unknown,
  options: PostOptions,
  checker: Checker,
): FormEntry[] {
  const {postAs, prefix} = options;
  if (model === undefined) return [];
  if (postAs === 'json') return [[prefix || ROOT_NAME, jsonOf(root, model, checker)]];
  const style = styleOf(postAs);
  const invariant = new Set<string>();
  const isOmitted = (field: Field | undefined, value: unknown) =>
    style.invariant && value === null && isContainerField(field);

  const post = (declared: Field | undefined, given: unknown, name: string): FormEntry[] => {
    if (isBlob(given)) return [[name || ROOT_NAME, given]];
    const value = jsonFormOf(given);
    const field = shapedField(declared, value, checker);
    if (isSingle(field, value)) {
      name ||= ROOT_NAME;
      if (isOmitted(field, value) || (style.invariant && dependsOnCulture(field, given))) invariant.add(name);
      const isDigit = style.digits && typeof value === 'boolean' && !field?.enum?.member(+value);
      return isOmitted(field, value) ? [] : [[name, textOf(isDigit ? +value : value, checker)]];
    }
    const members = postedMembers(field, value as object);
    const isList = Array.isArray(value);
    const repeats =
      isList &&
      name &&
      members.every(({inner, member}) => isSingle(inner, member) && !isOmitted(inner, member));
    const rows = members.map(({key, member, inner}): FormEntry[] => {
      const isEntry = !isList && field && isEntryOf(field, key);
      const innerName = repeats ? name + (style.brackets ? '[]' : '') : childName(name, key, postAs, isEntry);
      const entries = post(inner, member, innerName);
      // An empty row or dictionary value needs an entry to keep its place.
      return !entries.length && (isList ? member : isEntry && style.placeholder)
        ? [[innerName + (style.placeholder?.(inner, member) ?? ''), '']]
        : entries;
    });
    return (isList && style.join ? style.join(rows, name, field) : rows).flat();
  };

  return post(root, model, prefix ?? '').concat(Array.from(invariant, (name) => [INVARIANT, name]));
}
