import {listOf, type JsonType} from '../primitives/json-type.js';
import {equal} from '../primitives/json.js';
import {NUMBER_LIMITS} from '../primitives/number-limits.js';
import type {Field, FieldKind} from './field.js';
import {readKeywords} from './keywords.js';
import {lineageOf} from './lineage.js';
import {INTEGER_FORMATS, isDecimalPattern, isNumberPattern, NUMBER_FORMATS} from './number-shapes.js';
import {
  branchesOf,
  isMarkedNullable,
  isNullSchema,
  namedKeys,
  numberAndSpelling,
  partsOf,
  UNIONS,
} from './parts.js';
import type {SchemaNode} from './documents/schema-node.js';

/** The part of a field that comes from its parent, and not from its own schema. */
export interface FieldPlacement extends Partial<
  Pick<Field, 'name' | 'required' | 'ownerTypes' | 'typeName'>
> {
  /** Its schemas from the most general to the most specific, where that is not the order in which they are given. */
  ranked?: readonly SchemaNode[];
}

const NONE: readonly string[] = [];

/** The type that a keyword speaks of, for a schema that names none. */
const TYPE_HINTS: [JsonType, readonly string[]][] = [
  ['object', ['properties', 'additionalProperties', 'patternProperties', 'required', 'discriminator']],
  ['array', ['items', 'minItems', 'maxItems', 'prefixItems']],
  ['string', ['pattern', 'minLength', 'maxLength', 'format']],
  ['number', NUMBER_LIMITS],
];

/** Whether a subtype's `const` or `enum` leaves out the default that it inherits. */
function isRuledOut(lineage: readonly SchemaNode[], withDefault: SchemaNode): boolean {
  return lineage.slice(lineage.indexOf(withDefault) + 1).some(({raw}) => {
    const allowed = raw.const === undefined ? raw.enum : [raw.const];
    return Array.isArray(allowed) && !allowed.some((value) => equal(value, withDefault.raw.default));
  });
}

/** The type of a schema that names none: the one that its keywords are about, or else that of its constant or default. */
function impliedType(field: Field): string | undefined {
  const uses = (keyword: string) => field.parts.some(({raw}) => Object.hasOwn(raw, keyword));
  const [hinted] = TYPE_HINTS.find(([, keywords]) => keywords.some(uses)) ?? [];
  const sample = field.const ?? field.default;
  if (hinted || sample === undefined || typeof sample === 'object') return hinted;
  const type = typeof sample === 'bigint' ? 'number' : typeof sample;
  // A union's default is of one branch, and says nothing of the others.
  const branches = field.parts.flatMap((part) => UNIONS.flatMap((keyword) => branchesOf(part, keyword)));
  const types = branches.flatMap(
    (branch) => typesOf(partsOf([branch])) ?? (branch.raw.properties ? 'object' : []),
  );
  return types.every((other) => other === type || (other === 'integer' && type === 'number'))
    ? type
    : undefined;
}

/** The types that all parts allow, with `null`; nothing when none names a type. */
export function typesOf(parts: readonly SchemaNode[]): JsonType[] | undefined {
  let allowed: JsonType[] | undefined;
  for (const {raw} of parts) {
    if (!raw.type) continue;
    const types = (Array.isArray(raw.type) ? raw.type : [raw.type]) as JsonType[];
    const within = (some: JsonType[], all: JsonType[]) =>
      some.filter((type) => all.includes(type) || (type === 'integer' && all.includes('number')));
    allowed = allowed ? [...new Set([...within(allowed, types), ...within(types, allowed)])] : types;
  }
  return allowed;
}

function kindOf(field: Field): FieldKind {
  const {types, format = '', pattern, currency, parts, nullable} = field;
  const numeric = types.includes('number') ? 'number' : types.includes('integer') && 'integer';
  if (types.every((type) => ['number', 'integer', 'string'].includes(type))) {
    if (numeric && (!types.includes('string') || isNumberPattern(pattern) || parts.some(hasStringSpelling)))
      return numeric;
    if (currency || NUMBER_FORMATS.includes(format) || isDecimalPattern(pattern))
      return numeric || (INTEGER_FORMATS.includes(format) ? 'integer' : 'number');
  }
  if (types.length > 1) return 'any';
  const type = types[0] ?? impliedType(field);
  if (type === 'array') return 'collection';
  if (type === 'object') return parts.some(namesProperties) ? 'object' : 'dictionary';
  if (type) return ['string', 'number', 'boolean'].includes(type) ? (type as FieldKind) : 'any';
  return nullable && parts.some(isNullSchema) ? 'null' : 'any';
}

const namesProperties = (part: SchemaNode) =>
  Object.keys(part.raw.properties ?? {}).length > 0 ||
  listOf(part.raw.required).length > 0 ||
  namedKeys(part).length > 0;

const hasStringSpelling = (node: SchemaNode) =>
  UNIONS.some((keyword) => node.raw[keyword] && numberAndSpelling(node, keyword));

/** A field from its keywords alone: what a control for one plain value needs. */
export function describeField(nodes: readonly SchemaNode[], place: FieldPlacement = {}): Field {
  const parts = partsOf(nodes);
  const allowed = typesOf(parts);
  const types = allowed?.filter((type) => type !== 'null') ?? [];
  if (parts.some(hasStringSpelling) && !types.includes('string')) types.push('string');
  const names = place.typeName ? [place.typeName] : [];
  for (const {typeName} of parts) if (typeName && !names.includes(typeName)) names.push(typeName);
  const typeName = names[0];
  const field: Field = {
    name: place.name ?? '',
    kind: 'any',
    required: !!place.required,
    ownerTypes: place.ownerTypes ?? NONE,
    types,
    nullable:
      !!allowed?.includes('null') ||
      parts.some(
        (part) =>
          isMarkedNullable(part) ||
          (!allowed && listOf(part.raw.enum).includes(null)) ||
          UNIONS.some((keyword) => part.raw[keyword] && part.children(keyword).some(isNullSchema)),
      ),
    typeName,
    baseTypes: names.length > 1 ? names.slice(1) : NONE,
    parts,
    lineage: parts.length > 1 ? lineageOf(place.ranked ?? nodes) : parts,
  };
  readKeywords(parts, field);
  const withDefault = field.lineage.findLast(({raw}) => raw.default !== undefined);
  if (withDefault)
    field.default = isRuledOut(field.lineage, withDefault) ? undefined : withDefault.raw.default;
  // The one way to satisfy this is to agree, as under `const: true`.
  if (parts.some(({raw}) => equal(raw.enum, [true]))) field.const = true;
  // Generators title a type with its own name, which would give every property of that type one label.
  if (field.name && field.title === typeName && nodes[0]?.raw.title === undefined) field.title = undefined;
  field.kind = kindOf(field);
  return field;
}

/** The field after the providers' conventions. Each gets a copy, so one that changes it in place is noticed. */
export const provide = (field: Field): Field =>
  field.parts[0]?.registry.providers.reduce<Field>(
    (current, provider) => ({...provider({...current}), parts: field.parts, lineage: field.lineage}),
    field,
  ) ?? field;
