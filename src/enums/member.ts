import {humanize} from '../localize/humanize.js';
import {isObject} from '../primitives/json.js';
import {keyOf} from '../primitives/key-of.js';

/** One of the values that an enum allows, with what is known about it. */
export interface EnumMember<Value = unknown, Name extends string = string, Data = unknown> {
  readonly value: Value;
  /** Its identifier in code; the value as text where it has none. */
  readonly name: Name;
  /** Its text in the source language: as declared, else the humanized name. */
  readonly label: string;
  /** What another system calls it, such as `APP-EMPLOYEE`. */
  readonly code?: string;
  readonly description?: string;
  readonly group?: string;
  readonly order?: number;
  /** An image's URL. */
  readonly image?: string;
  /** A CSS colour. */
  readonly color?: string;
  readonly deprecated?: boolean;
  /** A catalog key, tried before the conventional ones. */
  readonly i18n?: string;
  /** Custom data. */
  readonly data: Data;
}

export type MemberInit = Partial<EnumMember> & {value: unknown};

/** An item of a list of options: a member's description where it has a `value`, else the value itself. */
export const toMemberInit = (item: unknown): MemberInit =>
  isObject(item) && 'value' in item ? {...item, value: item.value} : {value: item};

/** A value as it is written: a string bare, anything else as JSON. */
export const valueAsText = (value: unknown): string => (typeof value === 'string' ? value : keyOf(value));

/** The English text of the members that have nothing to show. */
export const BLANK_LABELS = new Map<unknown, string>([
  [null, 'None'],
  ['', 'Empty'],
]);

/** The order of a member that has none. It is finite, so that two such members compare as equal. */
const LAST = Number.MAX_VALUE;

const IDENTIFIER = /^_*\p{L}[\p{L}\p{M}\p{N}_]*$/u;

const deriveLabel = ({value, name}: MemberInit): string => {
  const text = name ?? BLANK_LABELS.get(value) ?? value;
  if (typeof text === 'string') return IDENTIFIER.test(text) ? humanize(text) : text;
  const caption = isObject(text) && (text.label ?? text.title ?? text.name);
  return typeof caption === 'string' ? caption : keyOf(text);
};

/** Gives every member a name and a label, and puts the members in order. */
export function completeMembers(inits: readonly MemberInit[]): EnumMember[] {
  const members = inits.map((init) => ({
    ...init,
    data: init.data,
    name: init.name ?? valueAsText(init.value),
    label: init.label || deriveLabel(init),
  }));
  // Derived labels must tell members apart: "mb" and "Mb" stay as written, and "1" beside 1 gets quotes.
  for (const spell of [(member: EnumMember) => member.name, (member: EnumMember) => keyOf(member.value)]) {
    const uses = new Map<string, number>();
    for (const {label} of members) uses.set(label, (uses.get(label) ?? 0) + 1);
    if (uses.size === members.length) break;
    members.forEach((member, index) => {
      if (uses.get(member.label) !== 1 && !inits[index]?.label) member.label = spell(member);
    });
  }
  return members.sort((a, b) => (a.order ?? LAST) - (b.order ?? LAST));
}

/** A member's properties, with the keyword that states each and the type it must have. */
export const MEMBER_KEYWORDS: readonly [property: keyof MemberInit, keyword: string, type?: string][] = [
  ['name', 'x-name', 'string'],
  ['label', 'title', 'string'],
  ['description', 'description', 'string'],
  ['code', 'x-code', 'string'],
  ['group', 'x-group', 'string'],
  ['order', 'x-order', 'number'],
  ['image', 'x-image', 'string'],
  ['color', 'x-color', 'string'],
  ['deprecated', 'deprecated', 'boolean'],
  ['i18n', 'x-i18n', 'string'],
  ['data', 'x-meta'],
];
