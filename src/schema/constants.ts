import {equal} from '../primitives/json.js';
import type {Field} from './field.js';
import {UNIONS} from './parts.js';

/** The only value that a field allows, if there is just one. */
export const constantOf = (field: Field): unknown =>
  field.const !== undefined
    ? field.const
    : field.parts
        .map(({raw}) => raw.enum)
        .find((values): values is unknown[] => Array.isArray(values) && values.length === 1)?.[0];

/** All the values that a field allows, where its schema lists them. */
export function listedValues(field: Field): readonly unknown[] | undefined {
  const constant = constantOf(field);
  if (constant !== undefined) return [constant];
  const type = field.enum;
  return type && !type.open && !type.flags ? type.members.map(({value}) => value) : undefined;
}

/** What flags are with nothing ticked, where a member stands for that and `null` is not allowed. */
export function noFlagsOf({enum: type, nullable}: Field): unknown {
  return type?.flags && !nullable ? type.member(type.combine([]))?.value : undefined;
}

/** Whether a union has a branch for `""`, which is how "an address, or nothing" is written for a required text. */
export const namesBlank = ({parts, kind}: Field): boolean =>
  kind === 'string' &&
  parts.some((part) =>
    UNIONS.some((keyword) =>
      part.children(keyword).some(({raw}) => raw.const === '' || equal(raw.enum, [''])),
    ),
  );
