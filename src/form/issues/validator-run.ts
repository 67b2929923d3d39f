import type {ValidatorFunction, ValidatorIssue, ValidatorResult} from './validator.js';

const issuesIn = (result: ValidatorResult): ValidatorIssue[] =>
  [result].flat().flatMap((found) => (!found ? [] : typeof found === 'string' ? {message: found} : found));

/** A rule that fails has not passed the value. One that rejects, as when a request fails, may pass it next time. */
function failureIssues(error: unknown, canRetry: boolean): ValidatorIssue[] {
  const cause = error instanceof Error ? error.message : String(error);
  return [{message: '', keyword: 'validator', params: canRetry ? {cause, canRetry} : {cause}}];
}

export interface RunOptions {
  value: unknown;
  language: string;
  debounce?: number;
  /** Called when a result comes later than at once. */
  onResult: () => void;
}

/** One call of a validator, from the wait before it to its result. */
export class ValidatorRun {
  /** Nothing while the result is pending. */
  issues: ValidatorIssue[] | undefined;
  isAsync = false;
  isRejected = false;
  readonly #options: RunOptions;
  readonly #stale = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    /** Until the call is made, another function can take its place. */
    public validate: ValidatorFunction<never>,
    options: RunOptions,
  ) {
    this.#options = options;
    if (options.debounce) this.#timer = setTimeout(() => this.#callLate(), options.debounce);
    else this.#call();
  }

  get isDebouncing(): boolean {
    return this.#timer !== undefined;
  }

  /** Ends the wait, if there is one. */
  callNow(): void {
    if (this.isDebouncing) this.#call();
  }

  abort(): void {
    clearTimeout(this.#timer);
    this.#stale.abort();
  }

  #callLate(): void {
    this.#call();
    if (this.issues) this.#options.onResult();
  }

  #call(): void {
    const {value, language, onResult} = this.#options;
    const {signal} = this.#stale;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      const result = this.validate.call(undefined, value as never, {signal, language});
      if (!(result && typeof result === 'object' && 'then' in result)) {
        this.issues = issuesIn(result);
        return;
      }
      this.isAsync = true;
      void Promise.resolve(result)
        .then(issuesIn, (error: unknown) => {
          this.isRejected = true;
          return failureIssues(error, true);
        })
        .then((issues) => {
          this.issues = issues;
          if (!signal.aborted) onResult();
        });
    } catch (error) {
      this.issues = failureIssues(error, false);
    }
  }
}
