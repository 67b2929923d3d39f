import {html, type LitElement} from 'lit';
import {carryOver} from '../../../src/form/carry-over.js';
import {FormEngine, type FormSettings, type LoadOptions} from '../../../src/form/engine.js';
import {parseExactly} from '../../../src/primitives/exact-json.js';
import {equal} from '../../../src/primitives/json.js';
import type {Field} from '../../../src/schema/field.js';
import {asSchemaError, type SchemaError} from '../../../src/schema/schema-error.js';
import type {SchemaElement, SchemaErrorDetail} from '../base/schema-element.js';
import {renderField} from './field-handle.js';
import type {FieldOptions, RenderContext} from './render-context.js';
import {RenderScheduler} from './scheduler.js';
import type {Templates} from './template.js';

/** An element that shows a whole model. */
export interface FormHost extends SchemaElement {
  defaultValue: unknown;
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
export interface HostRole extends Pick<RenderContext, 'styles' | 'mode' | 'modes' | 'editor'> {
  settings?(): Partial<FormSettings>;
  /** Called with each new engine, and with the one for the last schema that it goes on from. */
  onEngine?(engine: FormEngine, previous: FormEngine | undefined): void;
}

interface Start {
  value: unknown;
  isJson?: boolean;
  error?: SchemaError;
}

function readDefault(given: unknown): Start {
  if (typeof given !== 'string') return {value: given};
  try {
    return {value: given ? parseExactly(given) : undefined, isJson: true};
  } catch (error) {
    return {value: undefined, error: asSchemaError(error, 'The value is not valid JSON: ')};
  }
}

/** Keeps an element's engine in step with its schema, value and settings, and renders its fields. */
export class FormController {
  readonly placed = new Set<PlacedField>();
  readonly scheduler = new RenderScheduler();
  renderContext: RenderContext | undefined;
  readonly #host: FormHost;
  readonly #role: HostRole;
  /** The latest engine, which is kept while a schema is loading or broken. */
  #engine: FormEngine | undefined;
  /** A value that a script has set, and that no engine has taken yet. */
  #given: Start | undefined;
  /** A script or a person has put a value in place of the default. */
  #isOverridden = false;
  #default: Start & {given?: unknown} = {value: undefined};

  constructor(host: FormHost, role: HostRole) {
    this.#host = host;
    this.#role = role;
  }

  get engine(): FormEngine | undefined {
    const {field} = this.#host.schemaState;
    this.#followDefault();
    if (field && field !== this.#engine?.field) this.#start(field);
    if (field) this.#engine?.configure(this.#settings);
    return field && this.#engine;
  }

  /** Why there is nothing to show. */
  get error(): SchemaErrorDetail | undefined {
    return (
      this.#host.schemaState.error ??
      this.engine?.error ??
      (this.#isOverridden ? undefined : this.#default.error)
    );
  }

  get value(): unknown {
    return (this.engine ?? this.#startValue).value ?? null;
  }

  /** Takes a value from a script, and tells whether that changed anything. */
  setValue(value: unknown, options: LoadOptions = {}): boolean {
    const engine = this.#engine?.field === this.#host.schemaState.field ? this.#engine : undefined;
    this.#isOverridden = true;
    this.#given = engine ? undefined : {value, isJson: options.isJson};
    return !engine || !!engine.load(value, options);
  }

  /** Goes back to the default. */
  reset(): void {
    this.#isOverridden = false;
    this.#given = undefined;
    this.#engine?.reset(this.#default.value, this.#default.isJson);
  }

  /** The whole model as fields, or a slot for the page's own layout. */
  render(options: Partial<FieldOptions> = {}, revision = ''): unknown {
    const host = this.#host;
    const {engine, error} = this;
    const {styles, mode, modes, editor} = this.#role;
    const last = this.renderContext;
    const next = {
      settings: engine?.settings,
      templates: host.templates,
      revision: `${host.languages.revision} ${revision}`,
    };
    const isSame =
      last &&
      next.settings === last.settings &&
      next.revision === last.revision &&
      equal(next.templates, last.templates);
    const context = isSame ? last : {host, styles, scheduler: this.scheduler, mode, modes, editor, ...next};
    this.renderContext = context;
    if (engine) this.scheduler.schedule(engine.refresh());

    for (const placed of this.placed) placed.requestUpdate();
    if (error) return host.showSchemaError(error);
    if (!this.placed.size) return engine ? renderField(engine.root, context, {mode, ...options}) : '';
    const notice = engine?.field.error && host.showSchemaError(engine.field.error);
    return styles.isLight ? notice : html`${notice}<slot></slot>`;
  }

  /** Resolves when every field is rendered. */
  async rendered(): Promise<void> {
    await Promise.all([...this.placed].map((placed) => placed.updateComplete));
    this.scheduler.flush();
  }

  get #settings(): FormSettings {
    const {language, formatLocale} = this.#host;
    return {language, locale: formatLocale, ...this.#role.settings?.()};
  }

  get #startValue(): Start {
    return this.#given ?? (this.#isOverridden && this.#engine ? {value: this.#engine.value} : this.#default);
  }

  /** A new default replaces the value, unless something else has. An equal copy is no new one. */
  #followDefault(): void {
    const given = this.#host.defaultValue ?? undefined;
    const isNew = !equal(given, this.#default.given);
    this.#default = isNew ? {...readDefault(given), given} : Object.assign(this.#default, {given});
    if (isNew && !this.#isOverridden) this.reset();
  }

  #start(field: Field): void {
    const previous = this.#engine;
    previous?.unsubscribeAll();
    const {value, isJson} = this.#startValue;
    const engine = new FormEngine(field, !!this.#role.editor);
    this.#engine = engine;
    this.#given = undefined;
    engine.configure(this.#settings);
    engine.load(value, {isJson});
    if (previous) carryOver(previous, engine);
    engine.subscribe((changed, edit) => {
      this.#isOverridden ||= !!edit;
      this.scheduler.schedule(changed);
    });
    this.#role.onEngine?.(engine, previous);
  }
}
