import {own} from '../primitives/json.js';
import {fromPointer, type Path} from '../primitives/path.js';
import {Replacements} from './replacements.js';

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
  validate: ValidatorFunction<never>;
  isAsync?: boolean;
  inputs: unknown[];
  stale: AbortController;
  /** Nothing while the answer is awaited. */
  issues?: ValidatorIssue[];
  /** Shared by the runs that one piece of source code makes on the same inputs. */
  replacements: Replacements<ValidatorIssue[]>;
}

const issuesIn = (result: ValidatorResult): ValidatorIssue[] =>
  [result].flat().flatMap((found) => (!found ? [] : typeof found === 'string' ? {message: found} : found));

/** A rule that fails has not passed the value. */
const thrownIssues = (error: unknown): ValidatorIssue[] => [
  {
    message: '',
    keyword: 'validator',
    params: {cause: error instanceof Error ? error.message : String(error)},
  },
];

/** Runs validators as the value changes, and keeps only their answers for the value as it is now. */
export class ValidatorRuns {
  /** Called when an awaited answer has come. */
  onAnswer: (() => void) | undefined;
  #runs: Run[] = [];

  get isPending(): boolean {
    return this.#runs.some(({issues}) => !issues);
  }

  /** The answers at hand, after starting each validator whose inputs have changed. */
  update(validators: readonly Validator<never>[], value: unknown, language: string): ValidatorIssue[] {
    const runs = validators.map((validator, index) => {
      const {watch, validate} =
        typeof validator === 'function' ? {watch: [''], validate: validator} : validator;
      const inputs = [
        String(validate),
        language,
        ...watch.map((pointer) => fromPointer(pointer).reduce(own, value)),
      ];
      const last = this.#runs[index];
      const start = (replacements = new Replacements<ValidatorIssue[]>()) =>
        this.#start({validate, inputs, replacements, stale: new AbortController()}, value, language);
      if (last?.inputs.length !== inputs.length || last.inputs.some((input, at) => input !== inputs[at]))
        return start();
      if (last.validate === validate) return last;
      if (!last.isAsync) return start();
      const decision = last.replacements.decide(!last.issues);
      if (decision === 'skip') last.validate = validate;
      return decision === 'run' ? start(last.replacements) : last;
    });
    for (const run of this.#runs) if (!runs.includes(run)) run.stale.abort();
    this.#runs = runs;
    // An error stays visible while it is asked about again, so that the form does not jump on each render.
    return runs.flatMap(({issues, replacements}) => issues ?? replacements.lastAnswer ?? []);
  }

  #start(run: Run, value: unknown, language: string): Run {
    const {signal} = run.stale;
    try {
      const result = run.validate.call(undefined, value as never, {signal, language});
      if (result && typeof result === 'object' && 'then' in result) {
        run.isAsync = true;
        void Promise.resolve(result)
          .then(issuesIn, thrownIssues)
          .then((issues) => {
            run.issues = issues;
            if (signal.aborted) return;
            run.replacements.answered(issues);
            this.onAnswer?.();
          });
      } else {
        run.issues = issuesIn(result);
      }
    } catch (error) {
      run.issues = thrownIssues(error);
    }
    return run;
  }
}
