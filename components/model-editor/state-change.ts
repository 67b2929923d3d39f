import type {FormEngine} from '../../src/form/engine/engine.js';
import {isDirty} from '../../src/form/state/node-values.js';
import {equal} from '../../src/primitives/json.js';

/** What `state-change` is about. The issues go by their revision and language, which spares wording each on every key. */
function stateOf(engine: FormEngine | undefined) {
  const {store, validation, submission} = engine ?? {};
  return {
    dirty: !!store && isDirty(store.root),
    pending: !!validation?.pending,
    submitting: !!submission?.submitting,
    issues: validation?.issues.length ? [validation.revision, store?.settings.language] : [],
  };
}

/** Finds out when an editor has to fire `state-change`. */
export class StateWatcher {
  #last = stateOf(undefined);

  /** Whether the state differs from that at the last call. */
  hasChanged(engine: FormEngine | undefined): boolean {
    const last = this.#last;
    this.#last = stateOf(engine);
    return !equal(last, this.#last);
  }
}
