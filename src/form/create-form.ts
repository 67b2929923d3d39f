import {answerShapes} from '../binding/lazy-answers.js';
import * as shapes from '../binding/server-error-shapes.js';
import {formatCode} from '../converters/converter-for.js';
import {pendingMessages} from '../localize/loading.js';
import {equal} from '../primitives/json.js';
import {isEvent} from '../primitives/object-kinds.js';
import {onRegistration, registrationRevision} from '../primitives/registrations.js';
import type {SchemaSource} from '../schema/documents/open-schema.js';
import {readField} from '../schema/read-field.js';
import type {InputOf} from '../schema/standard/standard.js';
import type {Issue} from '../validation/issue.js';
import {languageOf, openWithMetaSchemas, type SchemaOptions} from '../validation/validate.js';
import {FormEngine, type LoadOptions} from './engine.js';
import {toIssue} from './field-issues.js';
import type {ModelOptions} from './field-options.js';
import type {FieldState} from './field-state.js';
import {FormValidation} from './form-validation.js';
import {Listeners} from './listeners.js';
import {Snapshots} from './snapshot.js';
import type {Validator} from './validator-runs.js';

import * as formats from '../converters/formats/formatted-converter.js';

export interface FormOptions<Value = unknown> extends SchemaOptions {
  /** The value to edit. Without one, the form starts a new one with the schema's defaults. */
  value?: Value | null;
  /** The language of labels and messages, and the format of numbers and dates. */
  locale?: string;
  /** Rules across fields, and rules that ask a server. */
  validators?: readonly Validator<Value>[];
  /** Options for fields, by data pointer or type name. They may depend on other fields. */
  options?: ModelOptions;
}

/** A value that is being edited, with no DOM. Its functions can be passed around by themselves. */
export interface Form<Value = unknown> {
  /** A new object after each edit, which shares its unchanged parts with the one before. */
  readonly value: Value;
  /** All that is wrong now, whether it is shown yet or not. The same list until it changes. */
  readonly issues: readonly Issue[];
  /** Whether the value differs from the one last loaded, or a field holds text that cannot be read. */
  readonly dirty: boolean;
  /** Whether a validator's answer is awaited. */
  readonly pending: boolean;
  /** Loads another value, or answers an edit with a changed one. */
  readonly setValue: (value: Value | null | undefined) => void;
  /** Starts again from the value last loaded, or from the one given. */
  readonly reset: (value?: Value | null) => void;
  /** Shows a server's answer on its fields. `null` takes it away. */
  readonly setServerErrors: (answer: unknown) => void;
  /** Waits for validators, and shows every error. True when none blocks a submit. */
  readonly validate: () => Promise<boolean>;
  /** Calls `listener` after each action and each answer of a validator, and returns the function that stops that. */
  readonly subscribe: (listener: () => void) => () => void;
  /** The field at a JSON Pointer, if the form has one there now: the same object until something in it changes. */
  readonly field: <Member = unknown>(pointer: string) => FieldState<Member> | undefined;
}

/** Makes a form for a schema. Throws when `schema` is not one, has no part named `ref`, or `value` is past a limit. */
export function createForm<Schema extends SchemaSource, Value = InputOf<Schema>>(
  schema: Schema,
  options?: FormOptions<NoInfer<Value>>,
): Form<Value>;
export function createForm<Value>(schema: SchemaSource, options?: FormOptions<Value>): Form<Value>;
export function createForm(schema: SchemaSource, options: FormOptions = {}): Form {
  const language = languageOf(options.locale);
  const field = readField([openWithMetaSchemas(schema, options)]);
  if (field.error && !field.parts.length) throw field.error;
  // An element can wait for this code, and a synchronous answer cannot.
  formatCode.provide(formats);
  answerShapes.provide(shapes);
  const engine = new FormEngine(field);
  const validation = new FormValidation(engine);
  engine.validation = validation;
  engine.configure({language, locale: language, options: options.options});
  validation.configure({validators: options.validators, schema: options.ref ? undefined : schema});

  const snapshots = new Snapshots();
  const listeners = new Listeners(() => engine.root.value);
  engine.subscribe(() => listeners.notify());
  let issues: {version?: number; list: Issue[]} = {list: []};
  let loaded: unknown = options.value;
  /** Words depend on the catalogs too. Both counts only grow, so their sum changes with either. */
  const version = () => engine.revision + registrationRevision();

  /** Has the engine take a value. One that is past a limit throws, and the form keeps the value that it had. */
  function take(value: unknown, load: () => LoadOptions['source']): void {
    const before = {value: engine.value, baseline: engine.baseline};
    const source = load();
    const {error} = engine;
    if (error) {
      engine.reset(before.value);
      engine.baseline = before.baseline;
    } else if (source === 'load') loaded = value;
    if (source) engine.commit();
    if (error) throw error;
  }
  function reset(given?: unknown): void {
    const value = given === undefined || isEvent(given) ? loaded : given;
    take(value, () => engine.reset(value));
  }
  reset();
  // A browser fetches a language's messages when they are first needed.
  void pendingMessages(language)?.then(() => engine.commit());

  return {
    get value() {
      return engine.value;
    },
    get issues() {
      if (issues.version !== version()) {
        const list = validation.issues.map(toIssue);
        issues = {version: version(), list: equal(list, issues.list) ? issues.list : list};
      }
      return issues.list;
    },
    get dirty() {
      return engine.dirty;
    },
    get pending() {
      return validation.pending;
    },
    setValue: (value) => take(value, () => engine.load(value)),
    reset,
    setServerErrors(answer) {
      validation.setServerErrors(answer);
      engine.commit();
    },
    async validate() {
      validation.submitted();
      validation.update();
      validation.show();
      engine.commit();
      await validation.answered();
      const isValid = !validation.show().length && !engine.error;
      engine.commit();
      return isValid;
    },
    subscribe(listener) {
      const stops = [listeners.add(listener), onRegistration(() => listener())];
      return () => stops.forEach((stop) => stop());
    },
    field<Member>(pointer: string) {
      if (pointer && !pointer.startsWith('/'))
        throw new TypeError(`A field's pointer starts with a slash: "/${pointer}".`);
      const {node, exact} = engine.find(pointer);
      return exact ? (snapshots.stateOf(node) as FieldState<Member>) : undefined;
    },
  };
}
