import type {FormChange} from './change.js';

/** Listeners that still change the form after this many rounds will never stop. */
const MAX_ROUNDS = 100;
/** Nor will those that make several changes for each one, which the rounds alone would find too late. */
const MAX_QUEUE = 100_000;

/** A form's listeners. Each hears of every change in order, even where another edits the form or throws. */
export class Listeners {
  readonly #all = new Set<(change: FormChange) => void>();
  readonly #queue: FormChange[] = [];
  #isNotifying = false;

  /** Returns the function that removes it. */
  add(listener: (change: FormChange) => void): () => void {
    // The same function may be added twice.
    const own = (change: FormChange) => listener(change);
    this.#all.add(own);
    return () => void this.#all.delete(own);
  }

  enqueue(change: FormChange): void {
    if (this.#all.size) this.#queue.push(change);
  }

  /** Tells of the changes so far. What listeners do in turn is told in another round. */
  notify(): void {
    if (this.#isNotifying) return;
    this.#isNotifying = true;
    const errors: unknown[] = [];
    for (let round = 0; this.#queue.length && round < MAX_ROUNDS && this.#queue.length < MAX_QUEUE; round++)
      for (const change of this.#queue.splice(0)) this.#callEach(change, errors);
    if (this.#queue.splice(0).length)
      errors.push(new Error('A listener changes the form each time that it is called.'));
    this.#isNotifying = false;
    if (errors.length) throw errors[0];
  }

  #callEach(change: FormChange, errors: unknown[]): void {
    for (const listener of [...this.#all]) {
      try {
        if (this.#all.has(listener)) listener(change);
      } catch (error) {
        errors.push(error);
      }
    }
  }
}
