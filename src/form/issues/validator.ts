import type {Path} from '../../primitives/path.js';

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
  context: {/** Aborts when a later edit makes the result stale. */ signal: AbortSignal; language: string},
) => ValidatorResult | PromiseLike<ValidatorResult>;

export interface ValidatorOptions<Value> {
  validate: ValidatorFunction<Value>;
  /** It runs only when a value at one of these pointers changes. `*` stands for any item. */
  watch?: readonly string[];
  /** It runs only once those values have not changed for this many milliseconds, or at a submit. */
  debounce?: number;
}

/** A rule across fields, or one that asks a server. */
export type Validator<Value = unknown> = ValidatorFunction<Value> | ValidatorOptions<Value>;
