import {html, type PropertyDeclarations, type PropertyValues} from 'lit';
import type {PostAs} from '../../src/binding/names.js';
import type {EngineChange} from '../../src/form/engine/change.js';
import type {FormEngine} from '../../src/form/engine/engine.js';
import {formOver, type Form} from '../../src/form/form.js';
import {inFormOrder} from '../../src/form/issues/field-issue.js';
import {toIssue} from '../../src/form/issues/issue-messages.js';
import {visibleIssue} from '../../src/form/issues/node-issues.js';
import type {Validator} from '../../src/form/issues/validator.js';
import type {FormStore, ModelOptions} from '../../src/form/state/store.js';
import {decisionOfTag} from '../../src/form/text/tags.js';
import type {Field} from '../../src/schema/field.js';
import {readField} from '../../src/schema/read-field.js';
import type {SchemaNode} from '../../src/schema/documents/schema-node.js';
import type {Issue} from '../../src/validation/issue.js';
import {checkingMessage} from '../../src/validation/messages/control-messages.js';
import {FormControl, type ValidityIssue} from '../internal/base/form-control.js';
import {uniqueId} from '../internal/controls/control.js';
import {errorOf} from '../internal/controls/field-frame.js';
import {Autofocus} from '../internal/dom/autofocus.js';
import {firstFocusable} from '../internal/dom/focus.js';
import {FormController} from '../internal/render/form-controller.js';
import type {EditorServices} from '../internal/render/render-context.js';
import {revealControl, wrapperOf} from '../internal/render/reveal-control.js';
import {StyleRoot} from '../internal/render/style-root.js';
import type {Templates} from '../internal/render/template.js';
import {editModes} from '../templates/edit/index.js';
import {autofocusTarget} from './autofocus-target.js';
import type {ModelEditorEventMap} from './events.js';
import {showErrorsOnLeaving} from './focus-leave.js';
import {keepFocus} from './keep-focus.js';
import {postRule} from './post-check.js';
import {fillPost, postedName} from './posting.js';
import {SavedState} from './saved-state.js';
import {StateWatcher} from './state-change.js';
import {editorStyles} from './styles.js';
import {summary} from './summary.js';
import {validityOf} from './validity.js';

