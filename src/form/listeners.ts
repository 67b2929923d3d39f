import {equal} from '../primitives/json.js';

/** Listeners that still change the value after this many rounds will never stop. */
const MAX_LISTENER_ROUNDS = 100;

/** A form's listeners. One may edit the form, and one that throws keeps no other from hearing. */
export class Listeners {
  readonly #all = new Set<() => void>();
  readonly #readValue: () => unknown;
  #isNotifying = false;
  #actions = 0;

  constructor(readValue: () => unknown) {
    this.#readValue = readValue;
  }

  /** Returns the function that removes it. */
  add(listener: () => void): () => void {
    const own = () => listener();
    this.#all.add(own);
    return () => this.#all.delete(own);
  }

  /** What a listener does in turn is told in another round, until a repeated round leaves the value as it was. */
  notify(): void {
    this.#actions++;
    if (this.#isNotifying) return;
    this.#isNotifying = true;
    const errors: unknown[] = [];
    for (let round = 1; ; round++) {
      const [actions, value] = [this.#actions, this.#readValue()];
      this.#callEach(errors);
      if (this.#actions === actions || (round > 1 && equal(value, this.#readValue()))) break;
      if (round < MAX_LISTENER_ROUNDS) continue;
      errors.push(new Error('A listener changes the form each time that it is called.'));
      break;
    }
    this.#isNotifying = false;
    if (errors.length) throw errors[0];
  }

  #callEach(errors: unknown[]): void {
    for (const listener of [...this.#all]) {
      try {
        if (this.#all.has(listener)) listener();
      } catch (error) {
        errors.push(error);
      }
    }
  }
}
