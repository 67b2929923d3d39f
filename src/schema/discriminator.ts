import {listOf} from '../values/json-type.js';
import {isObject, own} from '../values/json.js';
import {typeMapsOf} from './document.js';
import {branchesOf, referredBy, UNIONS} from './parts.js';
import type {SchemaNode} from './schema-node.js';

export interface Subtypes {
  /** The property that names the type. */
  property: string;
  tags: Map<string, SchemaNode>;
}

const known = new WeakMap<SchemaNode, Subtypes>();

/** The named types that extend one, directly or not. Only a discriminator with no mapping needs this search. */
function heirsOf(
  name: string | undefined,
  maps: SchemaNode[],
  heirs = new Set<SchemaNode>(),
): Set<SchemaNode> {
  for (const map of maps) {
    for (const [key, schema] of Object.entries(map.raw)) {
      const extendsIt = listOf(own(schema, 'allOf')).some((base) =>
        String(own(base, '$ref')).endsWith(`/${String(name)}`),
      );
      if (extendsIt && !heirs.has(map.child(key))) heirsOf(key, maps, heirs.add(map.child(key)));
    }
  }
  return heirs;
}

/** The types that a schema's OpenAPI `discriminator` tells apart, by their tags. */
export function subtypesOf(node: SchemaNode): Subtypes | undefined {
  const {discriminator} = node.raw;
  const property = own(discriminator, 'propertyName') ?? discriminator;
  if (typeof property !== 'string') return undefined;
  let subtypes = known.get(node);
  if (!subtypes) {
    const mapping = own(discriminator, 'mapping');
    const tags = new Map(
      Object.entries(isObject(mapping) ? mapping : {}).map(([tag, ref]) => [
        tag,
        node.follow(/[#/]/.test(ref as string) ? (ref as string) : `#/components/schemas/${ref as string}`),
      ]),
    );
    const branches = UNIONS.flatMap((keyword) => branchesOf(node, keyword)).map(
      (branch) => referredBy(branch) ?? branch,
    );
    const mapped = [...tags.values()].map(({source}) => source);
    for (const type of branches[0] || tags.size
      ? branches
      : heirsOf(node.typeName, typeMapsOf(node.resource.document))) {
      const declared = own(type.raw.properties, property);
      const tag =
        type.raw['x-ms-discriminator-value'] ??
        own(declared, 'const') ??
        listOf(own(declared, 'enum'))[0] ??
        type.typeName;
      if (typeof tag === 'string' && !mapped.includes(type.source)) tags.set(tag, type);
    }
    known.set(node, (subtypes = {property, tags}));
  }
  return subtypes;
}
