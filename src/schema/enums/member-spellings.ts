import {MEMBER_KEYWORDS, valueAsText, type MemberInit} from '../../enums/member.js';
import {listOf} from '../../primitives/json-type.js';
import {isObject, own, type JsonObject} from '../../primitives/json.js';

/** Vendors' lists beside `enum`, or maps by value or name. Names come first, as maps may need them. */
const VENDOR_KEYWORDS = {
  name: ['x-enumNames', 'x-enum-names', 'x-enum-varnames'],
  label: ['enumItemLabels', 'enumNames', 'enum_titles'],
  description: [
    'x-enum-descriptions',
    'x-enumDescriptions',
    'x-enum-comments',
    'enumDescriptions',
    'markdownEnumDescriptions',
  ],
} as const;

/** drf-spectacular lists labels in the description, as "* `en` - English". */
export const MEMBER_LINE = /^\* `(.*?)` - (.*)$/gm;

/** The properties that a member's own keywords state. */
export function memberPropertiesOf(keywords: JsonObject): Partial<MemberInit> {
  const properties: JsonObject = {};
  for (const [property, keyword, type] of MEMBER_KEYWORDS)
    if (type ? typeof keywords[keyword] === type : keyword in keywords)
      properties[property] = keywords[keyword];
  return properties;
}

/** The members that a schema lists in `enum`, or in AutoRest's `values`, which wins. */
export function listedMembers(raw: JsonObject): MemberInit[] | undefined {
  const described = listOf(own(raw['x-ms-enum'], 'values')).filter(isObject);
  if (described.length) {
    return described.map(({value, name, description}) => ({
      value,
      ...memberPropertiesOf({'x-name': name, description}),
    }));
  }
  return Array.isArray(raw.enum) ? raw.enum.map((value: unknown) => ({value})) : undefined;
}

/** Fills in what a schema's vendor keywords say about members, which are in the order that it lists them. */
export function describeMembers(members: MemberInit[], raw: JsonObject): void {
  const fill = (property: keyof typeof VENDOR_KEYWORDS, texts: unknown) =>
    members.forEach((member: MemberInit & JsonObject, index) => {
      const text = Array.isArray(texts)
        ? (texts[index] as unknown)
        : (own(texts, valueAsText(member.value)) ?? own(texts, member.name ?? ''));
      if (text && typeof text === 'string') (member as JsonObject)[property] ??= text;
    });

  for (const property of ['name', 'label', 'description'] as const) {
    for (const keyword of VENDOR_KEYWORDS[property]) {
      const texts = raw[keyword] ?? own(raw.options, keyword);
      if (texts) fill(property, texts);
    }
  }
  if (typeof raw.description === 'string') {
    const lines = [...raw.description.matchAll(MEMBER_LINE)];
    fill('label', Object.fromEntries(lines.map(([, value = '', label]) => [value, label])));
  }
}
