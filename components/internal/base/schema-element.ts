import {LitElement, type PropertyDeclarations, type PropertyValues} from 'lit';
import {parseDocument} from '../../../src/primitives/exact-json.js';
import {canonicalTag} from '../../../src/primitives/language-tag.js';
import {lazyModule, retryLoads} from '../../../src/primitives/lazy-module.js';
import type {SchemaSource} from '../../../src/schema/documents/open-schema.js';
import type {Field} from '../../../src/schema/field.js';
import type {Overlay} from '../../../src/schema/documents/overlay.js';
import type {SchemaNode} from '../../../src/schema/documents/schema-node.js';
import {schemaErrorNotice} from '../controls/field-frame.js';
import {LanguageController} from './language.js';
import type {SchemaController} from './schema-reader.js';

/** What is wrong with a schema, and where in it. */
export interface SchemaErrorDetail {
  message: string;
  /** A `#/…` pointer into the schema; empty when the error is about the whole source. */
  pointer: string;
}

export type SchemaErrorEvent = CustomEvent<SchemaErrorDetail>;

declare global {
  interface GlobalEventHandlersEventMap {
    'schema-error': SchemaErrorEvent;
  }
}

/** An element's schema at one moment. With none of these, it has no schema. */
export interface SchemaState {
  root?: SchemaNode;
  field?: Field;
  error?: SchemaErrorDetail;
  loading?: boolean;
}

/**
 * The first element with a schema loads the reader, unless an entry has provided it.
 * @internal
 */
export const lazyReader = lazyModule(() => import('./schema-reader.js'), 'SchemaController');

/**
 * Text that is not JSON stays text, so that the schema error can say what is wrong with it.
 * @internal
 */
export const json = {
  converter(text: string | null): unknown {
    try {
      return text ? parseDocument(text) : undefined;
    } catch {
      return text;
    }
  },
};

/**
 * An element that a schema describes, in the reader's language.
 *
 * @attr {'compact'} density - `compact` tightens the spacing.
 * @attr {string} lang - The language of labels and messages. Inherited from the page when absent.
 * @fires {SchemaErrorEvent} schema-error - The schema cannot be used. `detail` has the `message` and the `pointer`.
 * @csspart schema-error - The message shown in place of a schema that cannot be used.
 * @cssprop --ef-accent - The brand colour. Links, focus rings and checked controls take a shade of it that is readable.
 * @cssprop --ef-on-accent - Text on the brand colour. By default white or black, whichever has more contrast.
 * @cssprop --ef-danger - Errors.
 * @cssprop --ef-muted - Hints and other secondary text.
 * @cssprop --ef-border - The outline of controls.
 * @cssprop --ef-surface - The background of controls and pop-ups.
 * @cssprop --ef-radius - Corner radius.
 * @cssprop --ef-gap - The space between fields.
 * @cssprop --ef-density - Scales heights and gaps: 1 by default, 0.75 when compact.
 */
export abstract class SchemaElement extends LitElement {
  static override properties: PropertyDeclarations = {
    schema: json,
    src: {},
    schemaRef: {attribute: 'schema-ref'},
    overlay: json,
    locale: {},
  };

  /** A JSON Schema or OpenAPI document, an enum type, a decorated class or a Standard JSON Schema. */
  declare schema: SchemaSource | string | undefined;
  /** The URL to load the schema from. */
  declare src: string | undefined;
  /** The part of the schema to use: a type's name, or a `#/…` pointer. */
  declare schemaRef: string | undefined;
  /** Keywords to lay over a schema that you cannot edit. */
  declare overlay: Overlay | string | undefined;
  /** Overrides the language for number and date formats alone. */
  declare locale: string | undefined;

  /** @internal */
  readonly languages = new LanguageController(this);
  readonly #pending = new Set<Promise<unknown>>();
  readonly #reportedErrors = new WeakSet<SchemaErrorDetail>();
  #awaitsReader = false;
  #readerFailure: SchemaState | undefined;
  #schema: SchemaController | undefined;
  #childObserver: MutationObserver | undefined;

