import {TEXT_SOURCES} from '../../enums/enum-schema.js';
import {createEnumType, type EnumDefinition, type EnumType} from '../../enums/enum-type.js';
import {valueAsText, type MemberInit} from '../../enums/member.js';
import {own} from '../../primitives/json.js';
import {isInteger, keyOf} from '../../primitives/key-of.js';
import {describeMembers, listedMembers, MEMBER_LINE, memberPropertiesOf} from './member-spellings.js';
import {MAX_DEPTH, partsOf} from '../parts.js';
import type {SchemaNode} from '../documents/schema-node.js';

/** The members that some schemas allow, whether they allow other text too, and the schemas that said so. */
interface AllowedMembers {
  members: MemberInit[];
  open: boolean;
  parts: readonly SchemaNode[];
}

const allowedByBranch = new WeakMap<SchemaNode, AllowedMembers | undefined>();

/** One branch of a union: a constant, an enum, `null`, or free text. Anything else makes it no enum. */
function readBranch(branch: SchemaNode, depth: number): AllowedMembers | undefined {
  // A union that contains itself ends here, and so is no enum.
  if (allowedByBranch.has(branch) || depth > MAX_DEPTH) return allowedByBranch.get(branch);

  const parts = partsOf([branch]);
  const keywords = Object.assign({}, ...parts.map(({raw}) => raw).reverse()) as SchemaNode['raw'];
  const one = (value: unknown): AllowedMembers => ({
    members: [{value, ...memberPropertiesOf(keywords)}],
    open: false,
    parts: [],
  });
  let allowed = 'const' in keywords ? one(keywords.const) : readParts(parts, depth + 1);
  if (!allowed) {
    if (keywords.type === 'null') allowed = one(null);
    else if (keywords.type === 'string' && !keywords.format) allowed = {members: [], open: true, parts: []};
  } else if (allowed.members.length === 1 && branch.raw.enum) {
    // Before `const` existed, a member was an enum of one.
    allowed = one(allowed.members[0]?.value);
  }
  allowedByBranch.set(branch, allowed);
  return allowed;
}

function readUnion(part: SchemaNode, depth: number): AllowedMembers | undefined {
  const keyword = part.raw.oneOf ? 'oneOf' : 'anyOf';
  if (!part.raw[keyword]) return undefined;
  const members = new Map<string, MemberInit>();
  const parts = new Set<SchemaNode>();
  let open = false;
  for (const branch of part.children(keyword)) {
    const allowed = readBranch(branch, depth);
    if (!allowed) return undefined;
    open ||= allowed.open;
    for (const source of allowed.parts) parts.add(source);
    for (const member of allowed.members) {
      // A branch that only allows null or "" says that the choice may be left empty.
      const allowsEmpty = !member.label && !member.name && (member.value ?? '') === '';
      const key = keyOf(member.value);
      if (!(allowsEmpty && !('const' in branch.raw) && allowed.members.length === 1) && !members.has(key)) {
        members.set(key, {...member});
      }
    }
  }
  return {members: [...members.values()], open, parts: [...parts]};
}

/** Every part must hold, so members are those that all parts allow, and the outermost description wins. */
function readParts(parts: readonly SchemaNode[], depth = 0): AllowedMembers | undefined {
  let result: AllowedMembers | undefined;
  for (const part of parts) {
    const listed = listedMembers(part.raw);
    const open = own(part.raw['x-ms-enum'], 'modelAsString') === true;
    for (const allowed of [listed && {members: listed, open, parts: []}, readUnion(part, depth)]) {
      if (!allowed?.members.length) continue;
      describeMembers(allowed.members, part.raw);
      if (!result) {
        result = {...allowed, parts: [...parts, ...allowed.parts]};
        continue;
      }
      const inner = new Map(allowed.members.map((member) => [keyOf(member.value), member]));
      result.members = result.members
        .filter(({value}) => allowed.open || inner.has(keyOf(value)))
        .map((member) => ({...inner.get(keyOf(member.value)), ...member}));
      result.open &&= allowed.open;
    }
  }
  return result;
}

/** Generators append `null` to the strings or the integers of a nullable enum; that is no member. */
function withoutAppendedNull(members: MemberInit[]): MemberInit[] {
  const others = members.filter(({value, label, name}) => value !== null || (label ?? name));
  const values = others.map(({value}) => value);
  return values.every((value) => typeof value === 'string') || values.every(isInteger) ? others : members;
}

export function readEnumDefinition(parts: readonly SchemaNode[]): EnumDefinition | undefined {
  const allowed = readParts(parts);
  if (!allowed) return undefined;
  const sources = allowed.parts;
  // Names may also stand beside the `$ref` that leads to the values.
  for (const {raw} of parts) if (!raw.enum) describeMembers(allowed.members, raw);
  const members = withoutAppendedNull(allowed.members);
  // `""` beside free text is how "a string, or blank" is written.
  if (!members.some(({value}) => !allowed.open || value !== '')) return undefined;

  const definition: EnumDefinition = {members, open: allowed.open};
  const typeNames = new Set<unknown>();
  for (const part of sources) {
    const {raw} = part;
    typeNames.add(raw['x-type-name']).add(part.typeName).add(own(raw['x-ms-enum'], 'name'));
    definition.flags ||= raw['x-enumFlags'] === true;
    if (typeof raw.title === 'string') definition.title = raw.title;
    Object.assign(definition, (part.source as Record<symbol, unknown>)[TEXT_SOURCES]);
    if (!part.registry.overlay) continue;
    for (const member of members) {
      for (const key of new Set([valueAsText(member.value), member.name])) {
        if (key !== undefined) Object.assign(member, memberPropertiesOf(part.memberKeywords(key)));
      }
    }
  }
  definition.typeNames = [...typeNames].filter((name) => typeof name === 'string');
  return definition;
}

/** The enum that these schemas describe together, in any generator's spelling. A lone `const` is none. */
export function readEnum(parts: readonly SchemaNode[]): EnumType | undefined {
  const definition = readEnumDefinition(parts);
  return definition && createEnumType(definition);
}

/** An enum's description without the lines that only list its members' labels. */
export const withoutMemberLines = (description: string): string =>
  description.replace(MEMBER_LINE, '').trim();
