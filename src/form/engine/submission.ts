import {readServerErrors} from '../../binding/server-errors/model-issues.js';
import {deepCopy} from '../../primitives/deep-copy.js';
import {SentRecord} from '../state/sent-record.js';
import type {FormEngine} from './engine.js';

/** Sends a valid value. What it returns is the server's errors, if there are any. */
export type SubmitHandler<Output = unknown> = (value: Output) => unknown;

/** One call of `submit`, with those that have joined it. */
interface Attempt {
  result?: Promise<boolean>;
  sent?: SentRecord;
}

/** A response of `fetch`, known by its members, as `src/` has no DOM. */
interface HttpResponse {
  ok: boolean;
  status: number;
  json(): Promise<unknown>;
}

const isHttpResponse = (value: unknown): value is HttpResponse =>
  typeof (value as Partial<HttpResponse> | null | undefined)?.json === 'function' &&
  'ok' in (value as object);

/** The server's errors in what a handler has returned. `hasErrors` tells whether a body holds any. */
async function errorsIn(returned: unknown, hasErrors: (body: unknown) => boolean): Promise<unknown> {
  // Only an object or a text can hold errors. An arrow function easily returns something else, such as a count.
  if (!isHttpResponse(returned))
    return typeof returned === 'object' || typeof returned === 'string' ? returned : null;
  if (returned.ok) return null;
  const body = await returned.json().catch(() => null);
  return hasErrors(body) ? body : {status: returned.status};
}

/** Takes a form through a submit: validating, sending, and then the server's errors or the saved record. */
export class Submission {
  readonly #engine: FormEngine;
  #attempt: Attempt | undefined;
  #count = 0;

  constructor(engine: FormEngine) {
    this.#engine = engine;
  }

  get submitting(): boolean {
    return !!this.#attempt;
  }

  /** How often this record has been submitted, valid or not. */
  get count(): number {
    return this.#count;
  }

  /** Resolves to whether the value was saved. A call while one is under way joins that one. */
  submit(handler: SubmitHandler<never>): Promise<boolean> {
    if (this.#attempt?.result) return this.#attempt.result;
    const attempt: Attempt = {};
    this.#attempt = attempt;
    this.#count++;
    let start!: (result: Promise<boolean>) => void;
    // The promise is there before any listener hears of the submit, since a listener may join it.
    attempt.result = new Promise((resolve) => (start = resolve));
    start(this.#run(attempt, handler));
    return attempt.result;
  }

  /** The form has been reset. A request that is under way still counts for its own record, and not for another. */
  reset(isAnotherRecord: boolean): void {
    this.#count = 0;
    if (isAnotherRecord || !this.#attempt?.sent) this.#attempt = undefined;
  }

  async #run(attempt: Attempt, handler: SubmitHandler<never>): Promise<boolean> {
    const engine = this.#engine;
    try {
      engine.commit('submit');
      engine.completeKeys();
      const errors = await engine.validate();
      if (errors?.length !== 0 || this.#attempt !== attempt) return false;
      const sent = (attempt.sent = new SentRecord(engine.store));
      const {field} = engine.store;
      const {libraryResult} = engine.validation;
      const output = libraryResult && 'output' in libraryResult ? libraryResult.output : sent.forms.native;
      const hasErrors = (body: unknown) => readServerErrors(body, field, sent.forms.json).length > 0;
      // The handler may change what it is given, as to take out a property that the server does not want.
      const response = await errorsIn(await handler(deepCopy(output) as never), hasErrors);
      if (this.#attempt !== attempt) return !hasErrors(response);
      const isSaved = !engine.setServerErrors(response, sent);
      if (isSaved && this.#attempt === attempt) engine.markSaved(sent);
      return isSaved;
    } finally {
      if (this.#attempt === attempt) {
        this.#attempt = undefined;
        engine.commit('submit');
      }
    }
  }
}
