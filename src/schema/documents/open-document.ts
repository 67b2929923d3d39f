import {equal, isObject, own} from '../../primitives/json.js';
import {schemaMakerOf} from '../../primitives/object-kinds.js';
import {absolute, SchemaRegistry} from './schema-registry.js';
import {lazyAdapters} from '../lazy-adapters.js';
import type {Overlay} from './overlay.js';
import {providers} from '../providers.js';
import {SchemaError} from '../schema-error.js';
import type {SchemaNode} from './schema-node.js';
import {withoutMadeDefaults} from '../standard/default-makers.js';
import {NATIVE} from '../standard/native-type.js';
import {libraryJsonSchema, standardOf} from '../standard/standard.js';

export interface OpenOptions {
  /** The part to use: a type's name, or a `#/…` pointer. */
  ref?: string | null;
  /** A meta-schema URI, for a schema with no `$schema`. */
  dialect?: string;
  /** Other documents, by URI. */
  schemas?: Readonly<Record<string, unknown>>;
  /** Where the document came from. */
  uri?: string;
  overlay?: Overlay;
}

/** A JSON Schema, an OpenAPI document, an enum type, a decorated class or a Standard JSON Schema. */
export type SchemaSource = object | boolean;

const TYPE_MAPS = ['components/schemas', 'definitions', '$defs'];
/** An error message lists this many of a document's types. */
const MAX_NAMES = 12;

/** What to do about a Standard Schema that cannot give its JSON Schema, by its library. */
const REMEDIES: Record<string, string> = {
  zod: "use zod 4.2 or later, and with zod/mini (4.3 or later) pass z.toJSONSchema(schema, {io: 'input', unrepresentable: 'any'})",
  valibot: 'pass toStandardJsonSchema(schema), from @valibot/to-json-schema',
  arktype: 'use arktype 2.1.28 or later',
};

function toJsonSchema(source: unknown): unknown {
  const make = schemaMakerOf(source);
  if (make) return make(source);
  const standard = standardOf(source);
  if (standard?.jsonSchema) {
    // Until its adapter is here, the library's own conversion stands in.
    void lazyAdapters.load();
    return lazyAdapters.module?.vendorOf(source).toJsonSchema(source as object) ?? libraryJsonSchema(source);
  }
  if (!standard && (isObject(source) || typeof source === 'boolean')) return source;
  const remedy = REMEDIES[standard?.vendor ?? ''] ?? 'convert it with its library first';
  throw new SchemaError(
    'Expected a JSON Schema, an enum type, a decorated class or a Standard JSON Schema.' +
      (standard ? ` This Standard Schema has no jsonSchema: ${remedy}.` : ''),
    '#',
  );
}

/**
 * Whether two schemas describe the same form, as those do that a framework builds on each render. A Standard Schema is
 * an instance, so its JSON Schema is compared.
 */
export function isSameSchema(a: unknown, b: unknown): boolean {
  const gistOf = (source: unknown) => withoutMadeDefaults(toJsonSchema(source));
  try {
    return equal(a, b) || (!!standardOf(a) && !!standardOf(b) && equal(gistOf(a), gistOf(b)));
  } catch {
    // A schema whose references were replaced by cycles has no end to compare.
    return false;
  }
}

/** The maps in which a document keeps its named types. */
export const typeMapsOf = (root: SchemaNode): SchemaNode[] =>
  TYPE_MAPS.map((map) => root.child(...map.split('/')));

function selectPart(root: SchemaNode, ref: string | null | undefined): SchemaNode {
  if (ref?.includes('#')) return root.follow(ref);
  if (!ref && !root.resource.openapi) return root;
  const maps = typeMapsOf(root);
  const map = maps.find(({raw}) => ref && own(raw, ref) !== undefined);
  if (ref && map) return map.child(ref);
  if (ref === root.typeName && ref) return root;
  const names = maps.flatMap(({raw}) => Object.keys(raw));
  const cause = ref ? `There is no schema named "${ref}"` : 'An OpenAPI document needs a schema-ref';
  const listed = names.slice(0, MAX_NAMES).join(', ') || 'none';
  throw new SchemaError(`${cause}. It has: ${listed}${names.length > MAX_NAMES ? '…' : '.'}`, '#');
}

/** `openSchema` for an element, which can wait: it may start to load the adapters, and is then to be called again. */
export function openDocument(
  source: unknown,
  {ref, dialect, schemas = {}, uri = 'schema:/', overlay}: OpenOptions = {},
): SchemaNode {
  const registry = new SchemaRegistry(overlay, providers);
  for (const [key, document] of Object.entries(schemas))
    registry.unopened.set(absolute(key.replace(/#$/, ''), uri), document);
  const json = toJsonSchema(source);
  if (standardOf(source)) {
    registry.isStandard = true;
    registry.hasNatives = JSON.stringify(json).includes(NATIVE);
    const vendor = lazyAdapters.module?.vendorOf(source);
    // zod's JSON Schema is itself a Standard Schema, which would be converted again. A copy is plain.
    const bare = () => ({...(vendor?.withoutMetadata?.(source as object) ?? (json as object))});
    let checked: SchemaNode | undefined;
    if (!ref && (overlay || vendor?.withoutMetadata))
      registry.asChecked = () => (checked ??= openDocument(bare(), {dialect, schemas, uri}));
  }
  const node = selectPart(registry.open(json, uri, dialect), ref);
  return overlay ? node.under(['']) : node;
}
