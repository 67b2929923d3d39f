import {asLoaded, checkedList, type OptionList, type OptionLoader} from '../../enums/options.js';
import {equal} from '../../primitives/json.js';
import {Replacements} from '../../primitives/replacements.js';

type Ask = () => unknown;
type Status = 'loading' | 'failed' | 'loaded';

const membersOf = (list: OptionList) => ('members' in list ? list.members : list);

/** A field's whole list of options, which the page has promised for the values that it depends on. */
export class PromisedOptions {
  #status: Status = 'loading';
  #list: OptionList | undefined;
  #ask!: Ask;
  /** The latest request, unless that has failed. */
  #request: Promise<OptionList> | undefined;
  #isAsking = false;
  readonly #replacements = new Replacements<unknown>();
  readonly #onSettled: () => void;

  constructor(onSettled: () => void) {
    this.#onSettled = onSettled;
  }

  get status(): Status {
    return this.#status;
  }

  /** The list. Until it is here, a function that waits for it, so that a control says that it loads, and can retry. */
  get source(): OptionList | OptionLoader {
    return this.#list ?? this.#load;
  }

  /** What to do about a new function for the same values. */
  decideOnReplacement(): 'call' | 'wait' | 'skip' {
    return this.#replacements.decide(this.#isAsking);
  }

  /** Waits for a list. `ask` promises it again. What an earlier promise has brought stays on offer meanwhile. */
  follow(promise: PromiseLike<unknown>, ask: Ask): void {
    this.#ask = ask;
    void this.#start(() => promise);
  }

  /** Asks again for a list that has failed to load. */
  retry(): void {
    if (this.#status !== 'failed') return;
    this.#status = 'loading';
    void this.#load();
  }

  readonly #load = (): Promise<OptionList> => this.#request ?? this.#start(this.#ask);

  #start(ask: Ask): Promise<OptionList> {
    const request = (async () => checkedList((await ask()) ?? []))();
    this.#request = request;
    this.#isAsking = true;
    request.then(
      (list) => request === this.#request && this.#settle(list),
      (error: unknown) => {
        if (request !== this.#request) return;
        console.error(error);
        this.#request = undefined;
        this.#settle(undefined);
      },
    );
    return request;
  }

  /** The same result again is no news. A page that renders on each change would otherwise ask for ever. */
  #settle(list: OptionList | undefined): void {
    const last = this.#list;
    this.#isAsking = false;
    this.#replacements.noteResult(list && membersOf(list));
    if (list ? last && equal(membersOf(list), membersOf(last)) : this.#status === 'failed') return;
    this.#list = list && asLoaded(list);
    this.#status = list ? 'loaded' : 'failed';
    this.#onSettled();
  }
}
