import {isMap, isSet} from '../../primitives/object-kinds.js';
import type {Field} from '../../schema/field.js';
import {choicesOf} from '../../schema/unions/choices.js';
import {memberField} from '../../validation/members.js';

export const MAX_FIELDS = 50_000;

const LAYOUT_TEMPLATES = ['table', 'tabs', 'steps', 'sections'];

/** A template of the user's may show a great deal of data in one field. */
export const isOneField = (field: Field): boolean =>
  !!field.hidden ||
  field.kind === 'any' ||
  !!field.enum ||
  (!!field.template && !LAYOUT_TEMPLATES.includes(field.template));

/** Whether a field is one in each of its branches too. */
const staysOneField = (field: Field): boolean =>
  isOneField(field) &&
  (!!field.hidden ||
    !!field.template ||
    choicesOf(field).every(({branches}) => branches.every((branch) => isOneField(branch.field))));

/** How many members a value has, known without reading them. */
export function memberCount(value: unknown): number {
  if (typeof value !== 'object' || !value) return 0;
  if (Array.isArray(value)) return value.length;
  return isSet(value) || isMap(value) ? value.size : Object.keys(value).length;
}

/**
 * Whether a list or an object within a value has more members than a form has fields. It goes by the fields as they are
 * declared, so it can run before the costly work: converting the value, and finding its branches.
 */
export function hasTooManyRows(root: Field, rootValue: unknown): boolean {
  const queue: [Field | undefined, unknown][] = [[root, rootValue]];
  for (const [field, value] of queue) {
    if (!field || typeof value !== 'object' || !value || field.scaffold === false || staysOneField(field))
      continue;
    if (memberCount(value) > MAX_FIELDS) return true;
    // The exact count takes over from here, after a value that contains itself has been refused.
    if (queue.length > MAX_FIELDS) continue;
    for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value))
      if (typeof member === 'object') queue.push([memberField(field, key), member]);
  }
  return false;
}
