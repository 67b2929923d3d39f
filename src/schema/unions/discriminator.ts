import {getOrInsert} from '../../primitives/get-or-insert.js';
import {listOf} from '../../primitives/json-type.js';
import {isObject, own} from '../../primitives/json.js';
import {listedValues} from '../constants.js';
import type {Field} from '../field.js';
import {typeMapsOf} from '../documents/open-document.js';
import {branchesOf, referredBy, UNIONS} from '../parts.js';
import {readField} from '../read-field.js';
import type {SchemaNode} from '../documents/schema-node.js';
import {propertyField} from '../structure.js';

type Tag = string | number | boolean;

/** What an OpenAPI `discriminator` tells apart. */
export interface Subtypes {
  /** The property that holds the tag. */
  property: string;
  tags: Map<Tag, SchemaNode>;
  /** The type of a value whose tag is absent or unknown, from `defaultMapping`. */
  fallback?: SchemaNode;
  /** Whether every subtype has a tag, so that any other tag is a mistake. */
  isClosed: boolean;
  /** The types that a mapping leaves out. One may just reuse the base type's properties, and not be a kind of it. */
  unmapped: SchemaNode[];
}

const known = new WeakMap<SchemaNode, Subtypes>();

const isTagValue = (value: unknown): value is Tag => ['string', 'number', 'boolean'].includes(typeof value);

/** The named types that extend one, directly or not. */
function derivedTypes(
  name: string | undefined,
  maps: SchemaNode[],
  derived = new Set<SchemaNode>(),
): Set<SchemaNode> {
  for (const map of maps) {
    for (const [key, schema] of Object.entries(map.raw)) {
      const extendsIt = listOf(own(schema, 'allOf')).some((base) =>
        String(own(base, '$ref')).endsWith(`/${String(name)}`),
      );
      if (!extendsIt || derived.has(map.child(key))) continue;
      derived.add(map.child(key));
      derivedTypes(key, maps, derived);
    }
  }
  return derived;
}

/** The tags that a type lists for itself, and does not inherit. */
function declaredTags(type: SchemaNode, property: string): readonly unknown[] {
  const named = type.raw['x-ms-discriminator-value'] ?? type.raw['x-discriminator-value'];
  if (named !== undefined) return [named];
  const part = [type, ...type.children('allOf')].find(({raw}) => own(raw.properties, property));
  return (part && listedValues(readField([part.child('properties', property)]))) ?? [];
}

const fold = (text: string) => text.toLowerCase().replace(/[-_ ]/g, '');

/** A mapping's keys and a type's name are text, whatever the type of the property. */
function typedTag(text: string, field: Field | undefined): unknown {
  const listed = field && listedValues(field);
  // A list may spell `CreditCard` as `CREDIT_CARD`. What it does not hold at all can never be a tag.
  const isSpelling = (value: unknown) => fold(String(value)) === fold(text);
  if (listed) return listed.find((value) => String(value) === text) ?? listed.find(isSpelling);
  if (field?.kind === 'boolean') return text.toLowerCase() === 'true';
  const isNumeric = field?.kind === 'integer' || field?.kind === 'number';
  return isNumeric && String(Number(text)) === text ? Number(text) : text;
}

function readSubtypes(node: SchemaNode, property: string): Subtypes {
  const {mapping, defaultMapping} = Object(node.raw.discriminator) as Record<string, unknown>;
  const follow = (target: string) =>
    node.follow(/[#/]/.test(target) ? target : `#/components/schemas/${target}`);
  // For a union within a union, pydantic maps a tag to a whole schema. The branches say the same.
  const mapped = Object.entries(isObject(mapping) ? mapping : {}).flatMap(([text, target]) =>
    typeof target === 'string' ? {text, type: follow(target)} : [],
  );
  const fallback = typeof defaultMapping === 'string' ? follow(defaultMapping) : undefined;
  const branches = UNIONS.flatMap((keyword) => branchesOf(node, keyword));
  const listed = branches.length
    ? branches.map((branch) => referredBy(branch) ?? branch)
    : [...derivedTypes(node.typeName, typeMapsOf(node.resource.document))].map((type) => node.reach(type));
  const types = [...mapped.map(({type}) => type), ...listed].filter(
    (type, index, all) => all.findIndex(({source}) => source === type.source) === index,
  );

  const tagField = propertyField(readField([node]), property);
  const declared = types.map((type) => (type.source === node.source ? [] : declaredTags(type, property)));
  const tags = new Map<Tag, SchemaNode>();
  const add = (tag: unknown, type: SchemaNode) => {
    if (isTagValue(tag) && !tags.has(tag)) tags.set(tag, type);
  };
  const textsOf = (type: SchemaNode) => {
    const keys = mapped.filter((entry) => entry.type.source === type.source).map(({text}) => text);
    return keys.length || !type.typeName || type.source === fallback?.source ? keys : [type.typeName];
  };
  const texts = types.map(textsOf);
  const untagged = types.filter((type, index) => {
    // A tag that another type lists too, or is named by, tells neither apart.
    const isTaken = (tag: unknown) =>
      types.some(
        (_, other) =>
          other !== index && (declared[other]?.includes(tag) || texts[other]?.includes(String(tag))),
      );
    const unique = declared[index]?.filter((tag) => !isTaken(tag)) ?? [];
    const typed = (text: string) => typedTag(text, tagField ?? propertyField(readField([type]), property));
    const found = unique.length ? unique : (texts[index] ?? []).map(typed).filter(isTagValue);
    for (const tag of found) add(tag, type);
    return !found.length;
  });

  const isClosed = tags.size > 0 && !untagged.length && !tagField?.enum?.open;
  // A kind that adds nothing to its base type needs no schema of its own.
  if (tags.size && !branches.length && tagField)
    for (const tag of listedValues(tagField) ?? []) add(tag, fallback ?? node);
  const unmapped = mapped.length
    ? types.filter(
        (type, index) =>
          !declared[index]?.length && mapped.every((entry) => entry.type.source !== type.source),
      )
    : [];
  return {property, tags, fallback, isClosed, unmapped};
}

/** The types that a schema's `discriminator` tells apart, if it has one. */
export function subtypesOf(node: SchemaNode): Subtypes | undefined {
  const {discriminator} = node.raw;
  const property = own(discriminator, 'propertyName') ?? discriminator;
  if (typeof property !== 'string') return undefined;
  return getOrInsert(known, node, () => readSubtypes(node, property));
}

/** The subtype that a value names. A tag of the wrong type still names its subtype, which then rejects it. */
export function subtypeOf({property, tags, fallback}: Subtypes, value: unknown): SchemaNode | undefined {
  const tag = own(value, property);
  const named =
    isTagValue(tag) && (tags.get(tag) ?? [...tags].find(([other]) => `${other}` === `${tag}`)?.[1]);
  return named || (isObject(value) ? fallback : undefined);
}
