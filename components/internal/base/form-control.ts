import type {PropertyDeclaration, PropertyDeclarations} from 'lit';
import {ignoreDoubleClicks} from '../dom/double-click.js';
import {submitOnEnter} from '../dom/enter-submits.js';
import {watchPresses} from '../dom/focus-leave.js';
import {firstFocusable} from '../dom/focus.js';
import {HeldSubmit} from '../dom/held-submit.js';
import {attemptBlockedBy, beforeSubmitAttempt, watchSubmits} from '../dom/submit-attempt.js';
import {json, SchemaElement} from './schema-element.js';
import {ServerErrorFocus} from './server-error-focus.js';

/** Why a control is invalid. */
export interface ValidityIssue {
  flag: keyof ValidityStateFlags;
  message: string;
  /** Shown without waiting for the field to be left, as for a stored value that the control cannot offer. */
  showImmediately?: boolean;
  /** Nothing is known to be wrong, but a validator's result or the schema is still to come. */
  isPending?: boolean;
}

/**
 * A control that posts, resets, validates and is labelled like a native one.
 *
 * @fires {Event} input - A person edited the value. `value`, validity and the form value are up to date.
 * @fires {Event} change - A person finished an edit.
 * @slot label - The label, as markup.
 * @slot hint - The hint, as markup.
 * @csspart field - A control with its label, hint and error.
 * @csspart label - A label.
 * @csspart control - An inner control.
 * @csspart hint - A hint.
 * @csspart error - An error message.
 * @csspart pending - The notice that a submit is waiting for a check.
 * @cssState user-invalid - An error is visible.
 * @cssState loading - The schema is being fetched.
 */
export abstract class FormControl extends SchemaElement {
  /** @internal */
  static formAssociated = true;

  static override properties: PropertyDeclarations = {
    name: {noAccessor: true},
    disabled: {type: Boolean, noAccessor: true},
    readonly: {type: Boolean, reflect: true},
    required: {type: Boolean, reflect: true},
    label: {},
    hint: {},
    placeholder: {},
    serverErrors: {attribute: 'server-errors', converter: json.converter},
    defaultValue: {attribute: 'value'},
    value: {attribute: false, noAccessor: true},
  };

  /** The value cannot be edited, and is still posted. */
  declare readonly: boolean;
  /** A value must be given. */
  declare required: boolean;
  /** The label; the schema's when absent. */
  declare label: string | undefined;
  /** Help shown with the control; the schema's description when absent. */
  declare hint: string | undefined;
  /** The prompt in an empty control. */
  declare placeholder: string | undefined;
  /** A server's errors. Each shows until that value is edited. */
  declare serverErrors: object | null | undefined;

  /** @internal */
  protected readonly internals = this.attachInternals();
  readonly #heldSubmit = new HeldSubmit(this);
  /** @internal */
  protected readonly serverErrorFocus = new ServerErrorFocus(this, () => this.focusError());
  #customMessage = '';
  /** The edit that no `change` event has ended yet, with the properties that its events get. */
  #uncommittedEdit: object | undefined;
  /** An `invalid` event now comes from a mere check, and must not make errors visible. */
  #isChecking = false;
  #isReporting = false;
  #anchor: HTMLElement | undefined;
  #formListeners: AbortController | undefined;

