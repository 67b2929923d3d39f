import {readServerErrors} from '../../binding/server-errors/model-issues.js';
import {equal} from '../../primitives/json.js';
import type {Field} from '../../schema/field.js';
import type {Forms} from '../../validation/native-values.js';
import {carryOver, type ReadableText} from '../edits/change-schema.js';
import {setKeyDraft, takeUpKeys} from '../edits/entry-keys.js';
import {dropIncompleteDrafts, rereadAmounts} from '../edits/follow-drafts.js';
import {
  changeSettings,
  editRecord,
  holdsValue,
  loadInPlace,
  markSaved,
  openRecord,
} from '../edits/records.js';
import {setDraft} from '../edits/set-value.js';
import {beginEdit, endEdit, leaveText, makeErrorsVisible, markTouched} from '../edits/visits.js';
import {inFormOrder, type FieldIssue} from '../issues/field-issue.js';
import {FormValidation, type Rules} from '../issues/form-validation.js';
import {issuesOfNode, visibleIssue} from '../issues/node-issues.js';
import type {FieldNode} from '../state/field-node.js';
import {formsOf, type GivenValue} from '../state/given-value.js';
import {SentRecord} from '../state/sent-record.js';
import type {FormSettings, FormStore} from '../state/store.js';
import {CausedIssues} from './caused-issues.js';
import type {ChangeCause, EngineChange} from './change.js';
import {Listeners} from './listeners.js';
import {Submission} from './submission.js';

export interface EngineOptions {
  settings: FormSettings;
  rules?: Rules;
  /** A display's engine takes no edits, finds no issues, and starts no new value. */
  isDisplay?: boolean;
  /** For the element that shows the form. It is called at once after each action, before any listener. */
  onChange?: (change: EngineChange) => void;
}

/** What the page's own `<form>` last sent. */
interface SentByForm {
  sent: SentRecord;
  /** The server's errors about it, once they have come. */
  response?: unknown;
  /** The page has loaded another record since, which those errors are not about. */
  isOfLastRecord?: boolean;
}

/**
 * Runs a form's actions. Each goes one way: it writes the store, the issues are derived from that, and the listeners
 * are told. An action that is given a value past a limit throws a `ValueLimitError`.
 */
