import {html, LitElement, type PropertyValues} from 'lit';
import {asText} from '../../../src/converters/converter.js';
import {textOf} from '../../../src/localize/labels.js';
import {translator} from '../../../src/localize/translator.js';
import {equal} from '../../../src/primitives/json.js';
import type {Field} from '../../../src/schema/field.js';
import {
  checkingMessage,
  controlMessage,
  pendingMessage,
} from '../../../src/validation/messages/control-messages.js';
import {uniqueId, type Control} from '../controls/control.js';
import {fieldFrame, describedBy, type Captions} from '../controls/field-frame.js';
import {adoptStyles} from '../dom/adopt-styles.js';
import {Autofocus} from '../dom/autofocus.js';
import {whenLeft} from '../dom/focus-leave.js';
import {firstFocusable} from '../dom/focus.js';
import {FormControl, type ValidityIssue} from './form-control.js';
import {lazyMessageReader} from './lazy-message-reader.js';
import {lazyReader} from './schema-element.js';

/** The `serverErrors` that were read last, and what they say of this value. */
interface ServerErrors {
  response?: unknown;
  message?: string;
}

/** What the browser keeps for back and forward navigation, with the page's value that it was made on. */
interface SavedState {
  madeOn: string;
  state: unknown[];
}

/** A control for one value. A subclass reads, checks, posts and renders that value. */
export abstract class ValueControl<Value> extends FormControl {
  static override shadowRootOptions: ShadowRootInit = {...LitElement.shadowRootOptions, delegatesFocus: true};

  /** The value that a reset returns to, in invariant form. */
  declare defaultValue: string | undefined;

