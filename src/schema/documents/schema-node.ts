import {getOrInsert} from '../../primitives/get-or-insert.js';
import {listOf} from '../../primitives/json-type.js';
import {isObject, own, type JsonObject} from '../../primitives/json.js';
import {keyOf} from '../../primitives/key-of.js';
import {toPointer} from '../../primitives/path.js';
import {mergeKeywords, scopesWithin} from './overlay.js';
import type {Resource, SchemaRegistry} from './schema-registry.js';

/** Keywords whose value maps names to schemas, so that its keys are never keywords. */
const MAPS = [
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
  'definitions',
  '$defs',
  'schemas',
];
const TYPE_MAPS = ['definitions', '$defs', 'schemas'];
/** Keywords whose schemas describe the same value as the schema that holds them. */
const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'then', 'else', 'dependencies', 'dependentSchemas'];
/** Keywords that hold a schema for each of some members. */
const MEMBER_LISTS = ['properties', 'patternProperties', 'prefixItems'];
/** Keywords whose one schema describes any number of members. */
export const ANY_MEMBER = [
  'items',
  'additionalProperties',
  'additionalItems',
  'unevaluatedProperties',
  'unevaluatedItems',
];

/** Keeps a followed reference apart from a child of the same name, in a node's cache. */
const REFERENCE_KEY = '\0$ref ';

let count = 0;

/** One place in a schema document. Children and references are read on first use, and nothing is copied. */
export class SchemaNode {
  readonly id = ++count;
  /** The keywords, with the overlay merged in. */
  readonly raw: JsonObject;
  readonly typeName: string | undefined;
  /** Whether this is a map of names to schemas, and not a schema. */
  readonly isMap: boolean;
  resource: Resource;
  /** The overlay keys that lead to this value, such as `Person.` or `/items/`. */
  readonly #scopes: readonly string[];
  #known: Map<unknown, SchemaNode> | undefined;

  constructor(
    readonly source: unknown,
    resource: Resource,
    readonly parent?: SchemaNode,
    readonly key = '',
    /** The overlay keys that name this value. */
    targets: readonly string[] = [],
    scopes: readonly string[] = [],
  ) {
    let raw = (
      source === false ? {not: {}} : source && typeof source === 'object' ? source : {}
    ) as JsonObject;
    this.resource = resource;
    this.isMap = !parent?.isMap && MAPS.includes(key);
    const name =
      parent?.isMap && TYPE_MAPS.includes(parent.key)
        ? key
        : (raw['x-type-name'] ?? own(raw['x-ms-enum'], 'name') ?? (parent ? undefined : raw.title));
    this.typeName = typeof name === 'string' && (parent || !name.includes(' ')) ? name : undefined;

    const {overlay} = resource.registry;
    if (overlay) {
      if (this.typeName) targets = [this.typeName, ...targets];
      for (const target of targets) raw = mergeKeywords(raw, own(overlay, target));
      scopes = [...scopesWithin(overlay, targets, this.typeName), ...scopes];
    }
    if (isObject(raw['x-currency'])) resource.registry.hasCurrencyProperty = true;
    this.raw = raw;
    this.#scopes = scopes;
  }

  get registry(): SchemaRegistry {
    return this.resource.registry;
  }

  get pointer(): string {
    return this.parent ? this.parent.pointer + toPointer([this.key]) : '#';
  }

  child(...keys: (string | number)[]): SchemaNode {
    return keys.reduce<SchemaNode>((node, key) => node.#step(`${key}`), this);
  }

  children(keyword: string): SchemaNode[] {
    return listOf(this.raw[keyword]).map((_, index) => this.child(keyword, index));
  }

  /** The schema that a reference made here leads to. */
  follow(ref: string): SchemaNode {
    return this.#remember(REFERENCE_KEY + ref, () => this.reach(this.registry.resolve(this, ref)));
  }

  /** Another schema as it applies to this one's value, where the same keys of the overlay count. */
  reach(target: SchemaNode): SchemaNode {
    return this.#scopes.length ? target.under([], this.#scopes) : target;
  }

  /** This schema as it is at one place in the data, where the overlay's pointers apply. */
  under(targets: readonly string[], scopes: readonly string[] = []): SchemaNode {
    return new SchemaNode(this.source, this.resource, this.parent, this.key, targets, scopes);
  }

  /** A schema that this one implies but does not spell out. */
  implied(keywords: JsonObject): SchemaNode {
    return this.#remember(keyOf(keywords), () => new SchemaNode(keywords, this.resource, this));
  }

  /** What the overlay says of an enum's member. */
  memberKeywords(name: string): JsonObject {
    return this.#scopes.reduce<JsonObject>(
      (keywords, scope) => mergeKeywords(keywords, own(this.registry.overlay, scope + name)),
      {},
    );
  }

  #step(key: string): SchemaNode {
    return this.#remember(key, () => {
      const source = own(this.raw, key);
      const named = this.isMap
        ? this.key === 'properties'
        : ['items', 'prefixItems'].includes(this.key) && Array.isArray(this.raw);
      const anyMember = this.isMap
        ? this.key === 'patternProperties'
        : ANY_MEMBER.includes(key) && !Array.isArray(source);
      const inPlace = this.isMap
        ? IN_PLACE.includes(this.key)
        : IN_PLACE.includes(key) ||
          MEMBER_LISTS.includes(key) ||
          Array.isArray(source) ||
          Array.isArray(this.raw);
      const targets = this.#scopes.flatMap((scope) => {
        const isPointer = scope.startsWith('/');
        if (named) return isPointer ? [scope + '*', scope + toPointer([key]).slice(1)] : [scope + key];
        return anyMember && isPointer ? [scope + '*'] : [];
      });
      const node = new SchemaNode(
        source,
        this.resource,
        this,
        key,
        targets,
        inPlace && !named ? this.#scopes : [],
      );
      if (!node.isMap && isObject(source)) this.registry.identify(node);
      return node;
    });
  }

  #remember(key: string, create: () => SchemaNode): SchemaNode {
    this.#known ??= new Map();
    return getOrInsert(this.#known, key, create);
  }
}