export class FormEngine {
  readonly isDisplay: boolean;
  readonly validation = new FormValidation(() => this.#onResult());
  readonly submission: Submission = new Submission(this);
  readonly listeners = new Listeners();
  /** The page has loaded a record with `reset`, or has saved one. An element's Reset then returns to the loaded record. */
  hasOwnRecord = false;
  readonly #onChange: EngineOptions['onChange'];
  #store: FormStore;
  /** Counts the records loaded, so that what was begun for one does not end on the next. */
  #recordCount = 0;
  /** A submit has failed, and its errors are not all put right yet. */
  #hasFailed = false;
  #sentByForm: SentByForm | undefined;
  readonly #caused = new CausedIssues(this.validation);
  readonly #waiting: (() => void)[] = [];

  constructor(
    field: Field,
    given: GivenValue,
    {settings, rules = {}, isDisplay = false, onChange}: EngineOptions,
  ) {
    this.isDisplay = isDisplay;
    this.#onChange = onChange;
    this.#store = openRecord(field, settings, this.#formsOf(field, given));
    this.validation.configure(rules);
    this.#derive();
  }

  get store(): FormStore {
    return this.#store;
  }

  get recordCount(): number {
    return this.#recordCount;
  }

  /** Whether the form as a whole has been refused, by a failed submit or by a server. */
  get isRefused(): boolean {
    return this.#hasFailed || this.validation.issues.some(({isFromServer}) => isFromServer);
  }

  /** Whether a node is part of the form now. One of the last record, or of a removed row, is not. */
  holds(node: FieldNode): boolean {
    return node.store === this.#store && node.isAttached;
  }

  /** A person's edit of a node's value. `write` makes it. */
  edit(node: FieldNode, write: () => void, isComplete = true): void {
    this.#caused.beforeEdit(node);
    beginEdit(node, !!visibleIssue(node));
    write();
    this.commit('edit', node, {isComplete});
  }

  /** A person has left a field's input, and may still be in the field. */
  endTyping(node: FieldNode): void {
    if (!node.stored.draft) return;
    leaveText(node);
    this.commit('blur', node);
  }

  /** A person has left a field or a group. */
  leave(node: FieldNode): void {
    if (!this.holds(node)) return;
    const {revision} = this.#store;
    leaveText(node);
    endEdit(node);
    markTouched(node);
    makeErrorsVisible(node, issuesOfNode(node).length > 0);
    this.#caused.afterLeaving(node);
    if (this.#store.revision !== revision) this.commit('blur', node);
  }

  /** The page's edit of the whole value. */
  setValue(given: GivenValue): void {
    const forms = this.#changedForms(given);
    if (!forms) return;
    try {
      editRecord(this.#store, forms);
    } finally {
      this.commit('setValue');
    }
  }

  /** Loads a record, and drops everything of the last one. With none, it goes back to the record last loaded or saved. */
  reset(given?: GivenValue): void {
    const {field, settings, stored} = this.#store;
    this.#store = openRecord(field, settings, given ? this.#formsOf(field, given) : stored.loaded);
    if (given) this.hasOwnRecord = !given.isDefault;
    this.validation.clear(this.#store);
    const last = this.#sentByForm;
    const isAwaited = last && !last.response && given && !equal(last.sent.forms.json, this.#store.root.value);
    this.#beginRecord(!!given, isAwaited && !given.isDefault ? {...last, isOfLastRecord: true} : undefined);
  }

  /** Loads a record as setting an element's `value` does: the fields that are equal keep their text and caret. */
  load(given: GivenValue): void {
    const forms = this.#changedForms(given);
    if (!forms) return;
    loadInPlace(this.#store, forms);
    this.#beginRecord(true);
  }

  /** Goes on under another schema, with the same record or with the one given. */
  setField(field: Field, given?: GivenValue, settings: Partial<FormSettings> = {}, rules: Rules = {}): void {
    const from = this.#store;
    const forms = this.#formsOf(field, given ?? {value: from.forms.native});
    const isSameRecord = !given || equal(forms.json, from.root.value);
    this.#store = openRecord(field, {...from.settings, ...settings}, forms);
    for (const text of carryOver(from, this.#store, isSameRecord)) this.#storeLater(text);
    this.validation.configure(rules);
    this.validation.moveTo(this.#store);
    this.#caused.clear();
    if (isSameRecord) this.commit('configure');
    else this.#beginRecord(true);
  }

  /** Changes some settings and rules. An equal copy, as a framework makes on each render, changes nothing. */
  configure(changes: Partial<FormSettings>, rules: Rules = {}, isRender?: boolean): void {
    const settings = {...this.#store.settings, ...changes};
    const hasNewSettings = !equal(settings, this.#store.settings);
    if (hasNewSettings) changeSettings(this.#store, settings);
    const hasNewRules = this.validation.configure(rules, isRender);
    const {revision} = this.#store;
    const {pending} = this.validation;
    if (hasNewRules) this.#derive();
    // A listener that renders an inline validator would otherwise hear of its own render, for ever.
    if (hasNewSettings || this.#store.revision !== revision || this.validation.pending !== pending)
      this.commit('configure');
  }

  /** Shows a server's errors, and tells whether there are any. `sent` is the record that they are about. */
  setServerErrors(response: unknown, sent = this.#sentFor(response)): boolean {
    if (sent && sent === this.#sentByForm?.sent && this.#sentByForm.isOfLastRecord) return false;
    const {field, root, settings} = this.#store;
    const issues = readServerErrors(response, field, sent ? sent.forms.json : root.value, settings.name);
    if (this.validation.setServerIssues(this.#store, issues, sent)) this.commit('serverErrors');
    return issues.length > 0;
  }

  /** The page's own `<form>` has sent the value. */
  noteSent(): void {
    this.#sentByForm = {sent: new SentRecord(this.#store)};
    this.validation.noteSent();
    this.commit('validate');
  }

  /** Makes a record that was sent the loaded one. */
  markSaved(sent: SentRecord): void {
    this.#sentByForm = undefined;
    markSaved(this.#store, sent);
    this.hasOwnRecord = true;
  }

  /** Takes up a dictionary's key that is still being typed, as leaving its input would. */
  completeKeys(): void {
    for (const entry of this.#store.drafts) {
      const {parent, stored} = entry;
      if (!parent || !stored.keyDraft || stored.keyDraft.isComplete) continue;
      setKeyDraft(entry, stored.keyDraft.text, true);
      if (takeUpKeys(parent).size) this.commit('edit', parent, {isComplete: true});
    }
  }

  /** Calls the validators that have been put off, as the form is about to be sent. */
  flush(): void {
    this.validation.flush(this.#store);
    this.commit('validate');
  }

  /** Makes the blocking issues visible, all or those within some fields, and returns them in the form's order. */
  showErrors(pointers?: readonly string[]): FieldIssue[] {
    const within = pointers?.map((pointer) => this.#store.find(pointer).node);
    const issues = this.validation.blockingIssues.filter(
      ({node}) => within?.some((outer) => outer.contains(node)) ?? true,
    );
    for (const {node} of issues) makeErrorsVisible(node, true);
    if (!within) this.#hasFailed = issues.length > 0 || this.validation.pending;
    this.commit('validate');
    return inFormOrder(issues);
  }

  /**
   * Waits for the validators, and shows the errors: all, or those within some fields. Gives those that block a submit,
   * or nothing if another record has been loaded meanwhile.
   */
  async validate(pointers?: readonly string[]): Promise<FieldIssue[] | undefined> {
    const record = this.#recordCount;
    this.validation.flush(this.#store);
    this.#derive();
    if (this.validation.pending) this.showErrors(pointers);
    while (this.validation.pending && record === this.#recordCount)
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    return record === this.#recordCount ? this.showErrors(pointers) : undefined;
  }

  /** Ends an action: derives the issues from what it has written, and tells the listeners. */
  commit(cause: ChangeCause, node?: FieldNode, edit?: EngineChange['edit']): void {
    if (cause === 'edit' || cause === 'setValue') this.#followDrafts(cause);
    this.#derive();
    const pointer = node?.pointer ?? '';
    this.listeners.enqueue({pointer, cause});
    this.#onChange?.({pointer, cause, edit, nodes: this.#store.takeChanged()});
    this.listeners.notify();
  }

  #followDrafts(cause: 'edit' | 'setValue'): void {
    dropIncompleteDrafts(this.#store);
    const read = rereadAmounts(this.#store);
    // The page does not expect its own change to bring a value, and hears of it once that change is over.
    for (const node of cause === 'setValue' ? read : [])
      queueMicrotask(() => this.holds(node) && this.commit('edit', node, {isComplete: true}));
  }

  #derive(): void {
    if (this.isDisplay) return;
    const {validation} = this;
    validation.check(this.#store);
    if (validation.pending) return;
    this.#hasFailed &&= validation.issues.some(({node}) => visibleIssue(node));
    this.#wake();
  }

  /** The first errors after the form was sent are about what it sent. Any later ones are about the value as it is. */
  #sentFor(response: unknown): SentRecord | undefined {
    const last = this.#sentByForm;
    if (!last || response == null) return undefined;
    last.response ??= response;
    return last.response === response ? last.sent : undefined;
  }

  #wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #onResult(): void {
    const hasFailed = this.#hasFailed;
    this.#derive();
    this.#caused.reveal();
    if (hasFailed) this.showErrors();
    else this.commit('validate');
  }

  #beginRecord(isAnother: boolean, sentByForm?: SentByForm): void {
    this.#recordCount++;
    this.#hasFailed = false;
    this.#sentByForm = sentByForm;
    this.#caused.clear();
    this.submission.reset(isAnother);
    this.#wake();
    this.commit('reset');
  }

  #formsOf(field: Field, given: GivenValue, shown?: unknown): Forms {
    return formsOf(field, given, {startsNew: !this.isDisplay, shown});
  }

  /** A given value in both its forms, unless the form holds it already. */
  #changedForms(given: GivenValue): Forms | undefined {
    const store = this.#store;
    if (given.value !== undefined && given.value === store.forms.native) return undefined;
    const forms = this.#formsOf(store.field, given, store.root.value);
    return holdsValue(store, forms) ? undefined : forms;
  }

  /** Text that has become readable changes the value. The page hears of that once its own change is over. */
  #storeLater({node, draft}: ReadableText): void {
    const waiting = node.stored.draft;
    queueMicrotask(() => {
      if (this.holds(node) && node.stored.draft === waiting)
        this.edit(node, () => setDraft(node, draft), false);
    });
  }
}
