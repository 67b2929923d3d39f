import type {JsonObject} from '../primitives/json.js';
import type {EnumType} from './enum-type.js';
import {BLANK_LABELS, MEMBER_KEYWORDS, valueAsText} from './member.js';

/** The key under which an enum type's schema carries what JSON cannot: its text functions. */
export const TEXT_SOURCES = /* @__PURE__ */ Symbol.for('editorfor.enum');

const withoutUndefined = (entries: [string, unknown][]): JsonObject =>
  Object.fromEntries(entries.filter(([, value]) => value !== undefined));

/** An enum type as JSON Schema, in the source language. */
export function schemaOf(
  type: EnumType,
  title: string | undefined,
  toConstant = (value: unknown) => value,
): JsonObject {
  const branches = type.members.map((member) => {
    const properties = {
      ...member,
      name: member.name === valueAsText(member.value) ? undefined : member.name,
      label: member.label === BLANK_LABELS.get(member.value) ? undefined : member.label,
    };
    return withoutUndefined([
      ['const', toConstant(member.value)],
      ...MEMBER_KEYWORDS.map(([property, keyword]): [string, unknown] => [keyword, properties[property]]),
    ]);
  });
  return withoutUndefined([
    ['x-type-name', type.name],
    ['title', title],
    ['x-enumFlags', type.flags || undefined],
    type.open ? ['anyOf', [...branches, {type: 'string'}]] : ['oneOf', branches],
  ]);
}
