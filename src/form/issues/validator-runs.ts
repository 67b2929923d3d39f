import {listOf} from '../../primitives/json-type.js';
import {equal, own} from '../../primitives/json.js';
import {fromPointer, withLeadingSlash} from '../../primitives/path.js';
import {Replacements} from '../../primitives/replacements.js';
import type {FieldNode} from '../state/field-node.js';
import type {FormStore} from '../state/store.js';
import {ValidatorRun} from './validator-run.js';
import type {Validator, ValidatorFunction, ValidatorIssue, ValidatorOptions} from './validator.js';

/** An issue that a pending result may yet overrule is unconfirmed. */
export type RunIssue = ValidatorIssue & {isUnconfirmed?: boolean};

/** One validator of a form, for as long as its inputs stay the same. */
interface Slot {
  /** The latest function that the page has given. It differs from the run's while its call is skipped. */
  validate: ValidatorFunction<never>;
  watch: readonly string[];
  /** The language, and the values that it watches. */
  inputs: unknown[];
  /** The field whose edit changed them. */
  edited: FieldNode | undefined;
  run: ValidatorRun;
  replacements: Replacements<ValidatorIssue[]>;
}

const WHOLE_MODEL = [''];

/** The values at a pointer's segments, where `*` stands for any item or entry. */
function valuesAt(value: unknown, [segment, ...rest]: readonly string[]): unknown[] {
  if (segment === undefined) return [value];
  if (segment !== '*' || own(value, '*') !== undefined) return valuesAt(own(value, segment), rest);
  const members = Array.isArray(value)
    ? listOf(value)
    : Object.values(typeof value === 'object' ? (value ?? {}) : {});
  return [members.length, ...members.flatMap((member) => valuesAt(member, rest))];
}

const optionsOf = (validator: Validator<never>): ValidatorOptions<never> =>
  typeof validator === 'function' ? {validate: validator} : validator;

/** Calls validators as the value changes, and keeps only their results for the value as it is now. */
export class ValidatorRuns {
  readonly #onResult: () => void;
  #slots: Slot[] = [];

  /** `onResult` is called when a pending result has come. */
  constructor(onResult: () => void) {
    this.#onResult = onResult;
  }

  get isPending(): boolean {
    return this.#slots.some(({run}) => !run.issues);
  }

  get hasRejection(): boolean {
    return this.#slots.some(({run}) => run.isRejected);
  }

  /** The fields that the pending validators are about: those that they watch by name, and those whose edits they check. */
  pendingNodes(store: FormStore): FieldNode[] {
    return this.#slots
      .filter(({run}) => !run.issues)
      .flatMap(({watch, edited}) => [
        ...watch.map((pointer) => store.find(pointer).node),
        ...(edited ? [edited] : []),
      ]);
  }

  /** The issues at hand, after calling each validator that is new or whose inputs have changed. */
  update(validators: readonly Validator<never>[], store: FormStore): RunIssue[] {
    const given = validators.map(optionsOf);
    const before = this.#slots;
    const free = new Set(before);
    const take = (slot: Slot | undefined) => (slot && free.delete(slot) ? slot : undefined);
    // A function keeps its result wherever it stands in the list. A new one replaces the one at its position.
    this.#slots = given
      .map(({validate}) => take(before.find((slot) => free.has(slot) && slot.validate === validate)))
      .map((slot, index) =>
        this.#updated(slot ?? take(before[index]), given[index] as ValidatorOptions<never>, store),
      );
    for (const {run} of before) if (!this.#slots.some((slot) => slot.run === run)) run.abort();
    // An error stays visible while a replacement is asked about the same value, so that the form does not jump.
    return this.#slots.flatMap(
      ({run, replacements}) =>
        run.issues ?? (replacements.lastResult ?? []).map((issue) => ({...issue, isUnconfirmed: true})),
    );
  }

  /** Takes async functions for the same rules as those that they replace, so that they wait for the next edit or submit. */
  replaceQuietly(validators: readonly Validator<never>[]): void {
    if (validators.length !== this.#slots.length) return;
    validators.forEach((validator, index) => {
      const slot = this.#slots[index];
      if (slot?.run.isAsync) slot.validate = optionsOf(validator).validate;
    });
  }

  /** Calls what has been put off: a validator that is debouncing or has rejected, or a replacement that was skipped. */
  flush(store: FormStore): void {
    for (const slot of this.#slots) {
      if (slot.validate === slot.run.validate && !slot.run.isRejected) {
        slot.run.callNow();
      } else {
        slot.run.abort();
        slot.run = this.#start(slot.validate, slot.replacements, store);
      }
    }
  }

  /** Forgets every result, as for another record. */
  clear(): void {
    for (const {run} of this.#slots.splice(0)) run.abort();
  }

  #updated(last: Slot | undefined, options: ValidatorOptions<never>, store: FormStore): Slot {
    const {validate, watch = WHOLE_MODEL, debounce} = options;
    const watched = watch.flatMap((pointer) =>
      valuesAt(store.root.value, fromPointer(withLeadingSlash(pointer))),
    );
    const inputs = [store.settings.language, ...watched];
    const isSame =
      last &&
      equal(watch, last.watch) &&
      inputs.length === last.inputs.length &&
      inputs.every((input, index) => input === last.inputs[index]);
    if (!isSame) {
      const replacements = new Replacements<ValidatorIssue[]>();
      const run = this.#start(validate, replacements, store, debounce);
      return {validate, watch, inputs, edited: store.stored.editing, run, replacements};
    }
    const {run, replacements} = last;
    if (validate === last.validate) return last;
    if (run.isDebouncing) run.validate = validate;
    const decision = run.isDebouncing ? 'skip' : run.isAsync ? replacements.decide(!run.issues) : 'call';
    if (decision === 'wait') return last;
    return {...last, validate, run: decision === 'call' ? this.#start(validate, replacements, store) : run};
  }

  #start(
    validate: Slot['validate'],
    replacements: Replacements<ValidatorIssue[]>,
    store: FormStore,
    debounce?: number,
  ): ValidatorRun {
    const run: ValidatorRun = new ValidatorRun(validate, {
      value: store.forms.native,
      language: store.settings.language,
      debounce,
      onResult: () => {
        replacements.noteResult(run.issues ?? []);
        this.#onResult();
      },
    });
    return run;
  }
}