  readonly #id = uniqueId();
  /** The value that a script or a person has set, in place of the default. */
  #assigned: {value: unknown} | undefined;
  /** What the page had given when a person began to edit. */
  #editedFrom: string | undefined;
  #issue: ValidityIssue | undefined;
  #errorsVisible = false;
  #resetCount = 0;
  #hadSchema = false;
  #server: ServerErrors = {};
  readonly #autofocus: Autofocus = new Autofocus(this, () =>
    this.autofocus || this.renderRoot.querySelector('[autofocus]') ? this : undefined,
  );

  /** The current value, typed. */
  get value(): Value | null {
    if (this.#assigned) return this.coerce(this.#assigned.value);
    return this.defaultValue == null
      ? this.coerce(this.field?.default)
      : this.fromAttribute(this.defaultValue);
  }

  set value(value: Value | null | undefined) {
    const isSame = equal(this.coerce(value), this.value);
    this.#assigned = {value};
    if (isSame) return;
    this.#editedFrom = undefined;
    this.#server.message = undefined;
    this.#errorsVisible = false;
    this.dropDraft();
    if (this.hasUpdated) this.valueReplaced();
    this.changed();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this, (this.constructor as typeof LitElement).elementStyles, false);
  }

  /** @internal */
  protected get field(): Field | undefined {
    return this.schemaState.field;
  }

  /**
   * Takes a person's edit; `done` when it is also complete, as a pick is and a keystroke is not.
   * @internal
   */
  protected edit(value: Value | null | undefined, done?: boolean): void {
    this.#editedFrom ??= this.#givenText;
    this.#assigned = {value};
    this.#server.message = undefined;
    this.requestUpdate();
    this.edited(done);
  }

  /**
   * The issue for a keyword that the value fails, with the schema's own message if it has one.
   * @internal
   */
  protected keywordIssue(
    flag: ValidityIssue['flag'],
    keyword: string,
    message = controlMessage(keyword, this.language),
  ): ValidityIssue {
    const custom = this.field?.messages?.[keyword];
    return {flag, message: custom ? textOf(custom, this.language) : (message ?? keyword)};
  }

  /**
   * The typed value for whatever a script assigns. Frameworks write `''` and `undefined` for `null`.
   * @internal
   */
  protected abstract coerce(given: unknown): Value | null;
  /**
   * The typed value of the `value` attribute.
   * @internal
   */
  protected abstract fromAttribute(text: string): Value | null;
  /** @internal */
  protected abstract check(): ValidityIssue | undefined;
  /**
   * What to post, or `null` for nothing.
   * @internal
   */
  protected abstract formValue(): string | FormData | null;
  /** @internal */
  protected abstract renderControl(control: Control): unknown;

  /**
   * Forgets text that a person typed, as the value has been replaced.
   * @internal
   */
  protected dropDraft(): void {
    // Only a control with a text input has any.
  }

  /**
   * What to keep for back and forward navigation, and to hand to `restoreState`.
   * @internal
   */
  protected saveState(): unknown[] {
    return [this.value];
  }

  /** @internal */
  protected restoreState([value]: unknown[]): void {
    this.value = value as Value;
  }

  /** @internal */
  protected sync(): void {
    const {field} = this;
    // The browser writes the state to disk, so a secret is left out.
    const isSaved = this.#assigned && !(field && lazyReader.module?.isSecret(field));
    const state: SavedState = {
      madeOn: this.#editedFrom ?? asText([this.defaultValue]),
      state: this.saveState(),
    };
    this.internals.setFormValue(this.formValue(), asText(isSaved ? state : []));
    this.#followServerErrors();
    this.#issue = this.setValidityIssue(
      field?.readOnly ? undefined : (this.check() ?? this.#pendingIssue()),
      firstFocusable(this.renderRoot),
    );
    // Once the value is valid, the next error stays hidden until the control is left again.
    this.#errorsVisible &&= !!this.#issue;
  }

  /** @internal */
  protected showErrors(): void {
    this.#errorsVisible = true;
    this.changed();
  }

  /** @internal */
  protected reset(): void {
    this.#resetCount++;
    this.#assigned = this.#editedFrom = undefined;
    this.#errorsVisible = false;
    this.dropDraft();
  }

  /** @internal */
  protected restore(state: string): void {
    // Autofill hands over plain text, where navigation hands back what `sync` saved.
    if (!/^[[{]/.test(state)) return void (this.value = this.fromAttribute(state));
    const given = JSON.parse(state) as SavedState | unknown[];
    // An earlier release saved the state alone.
    const saved = Array.isArray(given) ? {madeOn: this.#givenText, state: given} : given;
    // The page may have a newer value by now, which an edit of the old one must not replace.
    if (!saved.state.length || saved.madeOn !== this.#givenText) return;
    this.restoreState(saved.state);
    this.#editedFrom = saved.madeOn;
  }

  protected override willUpdate(): void {
    this.sync();
    // The first schema may ask for focus, or bring another control.
    if (this.field && !this.#hadSchema) this.#autofocus.renew();
    this.#hadSchema ||= !!this.field;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    this.#autofocus.rendered();
    return true;
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    // The inner control, where the browser points its message, may be new.
    if (this.#issue) this.sync();
  }

  protected override render(): unknown {
    const {field, error: schemaError} = this.schemaState;
    const {language} = this;
    const id = this.#id;
    const disabled = this.matches(':disabled');
    const error = disabled ? undefined : this.#error;
    this.setState('user-invalid', error);
    if (schemaError) return this.showSchemaError(schemaError);

    const outerLabel = this.outerLabel;
    const presentation = field && lazyReader.module?.presentationOf(field, language);
    const label = this.label ?? (outerLabel || presentation?.title);
    const hint = this.hint ?? presentation?.hint;
    const captions: Captions = {
      label: html`<slot name="label">${label || presentation?.label}</slot>`,
      labelHidden: !this.hasSlotted('label') && (!label || (!!outerLabel && !this.label)),
      hint: (hint || this.hasSlotted('hint')) && html`<slot name="hint">${hint}</slot>`,
      error,
      announce: true,
    };
    const control: Control = {
      id,
      labelId: `${id}-label`,
      describedBy: describedBy(id, captions),
      invalid: !!error,
      required: this.required,
      disabled: disabled || !!presentation?.lock.disabled,
      readonly: this.readonly || !!presentation?.lock.readonly,
      placeholder: this.placeholder ?? presentation?.placeholder,
      language,
      locale: this.formatLocale,
      attributes: presentation?.attributes,
      wait: this.wait,
    };
    const frame = fieldFrame(control, captions, this.renderControl(control));
    const notice = this.#isChecking
      ? html`<div part="pending" role="status">${checkingMessage(language)}</div>`
      : undefined;
    return [field?.error && this.showSchemaError(field.error), frame, notice];
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Lit's own would adopt sheets that an iframe's document refuses.
    const root =
      this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    for (const type of ['input', 'change']) root.addEventListener(type, this.stopInnerEvent);
    root.addEventListener('focusout', (event) => {
      this.commit();
      // The click that takes focus away may be on a reset button.
      const resetCount = this.#resetCount;
      whenLeft(event as FocusEvent, root, () => resetCount === this.#resetCount && this.showErrors());
    });
    return root;
  }

  /** The value as the page has given it, which needs no schema to tell. */
  get #givenText(): string {
    return asText([this.#assigned ? this.#assigned.value : this.defaultValue]);
  }

  /** Whether a submit waits for the schema, and will then go on. */
  get #isChecking(): boolean {
    return !!this.#issue?.isPending && this.isSubmitHeld;
  }

  /** The message on show: the page's own, then a server's, then that of the control's rules. */
  get #error(): string | undefined {
    const issue = this.#errorsVisible || this.#issue?.showImmediately ? this.#issue : undefined;
    const isPages = issue?.flag === 'customError' && !issue.isPending;
    if (isPages) return issue.message;
    return this.#server.message ?? (this.#isChecking ? undefined : issue?.message);
  }

  /** A server's error is no part of the validity, since only the server can say whether it holds next time. */
  #followServerErrors(): void {
    const response = this.serverErrors;
    if (response === this.#server.response) return;
    this.#server = {response};
    if (response) this.wait(this.#readServerErrors(this.#server), () => this.changed());
  }

  async #readServerErrors(server: ServerErrors): Promise<void> {
    await lazyMessageReader.load();
    const reader = lazyMessageReader.module;
    // Without the code that reads them, the errors may be about this control.
    const message = reader
      ? reader.serverMessageFor(server.response, this.name, this.language)
      : translator(this.language)('The server did not accept this', {id: 'server'});
    if (!message) return;
    server.message = message;
    if (server === this.#server) this.serverErrorFocus.refused(server.response);
  }

  /** Until the schema is here, its rules are unchecked and its default would not be posted. */
  #pendingIssue(): ValidityIssue | undefined {
    return this.schemaState.loading
      ? {flag: 'customError', message: pendingMessage(this.language), isPending: true}
      : undefined;
  }
}
