// All that an element needs only once it has a schema. `<bool-toggle>` and `<currency-input>` load it on demand.
import {parseDocument} from '../../../src/primitives/exact-json.js';
import {describeField, provide} from '../../../src/schema/describe-field.js';
import {descriptionOf, labelOf, placeholderOf} from '../../../src/schema/field-labels.js';
import type {Field} from '../../../src/schema/field.js';
import {formErrorOf} from '../../../src/schema/keyword-forms.js';
import {exactLimitsOf} from '../../../src/schema/keywords.js';
import {lazyAdapters} from '../../../src/schema/lazy-adapters.js';
import {loadSchema, type LoadedSchema} from '../../../src/schema/documents/load.js';
import {lockOfField} from '../../../src/schema/locks.js';
import {marksSecret} from '../../../src/schema/marks-secret.js';
import {isSameSchema, openDocument} from '../../../src/schema/documents/open-document.js';
import type {Overlay} from '../../../src/schema/documents/overlay.js';
import {providers} from '../../../src/schema/providers.js';
import {asSchemaError} from '../../../src/schema/schema-error.js';
import type {SchemaNode} from '../../../src/schema/documents/schema-node.js';
import {metaSchemas} from '../../../src/validation/meta-schemas.js';
import {allowedAttributes} from '../dom/allowed-attributes.js';
import type {SchemaElement, SchemaErrorDetail, SchemaState} from './schema-element.js';

function readPlainField(root: SchemaNode): Field {
  const field = describeField([root]);
  return provide({...field, error: field.parts.map(formErrorOf).find(Boolean)});
}

function parseIfText(input: unknown, name: string): unknown {
  try {
    return typeof input === 'string' ? parseDocument(input) : input;
  } catch (error) {
    throw asSchemaError(error, `The ${name} is not valid JSON: `);
  }
}

/** Turns an element's `schema`, child script or `src` into a field, again whenever one of them changes. */
class SchemaController {
  readonly #host: SchemaElement;
  readonly #readField: (root: SchemaNode) => Field;
  /** What the state was made from. */
  #inputs: unknown[] = [];
  #state: SchemaState = {};
  /** What `src` last gave, so that a new overlay needs no second request. */
  #fetched: {src: string; ref: string | undefined; loaded: LoadedSchema} | undefined;
  #abandonFetch: (() => void) | undefined;
  /** Counts the arrivals of code that the schema was read without. Each has it read again. */
  #revision = 0;
  #failedFetch: SchemaState | undefined;
  readonly #reportedErrors = new Set<string>();

  constructor(host: SchemaElement, readField = readPlainField) {
    this.#host = host;
    this.#readField = readField;
  }

  get state(): SchemaState {
    const {inlineSchema, src, schemaRef, overlay} = this.#host;
    const inputs = [inlineSchema, src, schemaRef, overlay, providers, this.#revision];
    const isUnchanged = inputs.every((input, index) => isSameSchema(input, this.#inputs[index]));
    this.#inputs = inputs;
    if (!isUnchanged) this.#state = this.#read(inlineSchema, src, schemaRef);
    return this.#state;
  }

  /** Has a `src` that failed fetched again, and tells whether there is one. */
  retry(): boolean {
    const hasFailed = this.#state === this.#failedFetch;
    if (hasFailed) this.#revision++;
    return hasFailed;
  }

  /** Notes an error, and tells whether it is the first of its kind. A dictionary's entries all have the same one. */
  isFirstReport({pointer, message}: SchemaErrorDetail): boolean {
    if (!this.state.root || !pointer) return true;
    const key = `${pointer} ${message}`;
    if (this.#reportedErrors.has(key)) return false;
    this.#reportedErrors.add(key);
    return true;
  }

  #read(schema: unknown, src: string | undefined, ref: string | undefined): SchemaState {
    // The response for an earlier `src` is neither shown nor waited for.
    this.#abandonFetch?.();
    const fetched = this.#fetched;
    if (schema === undefined && fetched && fetched.src === src && fetched.ref === ref)
      return this.#open(() => fetched.loaded);
    this.#fetched = undefined;
    if (schema !== undefined) return this.#open(() => ({source: parseIfText(schema, 'schema')}));
    if (!src) return {};
    const loading = {loading: true};
    this.#host.wait(
      new Promise<void>((resolve) => {
        this.#abandonFetch = resolve;
        void this.#fetch(src, ref, () => this.#state === loading).then(resolve);
      }),
    );
    return loading;
  }

  async #fetch(src: string, ref: string | undefined, isCurrent: () => boolean): Promise<void> {
    // Properties arrive one at a time, so only the last of several changes is fetched.
    await Promise.resolve();
    if (!isCurrent()) return;
    try {
      const loaded = await loadSchema(new URL(src, this.#host.baseURI).href, ref);
      if (!isCurrent()) return;
      this.#fetched = {src, ref, loaded};
      this.#state = this.#open(() => loaded);
    } catch (error) {
      if (isCurrent()) this.#state = this.#failedFetch = {error: asSchemaError(error)};
    }
  }

  #open(getSchema: () => LoadedSchema): SchemaState {
    const host = this.#host;
    this.#reportedErrors.clear();
    try {
      const {source, ...options} = getSchema();
      const overlay = (parseIfText(host.overlay, 'overlay') ?? undefined) as Overlay | undefined;
      const root = openDocument(source, {
        ...options,
        schemas: {...metaSchemas(), ...options.schemas},
        ref: host.schemaRef,
        overlay,
      });
      const field = this.#readField(root);
      // A field that could be described in spite of its error shows that error itself.
      if (field.error && field.parts.length === 0) throw field.error;
      if (overlay) {
        void lazyAdapters.load();
        lazyAdapters.module?.warnOfUnmatched(root);
      }
      return {root, field};
    } catch (error) {
      // A library refuses to convert a date or a `bigint` until its adapter says how.
      return lazyAdapters.pending ? {loading: true} : {error: asSchemaError(error)};
    } finally {
      host.wait(lazyAdapters.pending?.then(() => this.#revision++));
    }
  }
}

/** What a field says about how its control appears. */
function presentationOf(field: Field, language: string) {
  const label = labelOf(field, language);
  return {
    label,
    /** The label, unless it is only made from a name. */
    title: (field.title ?? field.i18n) && label,
    hint: descriptionOf(field, language),
    placeholder: placeholderOf(field, language),
    lock: lockOfField(field),
    attributes: allowedAttributes(field.attributes),
  };
}

export {exactLimitsOf, marksSecret as isSecret, presentationOf, SchemaController};
