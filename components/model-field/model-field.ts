import {css, html, LitElement, type PropertyDeclarations} from 'lit';
import {mayGrow} from '../../src/form/state/shown-members.js';
import {lockOf} from '../../src/form/state/locks-and-secrets.js';
import {equal} from '../../src/primitives/json.js';
import {withLeadingSlash} from '../../src/primitives/path.js';
import {LOCK_ATTRIBUTES} from '../../src/schema/locks.js';
import {SchemaError} from '../../src/schema/schema-error.js';
import {allowedAttributes, isAllowedAttribute} from '../internal/dom/allowed-attributes.js';
import {firstFocusable} from '../internal/dom/focus.js';
import {renderField} from '../internal/render/field-handle.js';
import type {FormHost} from '../internal/render/form-controller.js';
import type {RenderContext} from '../internal/render/render-context.js';
import {StyleRoot} from '../internal/render/style-root.js';
import type {TemplateFunction} from '../internal/render/template.js';

const HOSTS = 'model-editor,model-display';

/** Its classes are for the inner control, so it has no box of its own for them to style. */
const shadowStyles = css`
  :host(:not([hidden])) {
    display: contents !important;
  }
`;
const lightStyles = css`
  model-field:not([hidden]) {
    display: contents !important;
  }
`;

/** The modes that give words alone. */
const WORDS: Partial<Record<string, TemplateFunction>> = {label: ({label}) => label, text: ({text}) => text};

/**
 * One property, placed by the page inside a `<model-editor>` or a `<model-display>`. Its `class`, `placeholder`,
 * `aria-*`, `data-*` and like attributes go to the inner control.
 *
 * @tag model-field
 * @attr {string} placeholder - For the inner control.
 * @attr {string} autocomplete - For the inner control.
 * @csspart placed - All that it renders, in the modes `edit` and `display`.
 * @csspart field - The control with its label, hint and error. The parts of its editor or display apply too.
 */
export class ModelField extends LitElement {
  static override properties: PropertyDeclarations = {path: {}, template: {}, mode: {}, label: {}, hint: {}};

  /** The property's JSON Pointer in the value, such as `/address/city`. */
  declare path: string | undefined;
  /** A template's name, tried before all others. */
  declare template: string | undefined;
  /** The whole field, its value for reading, its label alone, or its value as plain text. Follows its host when absent. */
  declare mode: 'edit' | 'display' | 'label' | 'text' | undefined;
  /** Replaces the schema's label. */
  declare label: string | undefined;
  /** Replaces the schema's description. */
  declare hint: string | undefined;

  readonly #styles = new StyleRoot(this);
  readonly #attributes = new MutationObserver(() => this.requestUpdate());
  #host: FormHost | undefined;
  /** The host's render context, and this element's copy of it, which has its own styles. */
  #contexts: {host: RenderContext; own: RenderContext} | undefined;
  #unfollow: (() => void) | undefined;
  #error: SchemaError | undefined;

  /** @internal */
  get editedPointer(): string | undefined {
    return (this.mode ?? 'edit') === 'edit' ? this.#pointer : undefined;
  }

  get #pointer(): string {
    return withLeadingSlash(this.path ?? '');
  }

  override connectedCallback(): void {
    const host = this.closest<FormHost>(HOSTS);
    if (host && !host.matches(':defined')) {
      void customElements
        .whenDefined(host.localName)
        .then(() => this.isConnected && this.connectedCallback());
      return;
    }
    this.#host = host ?? undefined;
    super.connectedCallback();
    this.#attributes.observe(this, {attributes: true});
    host?.controller.placed.add(this);
    if (this.autofocus && !this.hasUpdated) host?.renewAutofocus?.();
    host?.requestUpdate();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#attributes.disconnect();
    this.#unfollow?.();
    this.#host?.controller.placed.delete(this);
    this.#host?.requestUpdate();
  }

  override focus(options?: FocusOptions): void {
    if (!this.#host || !this.isConnected) return;
    // Neither may have been rendered yet.
    this.#host.renderNow();
    this.performUpdate();
    firstFocusable(this.renderRoot)?.focus(options);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.#styles.create(this.#host?.lightDom);
  }

  protected override render(): unknown {
    const host = this.#host;
    if (!host)
      return html`<span role="alert"
        >A model-field must stand inside a model-editor or a model-display.</span
      >`;
    const {engine, renderContext, scheduler, error} = host.controller;
    this.#unfollow?.();
    if (!engine || !renderContext || error) return '';
    const {styles, mode: hostMode, editor} = renderContext;
    if (this.#contexts?.host !== renderContext) {
      this.#contexts = {host: renderContext, own: {...renderContext, styles: this.#styles}};
      this.#styles.add([styles.all, styles.isLight ? lightStyles : shadowStyles]);
    }

    const pointer = this.#pointer;
    const {store} = engine;
    const {root} = store;
    const {node, exact} = store.find(pointer);
    const lock = lockOf(node);
    // A row that moves, or a condition that comes to hold, puts another node at the same path or locks its group.
    const isStale = () => store.find(pointer).node !== node || !equal(lockOf(node), lock);
    const subscriber = {onChange: () => isStale() && this.requestUpdate()};
    scheduler.subscribe(root, subscriber);
    this.#unfollow = () => scheduler.unsubscribe(root, subscriber);
    if (!exact) {
      if (mayGrow(node)) return '';
      const message = `The model has no property at "${pointer}".`;
      if (this.#error?.message !== message) this.#error = new SchemaError(message);
      return host.showSchemaError(this.#error);
    }

    const given = [...this.attributes].filter(({name}) => isAllowedAttribute(name) && name !== 'tabindex');
    const words = WORDS[this.mode ?? ''];
    const content = renderField(node, this.#contexts.own, {
      mode: words || this.mode === 'display' ? 'display' : hostMode,
      render: words,
      lock,
      template: this.template ?? undefined,
      label: this.label ?? undefined,
      hint: this.hint ?? undefined,
      attributes: allowedAttributes(
        Object.fromEntries(given.map(({name, value}) => [name, LOCK_ATTRIBUTES.includes(name) || value])),
      ),
    });
    const {contain, leave} = editor ?? {};
    return words
      ? content
      : html`<div part="placed" @input=${contain} @change=${contain} @focusout=${leave}>${content}</div>`;
  }
}
