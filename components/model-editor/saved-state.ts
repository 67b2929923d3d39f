import type {FormEngine} from '../../src/form/engine/engine.js';
import {setValueFromPage} from '../../src/form/fields/page-edits.js';
import type {FieldNode} from '../../src/form/state/field-node.js';
import {loadedJsonOf, loadedValueOf} from '../../src/form/state/node-values.js';
import type {FormStore} from '../../src/form/state/store.js';
import {parseExactly} from '../../src/primitives/exact-json.js';
import {fingerprintOf} from '../../src/primitives/fingerprint.js';
import {own} from '../../src/primitives/json.js';
import type {Field} from '../../src/schema/field.js';
import {secretsOf} from '../../src/schema/secrets.js';
import type {Forms} from '../../src/validation/native-values.js';
import {writeState, type StateJson} from './state-json.js';

const UNEDITED = '-';

/** Gives back the loaded secrets, which the state lacks. Those of a list that was edited stay out: its rows may have moved. */
function keepLoadedSecrets(engine: FormEngine, node: FieldNode): void {
  const loaded = loadedJsonOf(node);
  if (loaded === undefined) return;
  const secrets = secretsOf(node.store.field, node.path);
  const isUnedited = writeState(loaded, secrets).json === writeState(node.value, secrets).json;
  if (isUnedited) setValueFromPage(engine, node, loadedValueOf(node));
  else for (const property of node.properties) keepLoadedSecrets(engine, property);
}

/**
 * What the browser keeps for back and forward navigation: the edited value, and the fingerprint of the record that the
 * edits were made on. It writes that to disk, so secrets stay out of both.
 */
export class SavedState {
  readonly #internals: ElementInternals;
  /** The editor's form value: one entry that marks its place in a post. */
  readonly #marker = new FormData();
  #isEdited = false;
  #written: StateJson | undefined;
  /** That of the loaded record, without the secrets of a schema. */
  #fingerprint: {loaded: Forms; field: Field; text: string} | undefined;
  /** What the browser has handed back, until there is a record to compare it with. */
  #restored: string | undefined;

  constructor(internals: ElementInternals, markerName: string) {
    this.#internals = internals;
    this.#marker.append(markerName, '');
    this.clear();
  }

  clear(): void {
    this.#restored = undefined;
    this.#keep(UNEDITED);
  }

  /** Keeps an edited value, with each secret as if it had not been entered. */
  save(store: FormStore): void {
    this.#written = writeState(store.root.value, secretsOf(store.field), this.#written);
    this.#keep(`{"madeOn":"${this.#fingerprintOf(store)}","value":${this.#written.json || 'null'}}`);
  }

  /** Brings what was kept up to date with another value, or with a schema that has other secrets. */
  refresh(store: FormStore | undefined): void {
    this.#written = undefined;
    if (store && this.#isEdited && !this.#restored) this.save(store);
  }

  /** Takes the state that the browser hands back. */
  receive(state: string): void {
    // The browser restores the form value with the state, and the marker must be this page's own.
    this.#keep(state);
    this.#restored = state && state !== UNEDITED ? state : undefined;
  }

  /** Makes the edits that were received again, if the engine holds the record that they were made on. */
  restore(engine: FormEngine): void {
    if (!this.#restored) return;
    const state = parseExactly(this.#restored);
    this.#restored = undefined;
    if (own(state, 'madeOn') !== this.#fingerprintOf(engine.store)) return this.clear();
    engine.setValue({value: own(state, 'value'), isJson: true});
    keepLoadedSecrets(engine, engine.store.root);
  }

  #fingerprintOf({field, stored: {loaded}}: FormStore): string {
    if (this.#fingerprint?.loaded !== loaded || this.#fingerprint.field !== field)
      this.#fingerprint = {
        loaded,
        field,
        text: fingerprintOf(writeState(loaded.json, secretsOf(field)).json),
      };
    return this.#fingerprint.text;
  }

  #keep(state: string): void {
    this.#isEdited = state !== UNEDITED;
    this.#internals.setFormValue(this.#marker, state);
  }
}
