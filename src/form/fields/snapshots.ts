import {isObject, own} from '../../primitives/json.js';
import {registrationRevision} from '../../primitives/registrations.js';
import type {FieldNode} from '../state/field-node.js';
import type {FieldState} from './field-state.js';
import type {FormEngine} from '../engine/engine.js';
import type {FormSettings} from '../state/store.js';
import {LiveField} from './live-field.js';
import {setValueFromPage} from './page-edits.js';
import {observeReads, Reads} from '../state/reads.js';

const MEMBERS = [
  ...([
    'field',
    'key',
    'path',
    'pointer',
    'place',
    'value',
    'loadedValue',
    'text',
    'dirty',
    'touched',
  ] as const),
  ...(['label', 'hint', 'placeholder', 'group', 'required', 'disabled', 'readonly', 'secret'] as const),
  ...(['issues', 'error', 'hasErrors', 'pending', 'validate'] as const),
  ...(['inputText', 'input', 'currency', 'setText', 'step', 'blur'] as const),
  ...(['options', 'optionSource', 'choose', 'choosers', 'branches', 'branch', 'selectBranch'] as const),
  ...([
    'isGroup',
    'item',
    'actions',
    'add',
    'remove',
    'removeSelf',
    'move',
    'removed',
    'undoRemove',
  ] as const),
  ...(['convert', 'keyInput'] as const),
];

/** Members that are the same only if they are the very same object. The others are data made anew on each read. */
const BY_IDENTITY = ['field', 'item', 'value', 'loadedValue'];

/** Actions do the same whenever they were made. */
function isSameData(a: unknown, b: unknown): boolean {
  if (typeof a === 'function') return typeof b === 'function';
  if (!(Array.isArray(a) || isObject(a)) || !b || typeof b !== 'object') return Object.is(a, b);
  const keys = Object.keys(a);
  return (
    a === b ||
    (keys.length === Object.keys(b).length && keys.every((key) => isSameData(own(a, key), own(b, key))))
  );
}

function copyOf(live: LiveField): FieldState {
  const state = Object.fromEntries(MEMBERS.map((name) => [name, live[name]])) as Pick<
    LiveField,
    (typeof MEMBERS)[number]
  >;
  return Object.freeze({
    ...state,
    childPointers: live.isGroup ? live.childPointers : [],
    setValue: (value: unknown) => setValueFromPage(live.engine, live.node, value),
  });
}

/** `last` again, if nothing in it has changed. */
function stateOf(live: LiveField, last: FieldState | undefined): FieldState {
  const next = copyOf(live);
  const isSame = (name: string) => {
    const isSearch = name === 'optionSource' && typeof next.optionSource === 'function';
    return (isSearch || BY_IDENTITY.includes(name) ? Object.is : isSameData)(
      own(last, name),
      own(next, name),
    );
  };
  return last && Object.keys(next).every(isSame) ? last : next;
}

/** A node's state as plain data, with what it was worked out from. */
interface Snapshot {
  state: FieldState;
  reads: Reads;
  /** Words depend on the catalogs too. */
  registrations: number;
  settings: FormSettings;
}

const isCurrent = ({reads, registrations, settings}: Snapshot, {store}: FieldNode): boolean =>
  registrations === registrationRevision() && settings === store.settings && !reads.isStale;

function snapshotOf(engine: FormEngine, node: FieldNode, last: FieldState | undefined): Snapshot {
  const reads = new Reads(node);
  // A field's place, label and locks come from all that holds it.
  for (let outer = node.parent; outer; outer = outer.parent) reads.onRead(outer, 'state');
  return {
    state: observeReads(reads, () => stateOf(new LiveField(engine, node), last)),
    reads,
    registrations: registrationRevision(),
    settings: node.store.settings,
  };
}

/** The states of a form's fields. An edit works out again only those that depend on it. */
export class Snapshots {
  readonly #byNode = new WeakMap<FieldNode, Snapshot>();

  constructor(readonly engine: FormEngine) {}

  stateOf(node: FieldNode): FieldState {
    const last = this.#byNode.get(node);
    const snapshot = last && isCurrent(last, node) ? last : snapshotOf(this.engine, node, last?.state);
    this.#byNode.set(node, snapshot);
    return snapshot.state;
  }
}
