import {own} from '../../primitives/json.js';
import {fromPointer} from '../../primitives/path.js';
import type {Field, Provider} from '../field.js';
import type {Overlay} from './overlay.js';
import {SchemaError} from '../schema-error.js';
import {SchemaNode} from './schema-node.js';

export type SchemaDraft = 4 | 6 | 7 | 2019 | 2020;

/** A document, or a part of one that has its own `$id`: what references are relative to. */
export interface Resource {
  registry: SchemaRegistry;
  uri: string;
  root: SchemaNode;
  /** The root of the file that holds it. */
  document: SchemaNode;
  draft: SchemaDraft;
  openapi: boolean;
}

/** Keywords that hold data, where an `$id` identifies nothing. */
export const DATA_KEYWORDS = ['enum', 'const', 'default', 'example', 'examples'];

export const absolute = (uri: string, base: string): string =>
  URL.canParse(uri, base) ? new URL(uri, base).href : uri;

export const isMetaSchema = (uri: string): boolean => /^https?:\/\/json-schema\.org\//.test(uri);

function draftOf(metaSchema: unknown): SchemaDraft | undefined {
  const match = typeof metaSchema === 'string' && /draft(?:-0|\/)(4|6|7|2019|2020)/.exec(metaSchema);
  return match ? (Number(match[1]) as SchemaDraft) : undefined;
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The documents that make up one schema, and the references between them. */
export class SchemaRegistry {
  /** Fields already read, so that the same description is always the same object. */
  readonly fields = new Map<string, Field>();
  /** Documents that nothing has referred to yet, by URI. */
  readonly unopened = new Map<string, unknown>();
  /** The roots of the documents opened so far. */
  readonly documents: SchemaNode[] = [];
  /** Whether it comes from a Standard Schema, which may have rules that its JSON Schema does not show. */
  isStandard = false;
  /** Whether a Standard Schema has dates, sets or other types that JSON lacks. */
  hasNatives = false;
  /** Whether a schema that has been read so far takes its currency from a property. */
  hasCurrencyProperty = false;
  /** Gives a Standard Schema as its library checks it: without an overlay, and without the keywords in metadata. */
  asChecked: (() => SchemaNode) | undefined;
  readonly #identified = new Map<string, SchemaNode>();
  readonly #scanned = new Set<unknown>();

  constructor(
    readonly overlay: Overlay | undefined,
    readonly providers: readonly Provider[],
  ) {}

  open(source: unknown, uri: string, dialect?: string | Resource): SchemaNode {
    // A document that could not be fetched is stored as its cause.
    if (source instanceof SchemaError) throw source;
    const version = own(source, 'openapi') ?? own(source, 'swagger');
    const inherited =
      typeof dialect === 'object' ? dialect : {draft: draftOf(dialect) ?? 2020, openapi: false};
    // The root and its resource refer to each other, so the root is filled in afterwards.
    const partial: Omit<Resource, 'root' | 'document'> = {
      registry: this,
      uri,
      openapi: !!version || inherited.openapi,
      draft:
        draftOf(own(source, '$schema')) ??
        (version ? (parseFloat(version as string) < 3.1 ? 4 : 2020) : inherited.draft),
    };
    const root = new SchemaNode(source, partial as Resource);
    Object.assign(partial, {root, document: root});
    this.documents.push(root);
    this.#identified.set(uri, root);
    this.identify(root);
    return root;
  }

  /** Notes the `$id` and anchors of a schema that was just reached. */
  identify(node: SchemaNode): void {
    const {raw, resource} = node;
    const {draft} = resource;
    const id = raw[draft === 4 && !resource.openapi ? 'id' : '$id'];
    // Up to draft 7, the keywords beside a `$ref` are ignored.
    const isIgnored = draft <= 7 && raw.$ref && node.parent;
    const [uri, fragment] = typeof id === 'string' && !isIgnored ? id.split('#') : [];
    if (uri)
      node.resource = {
        ...resource,
        uri: absolute(uri, resource.uri),
        root: node,
        draft: draftOf(raw.$schema) ?? draft,
      };
    if (uri) this.#register(node.resource.uri, node);
    for (const anchor of [fragment, raw.$anchor, raw.$dynamicAnchor])
      if (typeof anchor === 'string' && anchor) this.#register(`${node.resource.uri}#${anchor}`, node);
  }

  /** The schema that an `$id`, a document's URI or `uri#anchor` names. */
  find(uri: string, from: SchemaNode): SchemaNode | undefined {
    if (this.unopened.has(uri) && !this.#identified.has(uri))
      this.open(this.unopened.get(uri), uri, from.resource);
    // Only a name that is not known yet is worth reading whole documents for.
    if (!this.#identified.has(uri)) for (const node of this.#identified.values()) this.#scan(node);
    return this.#identified.get(uri);
  }

  resolve(from: SchemaNode, ref: string): SchemaNode {
    const [uri, ...fragments] = ref.split('#');
    const fragment = decode(fragments.join('#'));
    const root = uri ? this.find(absolute(uri, from.resource.uri), from) : from.resource.root;
    const walk = (start: SchemaNode) =>
      fromPointer(fragment).reduce<SchemaNode | undefined>(
        (node, key) => (own(node?.raw, key) === undefined ? undefined : node?.child(key)),
        start,
      );
    const isAnchor = fragment !== '' && !fragment.startsWith('/');
    const target =
      root &&
      (isAnchor
        ? this.find(`${root.resource.uri}#${fragment}`, from)
        : // Real schemas put an id on every definition and still point from the top of the file.
          (walk(root) ?? walk(root.resource.document)));
    if (!target) throw new SchemaError(`The reference "${ref}" leads nowhere.`, from.pointer);
    return target;
  }

  /** The first schema with a name keeps it. */
  #register(uri: string, node: SchemaNode): void {
    if (!this.#identified.has(uri)) this.#identified.set(uri, node);
  }

  #scan(node: SchemaNode): void {
    if (this.#scanned.has(node.source)) return;
    this.#scanned.add(node.source);
    for (const [key, value] of Object.entries(node.raw))
      if (value && typeof value === 'object' && (node.isMap || !DATA_KEYWORDS.includes(key)))
        this.#scan(node.child(key));
  }
}
