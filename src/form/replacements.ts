import {equal} from '../primitives/json.js';

/** How many replacements run whenever they come: those that only repeat the answer, and all of them. */
const FREE_REPEATS = 2;
const FREE_RUNS = 8;
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 2000;

/**
 * Decides whether an async validator runs again when another closure of the same source replaces it, and the value
 * has not changed.
 *
 * The closure may hold new data, or a component may just have rendered again, perhaps because the validator ran.
 * Nothing tells the two apart, so the first few run. After those, one runs only if a pause comes before it, which
 * a loop does not leave. The pause doubles each time, which ends a slow loop too.
 */
export class Replacements<Answer> {
  lastAnswer: Answer | undefined;
  #runs = 0;
  #repeats = 0;
  #lastActive = 0;

  /** `wait` asks to be called again once the awaited answer is there. */
  decide(isPending: boolean): 'run' | 'wait' | 'skip' {
    // A validator that renders its page as it starts would never get to answer.
    if (isPending && this.#runs) return 'wait';
    const excess = Math.max(this.#repeats - FREE_REPEATS, this.#runs - FREE_RUNS);
    const pause = performance.now() - this.#lastActive;
    this.#lastActive += pause;
    if (excess >= 0 && pause < Math.min(FIRST_PAUSE_MS * 2 ** excess, LONGEST_PAUSE_MS)) return 'skip';
    this.#runs++;
    return 'run';
  }

  answered(answer: Answer): void {
    this.#repeats = equal(answer, this.lastAnswer) ? this.#repeats + 1 : 0;
    this.lastAnswer = answer;
    this.#lastActive = performance.now();
  }
}
