import {getOrInsert} from '../../primitives/get-or-insert.js';
import {SchemaError} from '../../schema/schema-error.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import type {Shortlist} from './listed-values.js';
import type {Keywords, Visit} from './visit.js';

const MAX_SCOPES = 2000;

/** A subschema within one scope, with the results that the checker remembers for it. */
export interface ScopedSchema {
  node: SchemaNode;
  scope: Scope;
  /** The keywords that it has and that count, in the order in which they run. */
  keywords?: string[];
  /** Whether any of them has the wrong form. */
  hasMistake?: boolean;
  /** The visits to objects and lists, by identity. */
  visits?: WeakMap<object, Visit>;
  /** The latest visit to a plain value. */
  last?: Visit;
  propertyNames?: string[];
  /** For each of those, the latest value that passed. */
  validMembers?: unknown[];
  /** For `uniqueItems`: each item's `keyOf`. */
  itemKeys?: Map<unknown, string>;
  /** For `enum`, `oneOf` and `anyOf`: the index of what they list. */
  shortlists?: Map<string, Shortlist>;
}

/** What all the scopes of one checker share. */
interface Shared {
  keywords: Keywords;
  /** Their names, in the order in which they run. */
  order: string[];
  counts?: (node: SchemaNode, keyword: string) => boolean;
  scopes: number;
}

/** The resources entered on the way to a subschema, outermost first. They decide where `$dynamicRef` leads. */
export class Scope {
  readonly #entered = new Map<SchemaNode, ScopedSchema>();
  readonly #inner = new Map<SchemaNode, Scope>();

  constructor(
    readonly shared: Shared,
    readonly roots: readonly SchemaNode[] = [],
  ) {
    shared.scopes++;
    if (shared.scopes > MAX_SCOPES) throw new SchemaError('its $refs multiply');
  }

  enter(node: SchemaNode): ScopedSchema {
    const {root, draft} = node.resource;
    if (draft > 7 && !this.roots.includes(root)) {
      return getOrInsert(this.#inner, root, () => new Scope(this.shared, [...this.roots, root])).enter(node);
    }
    let scoped = this.#entered.get(node);
    if (!scoped) {
      scoped = {node, scope: this};
      this.#entered.set(node, scoped);
    }
    return scoped;
  }
}
