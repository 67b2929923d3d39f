import {createEngine, rootFieldOf, type FormOptions} from '../../src/form/create-form.js';
import type {FormEngine} from '../../src/form/engine/engine.js';
import {configureEngine, formOver, type Form, type FormConfiguration} from '../../src/form/form.js';
import type {DependentOptions, ModelOptions} from '../../src/form/state/store.js';
import type {OptionLoader} from '../../src/enums/options.js';
import {equal} from '../../src/primitives/json.js';
import {isSameSchema, type SchemaSource} from '../../src/schema/documents/open-document.js';

type Call = (...parameters: unknown[]) => never;

const documentOptionsOf = ({ref, dialect, schemas, overlay}: FormOptions) => [ref, dialect, schemas, overlay];

/** `options`, with another function in place of each that it has. */
function withFunctions(options: ModelOptions | undefined, functionFor: (key: string) => unknown) {
  const entries = Object.entries(options ?? {}).map(([key, source]) => {
    if (typeof source === 'function') return [key, functionFor(key)];
    // A page may leave a key empty until its list is there.
    const isDependent = !!(source as unknown) && 'dependsOn' in source;
    return [key, isDependent ? {...source, options: functionFor(key)} : source];
  });
  return options && (Object.fromEntries(entries) as ModelOptions);
}

const withoutFunctions = (options: ModelOptions | undefined) => withFunctions(options, () => null);

/** The form of a component, which gives its schema and options anew each time that it renders. */
export class BoundForm {
  readonly form: Form;
  readonly #engine: FormEngine;
  #schema: SchemaSource;
  #given: FormOptions;
  #recordCount = 0;

  constructor(schema: SchemaSource, given: FormOptions = {}) {
    this.#schema = schema;
    this.#given = given;
    this.#engine = createEngine(schema, {...given, options: this.#latestOptions()});
    this.form = formOver(this.#engine);
  }

  /**
   * Passes on what has changed, but for `value`, which only starts the form. `isFormsRender` says that the form's own
   * change caused the render. Its new inline functions are then used from now on, and are no reason to ask a server again.
   */
  update(schema: SchemaSource, given: FormOptions = {}, isFormsRender = false): void {
    // A page that loads a record has usually changed its own state too, which the functions close over.
    const followsForm = isFormsRender && this.#recordCount === this.#engine.recordCount;
    this.#recordCount = this.#engine.recordCount;
    const last = this.#given;
    const rules = {schema: given.ref ? undefined : schema};
    if (!isSameSchema(schema, this.#schema) || !equal(documentOptionsOf(given), documentOptionsOf(last)))
      this.#engine.setField(rootFieldOf(schema, given), undefined, {}, rules);
    else if (schema !== this.#schema) this.#engine.configure({}, rules, followsForm);
    this.#schema = schema;
    this.#given = given;

    const changes: FormConfiguration = {};
    const comparable = followsForm ? withoutFunctions : (options?: ModelOptions) => options;
    if (given.locale !== last.locale) changes.locale = given.locale;
    if (!equal(given.validators, last.validators)) changes.validators = given.validators;
    if (!equal(comparable(given.options), comparable(last.options))) changes.options = this.#latestOptions();
    configureEngine(this.#engine, changes, followsForm);
  }

  /** The options as given, whose functions call those of the latest render. */
  #latestOptions(): ModelOptions | undefined {
    return withFunctions(this.#given.options, (key) => (...parameters: unknown[]) => {
      const source = this.#given.options?.[key] as OptionLoader | DependentOptions | undefined;
      return typeof source === 'function' ? (source as Call)(...parameters) : source?.options(...parameters);
    });
  }
}
