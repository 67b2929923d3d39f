import {equal} from './json.js';

/** How many replacements are always called: of those that only repeat the result, and in all. */
const FREE_REPEATS = 2;
const FREE_CALLS = 8;

/**
 * Decides whether a page's async function is called when it replaces another, and its input has not changed.
 *
 * The new function may hold new data. Or a component with an inline function has rendered again, perhaps because of the
 * last call, and calling each would loop. So the first few are called. After those, each call is followed by a number
 * of replacements that are skipped, which doubles. A loop makes no more replacements once its own are skipped, and ends.
 */
export class Replacements<Result> {
  lastResult: Result | undefined;
  #calls = 0;
  #repeats = 0;
  #toSkip = 0;

  /** `wait` asks to be called again once the pending result is there. */
  decide(isPending: boolean): 'call' | 'wait' | 'skip' {
    // A function that renders its page as it starts would never get to its result.
    if (isPending && this.#calls) return 'wait';
    if (this.#toSkip) {
      this.#toSkip--;
      return 'skip';
    }
    this.#calls++;
    return 'call';
  }

  noteResult(result: Result): void {
    this.#repeats = equal(result, this.lastResult) ? this.#repeats + 1 : 0;
    this.lastResult = result;
    const excess = Math.max(this.#repeats - FREE_REPEATS, this.#calls - FREE_CALLS);
    // A call brings two renders at least: one as it starts, and one as it ends.
    this.#toSkip = excess < 0 ? 0 : 2 ** (excess + 1);
  }
}