  constructor() {
    super();
    // Vue reads a bare attribute as `true` only where the property is a boolean already.
    this.readonly = this.required = false;
    this.addEventListener('invalid', (event) => !this.#isChecking && this.#onInvalid(event));
    this.addEventListener('keydown', (event) => submitOnEnter(event, this.form, () => this.commit()));
    beforeSubmitAttempt(this, () => this.beforeSubmit());
    // A click on the control's `<label for>` arrives on the host.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.activate());
  }

  /** The name that the value is posted under. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    if (!name) this.removeAttribute('name');
    else if (name !== this.name) this.setAttribute('name', name);
    this.changed();
  }

  /** The value is neither editable nor posted. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean | undefined) {
    this.toggleAttribute('disabled', !!disabled);
  }

  /** The form that it belongs to. Assigning a form's id sets the `form` attribute. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  set form(id: HTMLFormElement | string | null | undefined) {
    if (id) this.setAttribute('form', typeof id === 'string' ? id : id.id);
    else this.removeAttribute('form');
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  get validity(): ValidityState {
    this.sync();
    return this.internals.validity;
  }

  get validationMessage(): string {
    this.sync();
    return this.internals.validationMessage;
  }

  /** Whether the value is valid. Shows nothing. */
  checkValidity(): boolean {
    this.sync();
    return this.#withoutShowingErrors(() => this.internals.checkValidity());
  }

  /** Whether the value is valid. Shows what is wrong, and moves focus there. */
  reportValidity(): boolean {
    this.sync();
    this.#isReporting = true;
    const isValid = this.internals.reportValidity();
    this.#isReporting = false;
    return isValid;
  }

  /** Makes the control invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.changed();
  }

  override focus(options?: FocusOptions): void {
    if (this.isUpdatePending && this.isConnected) this.performUpdate();
    firstFocusable(this.renderRoot)?.focus(options);
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#formListeners?.abort();
    this.#stopWaiting();
    if (form) {
      this.#formListeners = new AbortController();
      this.listenToForm(form, {capture: true, signal: this.#formListeners.signal});
    }
    if (this.hasUpdated) this.sync();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    if (isDisabled) this.#stopWaiting();
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.dropEdit();
    this.reset();
    this.serverErrors = undefined;
    this.changed();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.restore(state);
    this.changed();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchPresses(this.ownerDocument);
    ignoreDoubleClicks(this.ownerDocument);
    watchSubmits(this.getRootNode());
    this.sync();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWaiting();
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // `renderRoot` is set on connection. Before that, a subclass's fields may not exist yet.
    if (name && (this.renderRoot as unknown)) this.sync();
  }

  /**
   * A person has edited the value; `done` when the edit is also complete. The events get the properties of `detail`.
   * @internal
   */
  edited(done?: boolean, detail: object = {}): void {
    this.sync();
    this.#uncommittedEdit = detail;
    const event = Object.assign(new Event('input', {bubbles: true, composed: true}), detail);
    this.emit(event);
    if (done) this.commit();
  }

  /**
   * Ends the edit under way, if there is one.
   * @internal
   */
  commit(): void {
    if (!this.#uncommittedEdit) return;
    const event = Object.assign(new Event('change', {bubbles: true}), this.#uncommittedEdit);
    this.#uncommittedEdit = undefined;
    this.emit(event);
  }

  /**
   * Forgets the edit under way, which then gets no `change` event.
   * @internal
   */
  protected dropEdit(): void {
    this.#uncommittedEdit = undefined;
  }

  /**
   * Listens for the inner controls' `input` and `change`, and keeps them from the page, which gets the element's own.
   * @internal
   */
  readonly stopInnerEvent = (event: Event): void => {
    event.stopPropagation();
    if (event.type === 'change') this.commit();
  };

  /**
   * Fires an event, whose listeners can check the form's validity without making errors visible.
   * @internal
   */
  protected emit(event: Event): void {
    this.#withoutShowingErrors(() => this.dispatchEvent(event));
  }

  /**
   * Whether the page gives the label or hint as markup.
   * @internal
   */
  protected hasSlotted(name: 'label' | 'hint'): boolean {
    return !!this.querySelector(`:scope>[slot=${name}]`);
  }

  /**
   * What the page calls the control. A label there cannot refer into a shadow root, so its text is
   * repeated inside, visually hidden.
   * @internal
   */
  protected get outerLabel(): string {
    return (
      this.getAttribute('aria-label') ??
      [...this.labels]
        .map((label) => label.textContent)
        .join(' ')
        .trim()
    );
  }

  /**
   * Renders again, and brings the form value and validity up to date at once.
   * @internal
   */
  protected changed(): void {
    this.requestUpdate();
    if (this.renderRoot as unknown) this.sync();
  }

  /**
   * A script has replaced the value, so a submit that was held for the old one is dropped.
   * @internal
   */
  protected valueReplaced(): void {
    // A value that comes while the schema loads is the one that the control starts with.
    if (!this.schemaState.loading) this.#heldSubmit.cancel(this.form ?? undefined);
  }

  /**
   * Hands the validity to the form, and returns the issue that counts: a custom message or a schema error comes first.
   * @internal
   */
  protected setValidityIssue(
    own: ValidityIssue | undefined,
    anchor?: HTMLElement,
  ): ValidityIssue | undefined {
    const message = this.#customMessage || this.schemaState.error?.message;
    const issue: ValidityIssue | undefined = message ? {flag: 'customError', message} : own;
    const flags: ValidityStateFlags = {};
    if (message) flags.customError = true;
    if (own) flags[own.flag] = true;
    this.#anchor = anchor;
    this.internals.setValidity(flags, issue?.message, anchor);
    this.setState('loading', this.schemaState.loading);
    const form = issue?.isPending && this.isConnected && this.willValidate ? this.form : undefined;
    this.#heldSubmit.waitIn(form ?? undefined);
    return issue;
  }

  /** @internal */
  protected setState(state: string, on: unknown): void {
    if (on) this.internals.states.add(state);
    else this.internals.states.delete(state);
  }

  /** @internal */
  protected listenToForm(form: HTMLFormElement, options: AddEventListenerOptions): void {
    // A `novalidate` form sends no `invalid` event.
    form.addEventListener(
      'submit',
      (event) => {
        this.serverErrorFocus.sent();
        if (!event.submitter?.hasAttribute('formnovalidate')) this.showErrors();
      },
      options,
    );
  }

  /**
   * Someone tries to submit the form, so whatever has failed or been put off is asked for now.
   * @internal
   */
  protected beforeSubmit(): void {
    this.retryLoading();
    this.sync();
  }

  /**
   * Whether the form will be sent once this control has stopped waiting.
   * @internal
   */
  protected get isSubmitHeld(): boolean {
    return this.#heldSubmit.isHolding;
  }

  /**
   * Moves focus to the first visible error.
   * @internal
   */
  protected focusError(): void {
    this.focus();
  }

  /**
   * The control's label was clicked.
   * @internal
   */
  protected activate(): void {
    this.focus();
  }

  /**
   * Brings the form value and validity up to date.
   * @internal
   */
  protected abstract sync(): void;
  /**
   * Shows every error, as on submit.
   * @internal
   */
  protected abstract showErrors(): void;
  /** @internal */
  protected abstract reset(): void;
  /** @internal */
  protected abstract restore(state: string): void;

  /** The browser's bubble would cover the same message. So when this is the first invalid control, it takes focus itself. */
  #onInvalid(event: Event): void {
    const attempt = this.#isReporting ? undefined : attemptBlockedBy(this, this.form);
    if (attempt) this.#heldSubmit.hold(attempt.submitter);
    // A script's `requestSubmit()` gives no notice before this.
    else this.beforeSubmit();
    this.showErrors();
    // Nothing is known to be wrong, so focus stays where it is.
    if (attempt && this.#heldSubmit.isWaiting) return event.preventDefault();
    const blockers = this.#isReporting ? [] : attempt?.blockers;
    if (!blockers || event.defaultPrevented) return;
    this.performUpdate();
    (this.#anchor ?? this).focus();
    // A control that is not visible takes no focus, and the browser finds the next.
    if (!this.contains((this.getRootNode() as Document).activeElement)) return;
    event.preventDefault();
    for (const later of blockers.slice(1))
      later.addEventListener('invalid', (next) => next.preventDefault(), {
        once: true,
        signal: AbortSignal.timeout(0),
      });
  }

  /** The control was removed or disabled before its result came, and no longer holds a submit. */
  #stopWaiting(): void {
    this.#heldSubmit.cancel();
    this.#heldSubmit.waitIn(undefined);
  }

  #withoutShowingErrors(action: () => boolean): boolean {
    const wasChecking = this.#isChecking;
    this.#isChecking = true;
    const result = action();
    this.#isChecking = wasChecking;
    return result;
  }
}