/**
 * An editor for a whole model, made from its schema.
 *
 * @tag model-editor
 * @slot - The page's own layout, with a `<model-field>` for each property that it shows.
 * @fires {ModelEditEvent} input - A person edited the field at `fieldPointer`. `value`, validity and the form value are up to date.
 * @fires {ModelEditEvent} change - A person finished an edit of the field at `fieldPointer`.
 * @fires {Event} state-change - `dirty`, `pending`, `submitting` or `issues` of its `engine` has changed.
 * @fires {CustomEvent<StepChangeDetail>} step-change - Another tab or step has been opened. `detail` has its `index` and `title`.
 * @csspart group - A fieldset.
 * @csspart root - The group of the whole model.
 * @csspart object - The group of a nested object.
 * @csspart collection - The group of a list or a dictionary.
 * @csspart union - The group of a single value whose type is chosen.
 * @csspart named - The group of one `x-group`.
 * @csspart legend - A group's label.
 * @csspart content - What a group holds.
 * @csspart fields - A run of fields.
 * @csspart columns - A run of fields in `x-columns`.
 * @csspart beside - A run of fields with their labels beside them.
 * @csspart chooser - The field that picks a branch of a union.
 * @csspart currency - As in `<currency-input>`.
 * @csspart color-box - A colour's input with its picker.
 * @csspart picker - The colour picker.
 * @csspart date-box - A date's text input with its button.
 * @csspart date-picker - The button that opens the browser's date picker.
 * @csspart rows - A run of items or entries.
 * @csspart row - An item or an entry, with its buttons.
 * @csspart card - A row around an object, a list or a union.
 * @csspart keyed - A dictionary's row.
 * @csspart position - A tuple's row.
 * @csspart key - The input for a dictionary's key.
 * @csspart actions - A row's buttons.
 * @csspart button - A button that adds, removes, moves or steps.
 * @csspart add - An Add button.
 * @csspart remove - A Remove button.
 * @csspart up - The button that moves a row up.
 * @csspart down - The button that moves a row down.
 * @csspart undo - The Undo button.
 * @csspart back - The button to the step before.
 * @csspart next - The button to the step after.
 * @csspart footer - The buttons under a list or an object.
 * @csspart notice - The offer to undo a removal.
 * @csspart scroller - What a wide table scrolls in.
 * @csspart table - The `table` template.
 * @csspart sheet - A table that is edited.
 * @csspart tabs - The row of tabs.
 * @csspart tab - One tab.
 * @csspart steps - The row of steps.
 * @csspart step - One step.
 * @csspart step-number - A step's number.
 * @csspart step-buttons - The Back and Next buttons.
 * @csspart current - The open tab or step.
 * @csspart done - A step before the current one.
 * @csspart panel - What a tab, step or section shows.
 * @csspart error-mark - The mark on a tab, step or section that holds an error.
 * @csspart disclosure - A collapsible section.
 * @csspart disclosure-title - A collapsible section's title.
 * @csspart summary - The list of errors after a failed submit.
 * @csspart summary-title - The error summary's heading.
 * @csspart summary-list - The error summary's list.
 * @csspart summary-link - A link from the error summary to a field.
 * @csspart value - A value that is shown and not edited.
 * @csspart text - A value's text.
 * @csspart empty - The dash that stands for no value.
 * @csspart link - A web, email or telephone link.
 * @csspart color - The swatch before a colour.
 * @csspart html - Sanitized markup.
 * @csspart toggle - As in `<bool-toggle>`.
 * @csspart switch - As in `<bool-toggle>`.
 * @csspart checkbox - As in `<bool-toggle>`.
 * @csspart state - As in `<bool-toggle>`.
 * @csspart choices - As in `<enum-select>`.
 * @csspart choice - As in `<enum-select>`.
 * @csspart choice-button - As in `<enum-select>`.
 * @csspart choice-input - As in `<enum-select>`.
 * @csspart choice-group - As in `<enum-select>`.
 * @csspart choice-group-label - As in `<enum-select>`.
 * @csspart selected - As in `<enum-select>`.
 * @csspart unknown - As in `<enum-select>`.
 * @csspart description - As in `<enum-select>`.
 * @csspart image - As in `<enum-select>`.
 * @csspart swatch - As in `<enum-select>`.
 * @csspart clear - As in `<enum-select>`.
 * @csspart other - As in `<enum-select>`.
 * @csspart combobox - As in `<enum-select>`.
 * @csspart current-mark - As in `<enum-select>`.
 * @csspart popup - As in `<enum-select>`.
 * @csspart listbox - As in `<enum-select>`.
 * @csspart option - As in `<enum-select>`.
 * @csspart active - As in `<enum-select>`.
 * @csspart chips - As in `<enum-select>`.
 * @csspart chip - As in `<enum-select>`.
 * @csspart chip-remove - As in `<enum-select>`.
 * @csspart options-status - As in `<enum-select>`.
 * @csspart retry - As in `<enum-select>`.
 * @cssprop --ef-content-visibility - `visible` lays out the fields that are off screen too, in a model of over 200.
 * @cssState pending - A validator's result is pending.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- The interface only narrows inherited methods.
export class ModelEditor<Value = unknown> extends FormControl {
  static override properties: PropertyDeclarations = {
    defaultValue: {attribute: 'value', noAccessor: true},
    postAs: {attribute: 'post-as'},
    lightDom: {attribute: 'light-dom', type: Boolean, reflect: true},
    validators: {attribute: false},
    templates: {attribute: false},
    options: {attribute: false},
  };

  /** How names are spelled in the form post. `dots` when absent. */
  declare postAs: PostAs | undefined;
  /** Renders into the page's own DOM, where its CSS and password managers reach. Read when first connected. */
  declare lightDom: boolean;
  /** Rules across fields, and rules that ask a server. */
  declare validators: readonly Validator<Value>[] | undefined;
  /** Templates for this element alone, by name. */
  declare templates: Templates | undefined;
  /** Options for fields, by data pointer or type name. They may depend on other fields. */
  declare options: ModelOptions | undefined;

  readonly #id = uniqueId();
  readonly #styles = new StyleRoot(this, editorStyles);
  readonly #services: EditorServices = {
    contain: (event) => this.stopInnerEvent(event),
    leave: (event) => this.#onFocusOut(event),
    nameOf: (node) => postedName(this, node),
    announce: (text) => this.#announce(text),
  };
  /** @internal */
  readonly controller: FormController = new FormController(this, {
    styles: this.#styles,
    mode: 'edit',
    modes: editModes,
    editor: this.#services,
    settings: () => ({
      name: this.name,
      disabled: this.matches(':disabled'),
      readonly: this.readonly,
      options: this.options,
    }),
    rules: () => ({
      validators: this.validators ?? [],
      schema: this.schemaRef ? undefined : this.schema,
      placed: [...this.controller.placed].flatMap(({editedPointer}) => editedPointer ?? []),
      post: postRule(this),
    }),
    onSchema: (engine, isFirst) => this.#onSchema(engine, isFirst),
    onChange: (change) => this.#onChange(change),
  });
  readonly #saved = new SavedState(this.internals, this.#id);
  readonly #autofocus: Autofocus = new Autofocus(this, () => autofocusTarget(this));
  readonly #state = new StateWatcher();
  #form: Form | undefined;
  /** The edits that a person has made in this task. While there is one, setting `value` is the page's edit. */
  #recentEdits = 0;
  #announcement = '';
  #serverErrorsRead: unknown;
  #validityIssue: ValidityIssue | undefined;
  #isValidityVisible = false;
  /** The control that the browser focuses when it finds the editor invalid. */
  #anchor: HTMLElement | undefined;
  #hasSummary = false;
  #resets = 0;
  /** The store whose fields are on the page. */
  #renderedStore: FormStore | undefined;

  constructor() {
    super();
    this.lightDom = false;
  }

  /** The model. A new object after each edit, which shares its unchanged parts with the one before. */
  get value(): Value {
    this.controller.holder.update();
    return this.controller.holder.value as Value;
  }

  set value(value: Value | null | undefined) {
    const {controller} = this;
    controller.holder.setValue({value}, this.#recentEdits ? 'edit' : 'load');
    // An engine that takes the value tells of that itself.
    if (!controller.engine) this.#onValueReplaced();
  }

  /** The JSON of what a reset returns to. It can also be set to the model itself. */
  get defaultValue(): string | undefined {
    return this.controller.holder.defaultText;
  }

  set defaultValue(value: string | Value | null | undefined) {
    this.controller.holder.setDefault(value);
    this.changed();
  }

  /** The form behind the editor, once it has a schema: to load a record with `reset`, and to save it with `submit`. */
  get engine(): Form<Value> | undefined {
    this.controller.holder.update();
    return this.controller.engine && (this.#form as Form<Value>);
  }

  /** All that is wrong with the value now, whether it is visible yet or not. */
  get issues(): Issue[] {
    this.sync();
    return this.controller.engine?.validation.issues.map(toIssue) ?? [];
  }

  /** Whether the value differs from the one last loaded or saved, or a field holds text that cannot be read. */
  get dirty(): boolean {
    return !!this.engine?.dirty;
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    if (!this.matches(':focus-within')) [...this.controller.placed][0]?.focus(options);
  }

  /** Opens the tab, step or section of the field at a JSON Pointer, and focuses it. Tells whether it has a control. */
  focusField(pointer: string): boolean {
    this.renderNow();
    const {engine, scheduler} = this.controller;
    const found = engine?.store.find(pointer);
    const hasField =
      found?.exact &&
      (decisionOfTag(found.node) ?? wrapperOf(scheduler, found.node) === scheduler.elementOf(found.node));
    const control = hasField ? revealControl(scheduler, found.node) : undefined;
    control?.focus();
    return !!control;
  }

  /** @internal */
  renderNow(): void {
    if (this.isConnected) this.performUpdate();
  }

  /** @internal */
  renewAutofocus(): void {
    this.#autofocus.renew();
  }

  /** @internal */
  protected override readField(root: SchemaNode): Field {
    return readField([root]);
  }

  /** @internal */
  protected override listenToForm(form: HTMLFormElement, options: AddEventListenerOptions): void {
    super.listenToForm(form, options);
    form.addEventListener('formdata', ({formData}) => fillPost(formData, this, this.#id), options);
    const onSubmit = () => {
      this.controller.engine?.noteSent();
    };
    form.addEventListener('submit', onSubmit, options);
    // In the page's own DOM the browser checks the inner controls too. The editor's own message stands for theirs.
    const onInvalid = (event: Event) => {
      const target = event.target as Element;
      const isInner = target !== this && this.contains(target) && target.closest('[data-path]');
      if (isInner && this.#validityIssue && this.#styles.isLight) event.preventDefault();
    };
    form.addEventListener('invalid', onInvalid, options);
  }

  /** @internal */
  protected sync(): void {
    this.controller.holder.update();
    const {engine} = this.controller;
    const validation = engine?.validation;
    if (engine && this.serverErrors !== this.#serverErrorsRead) this.#readServerErrors(engine);

    this.setState('pending', validation?.pending);
    this.#validityIssue = this.setValidityIssue(
      validityOf(this),
      this.#anchor?.isConnected ? this.#anchor : undefined,
    );
    this.#isValidityVisible &&= !!this.#validityIssue;
    this.setState(
      'user-invalid',
      (this.#isValidityVisible && !this.#validityIssue?.isPending) ||
        validation?.issues.some(({node}) => visibleIssue(node)),
    );
  }

  /** @internal */
  protected override beforeSubmit(): void {
    super.beforeSubmit();
    this.controller.engine?.flush();
  }

  /** @internal */
  protected showErrors(): void {
    const [first] = this.controller.engine?.showErrors() ?? [];
    this.#isValidityVisible = true;
    this.changed();
    if (!this.#validityIssue || !this.isConnected) return;
    this.performUpdate();
    // The browser puts focus on the anchor, which must be within this element's own tree.
    this.#anchor =
      (first && revealControl(this.controller.scheduler, first.node)) ??
      this.renderRoot.querySelector<HTMLElement>('[part~=summary]') ??
      firstFocusable(this.renderRoot);
    this.sync();
  }

  /** @internal */
  protected override focusError(): void {
    const [first] = inFormOrder(
      this.controller.engine?.validation.issues.filter(({node}) => node.parent && visibleIssue(node)) ?? [],
    );
    const control = first && revealControl(this.controller.scheduler, first.node);
    (control ?? this.renderRoot.querySelector<HTMLElement>('[part~=summary]'))?.focus();
  }

  /** @internal */
  protected reset(): void {
    this.controller.holder.reset();
    // Firefox lets the fields be rendered in the middle of a reset, and goes on to clear those in the page's own DOM.
    if (this.#styles.isLight)
      this.wait(new Promise((resolve) => setTimeout(resolve)).then(() => this.#resets++));
    this.#isValidityVisible = false;
    this.#saved.clear();
  }

  /** @internal */
  protected restore(state: string): void {
    this.#saved.receive(state);
    this.controller.holder.update();
    if (this.controller.engine) this.#saved.restore(this.controller.engine);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.#styles.create(this.lightDom);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.controller.rendered();
    await super.getUpdateComplete();
    this.#autofocus.rendered();
    return true;
  }

  protected override willUpdate(): void {
    this.sync();
    if (this.controller.engine) this.#serverErrorsRead = this.serverErrors;
  }

  /** @internal */
  protected override update(changes: PropertyValues): void {
    const restoreFocus = keepFocus(this);
    super.update(changes);
    if (!restoreFocus) return;
    restoreFocus();
    // A `<model-field>`, or a view that has to be loaded, is rendered later.
    void this.updateComplete.then(restoreFocus);
  }

  /** @internal */
  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    this.#reportState();
    const store = this.controller.engine?.store;
    // A `<model-field>` is rendered later.
    if (store !== this.#renderedStore)
      void this.controller.rendered().then(() => (this.#renderedStore = store));
  }

  protected override render(): unknown {
    const {controller, outerLabel} = this;
    const {engine, scheduler} = controller;
    const slot = (name: 'label' | 'hint') =>
      this.hasSlotted(name) ? html`<slot name=${name}></slot>` : undefined;
    const fields = controller.render(
      {
        label: this.label ?? (outerLabel || undefined),
        labelHidden: !this.label && !!outerLabel && !this.hasSlotted('label'),
        hint: this.hint,
        required: this.required,
        attributes: this.placeholder ? {placeholder: this.placeholder} : undefined,
        slots: this.#styles.isLight ? undefined : {label: slot('label'), hint: slot('hint')},
      },
      `${this.postAs} ${this.#resets}`,
    );
    const isDisabled = this.matches(':disabled');
    this.#hasSummary = !!engine?.isRefused;
    // What no field shows: a custom message, or that the value is required as a whole.
    const issue =
      this.#isValidityVisible && !isDisabled && !controller.error ? this.#validityIssue : undefined;
    const error = issue?.showImmediately ? undefined : issue?.message;
    const isWaiting = this.#validityIssue?.isPending && (this.isSubmitHeld || engine?.submission.submitting);
    const waiting = isWaiting ? checkingMessage(this.language) : '';
    if (isWaiting) this.#announcement = '';
    // The page's own controls among its `<model-field>`s keep their events.
    const {contain, leave}: Partial<EditorServices> = controller.placed.size ? {} : this.#services;
    return html`<div @input=${contain} @change=${contain} @focusout=${leave}>
      ${engine && !isDisabled ? summary(this.#id, engine, scheduler) : ''}${errorOf(this.#id, {error, announce: true})}${fields}${waiting ? html`<p part="pending" aria-hidden="true">${waiting}</p>` : ''}
      <div data-unseen role="status">${waiting || this.#announcement}</div>
    </div>`;
  }

  /** The errors may be set before the value that they speak of, so they are read again until the next render. */
  #readServerErrors(engine: FormEngine): void {
    if (engine.setServerErrors(this.serverErrors)) this.serverErrorFocus.refused(this.serverErrors);
  }

  #announce(text: string): void {
    // The same words twice would not be read again.
    this.#announcement = text === this.#announcement ? text + '\u00a0' : text;
    this.requestUpdate();
  }

  #onFocusOut(event: FocusEvent): void {
    const {engine} = this.controller;
    // Chromium tells of an input that a reset takes away. No one has left a field of the new record.
    if (engine?.store !== this.#renderedStore) return;
    this.commit();
    if (engine) showErrorsOnLeaving(event, engine);
  }

  #onSchema(engine: FormEngine, isFirst: boolean): void {
    this.#form ??= formOver(engine);
    if (isFirst) this.#autofocus.renew();
    this.#saved.refresh(engine.store);
    this.#saved.restore(engine);
  }

  #onChange(change: EngineChange): void {
    const {engine} = this.controller;
    if (change.cause === 'reset' && engine?.store !== this.#renderedStore) this.dropEdit();
    if (engine && change.edit) this.#onEdit(engine, change.pointer, change.edit.isComplete);
    else if (change.cause === 'setValue' || change.cause === 'reset') this.#onValueReplaced();
    else if (engine && change.cause === 'submit') this.#onSubmitChange(engine);
    else this.changed();
    this.#reportState();
  }

  #onEdit(engine: FormEngine, fieldPointer: string, isComplete: boolean): void {
    const restoreFocus = keepFocus(this);
    // The fields are rendered in a microtask that is already queued.
    if (restoreFocus) queueMicrotask(restoreFocus);
    this.#anchor = undefined;
    this.#saved.save(engine.store);
    // The summary follows each edit, and goes with the last error.
    if (this.#isValidityVisible || this.#hasSummary) this.requestUpdate();
    this.#recentEdits++;
    this.edited(isComplete, {fieldPointer});
    // This comes after the timers that a framework has just set for its own render.
    setTimeout(() => this.#recentEdits--);
  }

  #onValueReplaced(): void {
    if (this.hasUpdated) this.valueReplaced();
    this.changed();
    this.#saved.refresh(this.controller.engine?.store);
  }

  /** `engine.submit` moves focus to the first error, as a submit of the form does. */
  #onSubmitChange(engine: FormEngine): void {
    if (engine.submission.submitting) this.serverErrorFocus.sent();
    else if (engine.isRefused) this.serverErrorFocus.refused({});
    else this.#saved.refresh(engine.store);
    this.changed();
  }

  #reportState(): void {
    if (this.#state.hasChanged(this.controller.engine))
      this.emit(new Event('state-change', {bubbles: true, composed: true}));
  }
}

/** The types of an editor's own events, for its listeners. */
export interface ModelEditor<Value = unknown> {
  addEventListener<Type extends keyof ModelEditorEventMap>(
    type: Type,
    listener: (this: this, event: ModelEditorEventMap<Value>[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (this: HTMLElement, event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...given: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<Type extends keyof ModelEditorEventMap>(
    type: Type,
    listener: (this: this, event: ModelEditorEventMap<Value>[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (this: HTMLElement, event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...given: Parameters<EventTarget['removeEventListener']>): void;
}
