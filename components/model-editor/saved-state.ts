import type {FormStore} from '../../src/form/state/store.js';
import {parseExactly} from '../../src/primitives/exact-json.js';
import {secretsOf} from '../../src/schema/secrets.js';
import {writeState, type StateJson} from './state-json.js';

const UNEDITED = '-';

/** What the browser keeps for back and forward navigation. It writes that to disk, so passwords stay out. */
export class SavedState {
  readonly #internals: ElementInternals;
  /** The editor's form value: one entry that marks its place in a post. */
  readonly #marker = new FormData();
  #isEdited = false;
  #written: StateJson | undefined;

  constructor(internals: ElementInternals, markerName: string) {
    this.#internals = internals;
    this.#marker.append(markerName, '');
    this.clear();
  }

  clear(): void {
    this.#keep(UNEDITED);
  }

  /** Keeps an edited value, with each secret as if it had not been entered. */
  save({field, root}: FormStore): void {
    this.#written = writeState(root.value, secretsOf(field), this.#written);
    this.#keep(this.#written.json);
  }

  /** Brings what was kept up to date with another value, or with a schema that has other secrets. */
  refresh(store: FormStore | undefined): void {
    this.#written = undefined;
    if (store && this.#isEdited) this.save(store);
  }

  /** The value that a state holds, unless nobody had edited it. */
  restore(state: string): unknown {
    // The browser restores the form value with the state, and the marker must be this page's own.
    this.#keep(state);
    return state && state !== UNEDITED ? parseExactly(state) : undefined;
  }

  #keep(state: string): void {
    this.#isEdited = state !== UNEDITED;
    this.#internals.setFormValue(this.#marker, state);
  }
}
