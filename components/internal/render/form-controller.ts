import {html, type LitElement} from 'lit';
import type {EngineChange} from '../../../src/form/engine/change.js';
import type {FormEngine} from '../../../src/form/engine/engine.js';
import {equal} from '../../../src/primitives/json.js';
import type {SchemaElement, SchemaErrorDetail} from '../base/schema-element.js';
import {EngineHolder, type EngineRole} from './engine-holder.js';
import {renderField} from './field-handle.js';
import type {FieldOptions, RenderContext} from './render-context.js';
import {RenderScheduler} from './scheduler.js';
import type {Templates} from './template.js';

/** An element that shows a whole model. */
export interface FormHost extends SchemaElement {
  lightDom: boolean | undefined;
  templates: Templates | undefined;
  readonly controller: FormController;
  /** Performs an update that is pending, without waiting for it. */
  renderNow(): void;
  /** Called by a `<model-field autofocus>` that has joined it. */
  renewAutofocus?(): void;
}

/** A `<model-field>` within a host. */
export interface PlacedField extends LitElement {
  /** The pointer of the property that it gives a control. */
  readonly editedPointer: string | undefined;
}

/** What an editor and a display do differently. */
export type HostRole = Pick<RenderContext, 'styles' | 'mode' | 'modes' | 'editor'> &
  Omit<EngineRole, 'isDisplay'>;

/** Renders the fields of an element's engine. */
export class FormController {
  readonly placed = new Set<PlacedField>();
  readonly scheduler = new RenderScheduler();
  readonly holder: EngineHolder;
  renderContext: RenderContext | undefined;
  readonly #host: FormHost;
  readonly #role: HostRole;

  constructor(host: FormHost, role: HostRole) {
    this.#host = host;
    this.#role = role;
    const onChange = (change: EngineChange) => {
      this.scheduler.schedule(change.nodes);
      role.onChange(change);
    };
    this.holder = new EngineHolder(host, {...role, onChange, isDisplay: !role.editor});
  }

  get engine(): FormEngine | undefined {
    return this.holder.engine;
  }

  /** Why there is nothing to show. */
  get error(): SchemaErrorDetail | undefined {
    return this.#host.schemaState.error ?? this.holder.error;
  }

  /** The whole model as fields, or a slot for the page's own layout. */
  render(options: Partial<FieldOptions> = {}, revision = ''): unknown {
    const host = this.#host;
    const {engine, error} = this;
    const context = engine && this.#contextFor(engine, `${host.languages.revision} ${revision}`);
    this.renderContext = context;

    for (const placed of this.placed) placed.requestUpdate();
    if (error) return host.showSchemaError(error);
    if (!this.placed.size)
      return context ? renderField(engine.store.root, context, {mode: context.mode, ...options}) : '';
    const broken = engine?.store.field.error;
    const notice = broken && host.showSchemaError(broken);
    return this.#role.styles.isLight ? notice : html`${notice}<slot></slot>`;
  }

  /** Resolves when every field is rendered. */
  async rendered(): Promise<void> {
    await Promise.all([...this.placed].map((placed) => placed.updateComplete));
    this.scheduler.flush();
  }

  /** The last context again, unless something that every field depends on has changed. */
  #contextFor(engine: FormEngine, revision: string): RenderContext {
    const host = this.#host;
    const {settings} = engine.store;
    const {templates} = host;
    const last = this.renderContext;
    if (last?.settings === settings && last.revision === revision && equal(templates, last.templates))
      return last;
    const {styles, mode, modes, editor} = this.#role;
    return {
      host,
      engine,
      styles,
      scheduler: this.scheduler,
      mode,
      modes,
      editor,
      settings,
      templates,
      revision,
    };
  }
}
