import type {EngineChange} from '../../../src/form/engine/change.js';
import {FormEngine} from '../../../src/form/engine/engine.js';
import type {Rules} from '../../../src/form/issues/form-validation.js';
import {ValueLimitError, type GivenValue} from '../../../src/form/state/given-value.js';
import type {FormSettings} from '../../../src/form/state/store.js';
import {equal} from '../../../src/primitives/json.js';
import type {Field} from '../../../src/schema/field.js';
import {asSchemaError, type SchemaError} from '../../../src/schema/schema-error.js';
import type {SchemaElement} from '../base/schema-element.js';
import {DefaultValue} from './default-value.js';

/** What an element gives its engine, and hears from it. */
export interface EngineRole {
  isDisplay: boolean;
  settings?(): Partial<FormSettings>;
  rules?(): Rules;
  /** The engine has been made, or has a new schema. */
  onSchema?(engine: FormEngine, isFirst: boolean): void;
  onChange(change: EngineChange): void;
}

/** The members of `next` that differ from those of `last`. */
const changesIn = <Values extends object>(next: Values, last: Partial<Values>): Partial<Values> =>
  Object.fromEntries(
    Object.entries(next).filter(([name, value]) => !equal(value, last[name as keyof Values])),
  ) as Partial<Values>;

/**
 * Keeps an element's engine in step with its schema, value and settings. An element has one engine for its whole life,
 * from its first schema on.
 */
export class EngineHolder {
  readonly #host: SchemaElement;
  readonly #role: EngineRole;
  #engine: FormEngine | undefined;
  /** The schema's field as of the last update. Nothing while the schema is loading or broken. */
  #field: Field | undefined;
  /** A value that a script has set, and that the engine has not taken yet. */
  #given: GivenValue | undefined;
  /** Why the engine could not take the schema or the value. */
  #failure: SchemaError | undefined;
  #default = new DefaultValue();
  /** A script or a person has put a value in place of the default. */
  #isOverridden = false;
  /** What the element last passed on. Only its changes are passed on again, so `engine.configure` is not undone. */
  #passed: {settings: Partial<FormSettings>; validators?: Rules['validators']} = {settings: {}};

  constructor(host: SchemaElement, role: EngineRole) {
    this.#host = host;
    this.#role = role;
  }

  /** The engine, while it holds the element's value under the element's schema. */
  get engine(): FormEngine | undefined {
    return this.#field && !this.#failure ? this.#engine : undefined;
  }

  /** Why the value cannot be shown. It is kept whole all the same. */
  get error(): SchemaError | undefined {
    return this.#failure ?? (this.#isOverridden ? undefined : this.#default.error);
  }

  get value(): unknown {
    if (this.#failure instanceof ValueLimitError) return this.#failure.value;
    const waiting = this.engine ? undefined : this.#nextValue;
    return (waiting ? waiting.value : this.#engine?.store.forms.native) ?? null;
  }

  get defaultText(): string | undefined {
    return this.#default.text;
  }

  /** Brings the engine in line with the element's properties. */
  update(): void {
    const {field} = this.#host.schemaState;
    const isNew = field !== this.#field;
    this.#field = field;
    if (field && isNew) this.#start(field);
    else if (this.engine) this.#configure(this.engine);
  }

  /** Takes a script's value: as a `load` of what may be another record, or as the page's `edit` of this one. */
  setValue(given: GivenValue, meaning: 'load' | 'edit'): void {
    this.#isOverridden = true;
    this.#take(given, (engine) => (meaning === 'edit' ? engine.setValue(given) : engine.load(given)));
  }

  /** A new default replaces the value, unless something else has. */
  setDefault(given: unknown): void {
    if (this.#default.isFrom(given)) return;
    this.#default = new DefaultValue(given);
    if (this.#engine) this.#engine.hasOwnRecord = false;
    if (!this.#isOverridden) this.reset();
  }

  /** Goes back to the record that the page has loaded with `engine.reset` or has saved, or else to the default. */
  reset(): void {
    if (this.engine?.hasOwnRecord) return this.engine.reset();
    this.#isOverridden = false;
    // Nothing of what was typed may be carried over to a schema that is still to come.
    if (!this.#isCurrent) this.#engine?.reset({value: null, isDefault: true});
    this.#take(this.#default, (engine) => engine.reset(this.#default));
  }

  /** Whether the last update has seen the schema that the element has now. Before the first, the schema is not read. */
  get #isCurrent(): boolean {
    return !!this.#field && this.#field === this.#host.schemaState.field;
  }

  /** The value that the engine is to get with its next schema, unless it keeps its own. */
  get #nextValue(): GivenValue | undefined {
    return this.#isOverridden ? this.#given : this.#default;
  }

  #take(given: GivenValue, act: (engine: FormEngine) => void): void {
    const engine = this.#isCurrent ? this.engine : undefined;
    if (engine) return this.#attempt(given, () => act(engine));
    // The next update starts again, also where the last value was refused.
    this.#given = given;
    this.#field = this.#failure = undefined;
  }

  /** A value or a schema that the engine cannot take makes the element say why, and makes it invalid. */
  #attempt(given: GivenValue | undefined, act: () => void): void {
    this.#given = this.#failure = undefined;
    try {
      act();
    } catch (error) {
      // A stack that overflows throws a `RangeError`, or an `InternalError` in Firefox.
      const isOverflow = error instanceof Error && /call stack|recursion/i.test(error.message);
      if (!(error instanceof ValueLimitError) && !isOverflow) throw error;
      this.#given = given;
      this.#failure = asSchemaError(error, 'The schema is nested too deeply: ');
    }
  }

  #start(field: Field): void {
    const role = this.#role;
    const given = this.#nextValue;
    const last = this.#engine;
    this.#attempt(given, () => {
      const {settings, rules} = this.#changes();
      if (last) return last.setField(field, given, settings, rules);
      this.#engine = new FormEngine(field, given ?? this.#default, {
        settings: settings as FormSettings,
        rules,
        isDisplay: role.isDisplay,
        onChange: (change) => this.#onChange(change),
      });
    });
    if (this.engine) role.onSchema?.(this.engine, !last);
    else this.#passed = {settings: {}};
  }

  #configure(engine: FormEngine): void {
    const {settings, rules} = this.#changes();
    engine.configure(settings, rules);
  }

  /** The settings and rules to pass on now. */
  #changes(): {settings: Partial<FormSettings>; rules: Rules} {
    const {language, formatLocale} = this.#host;
    const settings = {language, locale: formatLocale, ...this.#role.settings?.()};
    const {validators = [], ...rules} = this.#role.rules?.() ?? {};
    const last = this.#passed;
    this.#passed = {settings, validators: [...validators]};
    return {
      settings: changesIn(settings, last.settings),
      rules: equal(validators, last.validators) ? rules : {...rules, validators},
    };
  }

  #onChange(change: EngineChange): void {
    const hasOwnRecord = !!this.#engine?.hasOwnRecord;
    this.#isOverridden ||= hasOwnRecord || !!change.edit || change.cause === 'setValue';
    // The page has kept the engine, and has loaded a record in place of the one that was refused.
    if (change.cause === 'reset' && hasOwnRecord && this.#engine?.store.field === this.#field)
      this.#given = this.#failure = undefined;
    this.#role.onChange(change);
  }
}