  /** @internal */
  get schemaState(): SchemaState {
    const reader = lazyReader.module;
    if (!reader) return this.#stateWithoutReader();
    this.#schema ??= new reader.SchemaController(this, this.readField?.bind(this));
    return this.#schema.state;
  }

  /**
   * The schema that the element holds itself, as a property or in a child script.
   * @internal
   */
  get inlineSchema(): unknown {
    if (this.schema != null && this.schema !== '') return this.schema;
    return this.querySelector(':scope>script[type="application/json"]')?.textContent ?? undefined;
  }

  /** @internal */
  get language(): string {
    return this.languages.language;
  }

  /**
   * The locale of numbers and dates.
   * @internal
   */
  get formatLocale(): string {
    return canonicalTag(this.locale ?? '') ?? this.language;
  }

  /**
   * Holds back `updateComplete` until something has loaded, and then calls `done`.
   * @internal
   */
  readonly wait = (pending: Promise<unknown> | undefined, done = () => this.requestUpdate()): void => {
    if (!pending) return;
    const settled = pending
      .then(done, (error: unknown) => console.error(error))
      .finally(() => this.#pending.delete(settled));
    this.#pending.add(settled);
  };

  /**
   * Fires `schema-error`, once for each error, and returns the message to render.
   * @internal
   */
  showSchemaError(error: SchemaErrorDetail): unknown {
    const {message, pointer} = error;
    if (this.#isNewError(error)) {
      // Not in the middle of a render, where a listener's changes would be lost.
      queueMicrotask(() =>
        this.dispatchEvent(
          new CustomEvent<SchemaErrorDetail>('schema-error', {
            bubbles: true,
            composed: true,
            detail: {message, pointer},
          }),
        ),
      );
    }
    return schemaErrorNotice(pointer.length > 1 ? `${message} (${pointer})` : message);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watchChildren();
    // The host does not hear of focus that moves within its shadow root.
    this.renderRoot.addEventListener('focusin', this.#onUse);
    this.addEventListener('click', this.#onUse);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#childObserver?.disconnect();
  }

  /**
   * For an element that needs more of its schema than one plain value's keywords.
   * @internal
   */
  protected readField?(root: SchemaNode): Field;

  /**
   * Someone needs the element, so what has failed to load is asked for again.
   * @internal
   */
  protected retryLoading(): void {
    retryLoads();
    if (this.#schema?.retry()) this.requestUpdate();
  }

  /** @internal */
  protected override update(changes: PropertyValues): void {
    // Not the schema: its error is an event, to which a page may reply with new properties.
    if (changes.size) retryLoads();
    super.update(changes);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await Promise.all([super.getUpdateComplete(), this.languages.settled, ...this.#pending]);
    } while (this.isUpdatePending || this.#pending.size || this.languages.settled);
    return true;
  }

  readonly #onUse = () => this.retryLoading();

  /** A child script or slotted label may arrive after the element, and a script's text may change. */
  #watchChildren(): void {
    this.#childObserver ??= new MutationObserver(() => {
      this.#watchChildren();
      this.requestUpdate();
    });
    this.#childObserver.observe(this, {childList: true});
    for (const script of this.querySelectorAll(':scope>script'))
      this.#childObserver.observe(script, {
        childList: true,
        characterData: true,
        subtree: true,
        attributes: true,
      });
  }

  #stateWithoutReader(): SchemaState {
    if (this.inlineSchema === undefined && !this.src) return {};
    if (lazyReader.error) {
      const message = `The schema reader did not load: ${lazyReader.error.message}`;
      return (this.#readerFailure ??= {error: {message, pointer: ''}});
    }
    if (!this.#awaitsReader) this.wait(lazyReader.load());
    this.#awaitsReader = true;
    return {loading: true};
  }

  #isNewError(error: SchemaErrorDetail): boolean {
    if (this.#reportedErrors.has(error)) return false;
    this.#reportedErrors.add(error);
    return this.#schema?.isFirstReport(error) ?? true;
  }
}
