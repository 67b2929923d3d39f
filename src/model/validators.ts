import {fromPointer, type Path} from '../schema/path.js';
import {own} from '../values/json.js';

/** What a validator found. Without a `path` it is about the whole model. */
export interface ValidatorIssue {
  /** Segments, or a JSON Pointer. */
  path?: Path | string;
  message: string;
  keyword?: string;
  params?: object;
}

export type ValidatorResult = readonly ValidatorIssue[] | ValidatorIssue | string | false | null | undefined;

export type ValidatorFunction<Value> = (
  value: Value,
  context: {/** Aborts when a later edit makes the answer stale. */ signal: AbortSignal; language: string},
) => ValidatorResult | PromiseLike<ValidatorResult>;

/** A rule across fields, or one that asks a server. With `watch`, it runs only when a value at one of those pointers changes. */
export type Validator<Value = unknown> =
  ValidatorFunction<Value> | {watch: readonly string[]; validate: ValidatorFunction<Value>};

interface Run {
  validate: unknown;
  isAsync?: boolean;
  inputs: unknown[];
  stale: AbortController;
  /** Nothing while the answer is awaited. */
  issues?: ValidatorIssue[];
}

const issuesIn = (result: ValidatorResult): ValidatorIssue[] =>
  !result ? [] : typeof result === 'string' ? [{message: result}] : [result].flat();

/** A rule that fails has not passed the value. */
const failure = (error: unknown): ValidatorIssue[] => [
  {
    message: '',
    keyword: 'validator',
    params: {cause: error instanceof Error ? error.message : String(error)},
  },
];

/** Runs validators as the value changes, and keeps only their answers for the value as it is now. */
export class ValidatorRuns {
  #runs: Run[] = [];
  readonly #onAnswer: () => void;

  constructor(onAnswer: () => void) {
    this.#onAnswer = onAnswer;
  }

  get isPending(): boolean {
    return this.#runs.some(({issues}) => !issues);
  }

  /** The answers at hand, after starting each validator whose inputs have changed. */
  update(validators: readonly Validator<never>[], value: unknown, language: string): ValidatorIssue[] {
    const runs = validators.map((validator, index) => {
      const {watch, validate} =
        typeof validator === 'function' ? {watch: [''], validate: validator} : validator;
      // A component makes its functions anew on each render, which is no reason to ask a server again.
      const inputs = [
        String(validate),
        language,
        ...watch.map((pointer) => fromPointer(pointer).reduce(own, value)),
      ];
      const last = this.#runs[index];
      return last?.inputs.every((input, position) => input === inputs[position]) &&
        (last.validate === validate || last.isAsync)
        ? last
        : this.#start(validate, inputs, value, language);
    });
    for (const run of this.#runs) if (!runs.includes(run)) run.stale.abort();
    this.#runs = runs;
    return runs.flatMap(({issues}) => issues ?? []);
  }

  #start(validate: ValidatorFunction<never>, inputs: unknown[], value: unknown, language: string): Run {
    const run: Run = {validate, inputs, stale: new AbortController()};
    const {signal} = run.stale;
    try {
      const result = validate(value as never, {signal, language});
      if (result && typeof result === 'object' && 'then' in result) {
        run.isAsync = true;
        void Promise.resolve(result)
          .then(issuesIn, failure)
          .then((issues) => {
            run.issues = issues;
            if (!signal.aborted) this.#onAnswer();
          });
      } else {
        run.issues = issuesIn(result);
      }
    } catch (error) {
      run.issues = failure(error);
    }
    return run;
  }
}
