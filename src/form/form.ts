import {pendingMessages} from '../localize/loading.js';
import {equal} from '../primitives/json.js';
import {isEvent} from '../primitives/object-kinds.js';
import {onRegistration, registrationRevision} from '../primitives/registrations.js';
import type {PartialValue, ValueAt} from '../schema/value-types.js';
import type {Issue} from '../validation/issue.js';
import {languageOf} from '../validation/language.js';
import type {FormChange} from './engine/change.js';
import type {FormEngine} from './engine/engine.js';
import type {SubmitHandler} from './engine/submission.js';
import type {FieldState} from './fields/field-state.js';
import {Snapshots} from './fields/snapshots.js';
import {toIssue} from './issues/issue-messages.js';
import type {Validator} from './issues/validator.js';
import {isDirty} from './state/node-values.js';
import type {ModelOptions} from './state/store.js';

/** What can be changed while a form is in use. */
export interface FormConfiguration<Value = unknown> {
  /** The language of labels and messages, and the format of numbers and dates. */
  locale?: string;
  /** Rules across fields, and rules that ask a server. They also see a value that is half filled in. */
  validators?: readonly Validator<PartialValue<Value>>[];
  /** Options for fields, by data pointer or type name. They may depend on other fields. */
  options?: ModelOptions;
}

/**
 * A value that is being edited, with no DOM. Its functions can be passed around by themselves. `Output` is what a
 * Standard Schema makes of a valid value.
 */
export interface Form<Value = unknown, Output = Value> {
  /** A new object after each edit, which shares its unchanged parts with the one before. */
  readonly value: Value;
  /** All that is wrong now, whether it is visible yet or not. The same list until it changes. */
  readonly issues: readonly Issue[];
  /** Whether the value differs from the one last loaded or saved, or a field holds text that cannot be read. */
  readonly dirty: boolean;
  /** Whether a validator's result is pending. */
  readonly pending: boolean;
  /** Whether `submit` is validating, or is waiting for its handler. */
  readonly submitting: boolean;
  /** How often `submit` has been called since the last reset, not counting the calls that joined another. */
  readonly submitCount: number;
  /** The field at a JSON Pointer, if the form has one there now: the same object until something in it changes. */
  field<Pointer extends string>(
    this: void,
    pointer: Pointer,
  ): FieldState<ValueAt<Value, Pointer>> | undefined;
  /** The page's edit of the whole value. It keeps the loaded record, Undo, hidden values and left branches. */
  setValue(this: void, value: PartialValue<Value> | null | undefined): void;
  /**
   * Loads a record, and drops everything of the last one. `null` starts a new record. With no record, the form goes back
   * to the one last loaded or saved.
   */
  reset(this: void, record?: PartialValue<Value> | null): void;
  /** Changes the settings that are given, and leaves the others. */
  configure(this: void, changes: FormConfiguration<Value>): void;
  /** Waits for validators, and shows every error. True when none blocks a submit. */
  validate(this: void): Promise<boolean>;
  /**
   * Validates, and then calls `handler` once. What that returns is the server's errors. With none, the value that was
   * sent becomes the loaded one, and the result is true. A call while `submitting` joins the first.
   */
  submit(this: void, handler: SubmitHandler<Output>): Promise<boolean>;
  /** Shows a server's errors on their fields. `null` takes them away. */
  setServerErrors(this: void, errors: unknown): void;
  /** Calls `listener` after each change, and returns the function that stops that. */
  subscribe(this: void, listener: (change: FormChange) => void): () => void;
}

/** Gives an engine's issues as a page gets them: the same list, for as long as it says the same. */
function issueReader(engine: FormEngine): () => readonly Issue[] {
  let last: {inputs: unknown[]; list: Issue[]} = {inputs: [], list: []};
  return () => {
    const {store, validation} = engine;
    // Messages depend on the catalogs too.
    const inputs = [store, store.revision, registrationRevision()];
    if (equal(inputs, last.inputs)) return last.list;
    const list = validation.issues.map(toIssue);
    last = {inputs, list: equal(list, last.list) ? last.list : list};
    return last.list;
  };
}

/** A browser fetches a language's messages when they are first needed. Their arrival is a registration. */
export function settingsFor(locale: string | undefined): {language: string; locale: string} {
  const language = languageOf(locale);
  void pendingMessages(language);
  return {language, locale: language};
}

/** `isRender` says that a component has only rendered again, so that its new async validators need not be called now. */
export function configureEngine(engine: FormEngine, changes: FormConfiguration, isRender?: boolean): void {
  const {locale, options, validators} = changes;
  engine.configure(
    {...('locale' in changes && settingsFor(locale)), ...('options' in changes && {options})},
    'validators' in changes ? {validators} : {},
    isRender,
  );
}

/** An engine as a page uses it. */
export function formOver(engine: FormEngine): Form {
  const {submission, validation, listeners} = engine;
  const snapshots = new Snapshots(engine);
  const readIssues = issueReader(engine);
  return {
    get value() {
      return engine.store.forms.native;
    },
    get issues() {
      return readIssues();
    },
    get dirty() {
      return isDirty(engine.store.root);
    },
    get pending() {
      return validation.pending;
    },
    get submitting() {
      return submission.submitting;
    },
    get submitCount() {
      return submission.count;
    },
    field(pointer) {
      if (pointer && !pointer.startsWith('/'))
        throw new TypeError(`A field's pointer starts with a slash: "/${pointer}".`);
      const {node, exact} = engine.store.find(pointer);
      return exact ? snapshots.stateOf(node) : undefined;
    },
    setValue: (value) => engine.setValue({value}),
    // As an event handler, it is given the event.
    reset: (record) => engine.reset(record === undefined || isEvent(record) ? undefined : {value: record}),
    configure: (changes) => configureEngine(engine, changes),
    validate: async () => (await engine.validate())?.length === 0,
    submit(handler) {
      if (typeof handler !== 'function')
        throw new TypeError('submit takes the function that sends the value.');
      return submission.submit(handler);
    },
    setServerErrors: (errors) => void engine.setServerErrors(errors),
    subscribe(listener) {
      const stops = [
        listeners.add(listener),
        onRegistration(() => listener({pointer: '', cause: 'configure'})),
      ];
      return () => stops.forEach((stop) => stop());
    },
  };
}
