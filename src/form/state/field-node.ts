import {isObject, own} from '../../primitives/json.js';
import {toSegment} from '../../primitives/path.js';
import type {Field} from '../../schema/field.js';
import {entryField, itemField} from '../../schema/structure.js';
import {NO_PICKS} from '../../validation/shape/picks.js';
import {isSameShape, shapeOf, type Decision, type Shape} from '../../validation/shape/shape.js';
import {declaredIn} from './declared-properties.js';
import type {FormStore} from './store.js';
import type {Key, StoredField} from './stored-field.js';

const NO_NODES: readonly FieldNode[] = [];

/** What a shape is derived from. */
const SHAPE_INPUTS = ['declared', 'value', 'picks'] as const;

let lastId = 0;

/**
 * One value's place in a form: its stored state, and the nodes of its members. A row keeps its node when it moves, so
 * its draft and its errors go with it. A member's node is made when it is first asked for.
 */
export class FieldNode {
  #id = ++lastId;
  #stored: StoredField;
  #shape: Shape | undefined;
  #members: Map<string, FieldNode> | undefined;
  #rows: readonly FieldNode[] | undefined;
  #revision = 0;
  #statusRevision = 0;

  constructor(
    readonly store: FormStore,
    readonly parent: FieldNode | undefined,
    {key, loadedKey, declared, value}: Pick<StoredField, 'key' | 'loadedKey' | 'declared' | 'value'>,
  ) {
    this.#stored = {key, loadedKey, declared, value, startValue: value};
  }

  /** Stays the same when the node moves, and passes to the one that replaces it under a new schema. */
  get id(): number {
    return this.#id;
  }

  get stored(): StoredField {
    return this.#stored;
  }

  get key(): Key {
    return this.#stored.key;
  }

  get declared(): Field {
    return this.#stored.declared;
  }

  get value(): unknown {
    return this.#stored.value;
  }

  /** Grows when its own state changes. A change within it does not count. */
  get revision(): number {
    return this.#revision;
  }

  /** Grows when an error, a pending check or `touched` changes, on it or within it. */
  get statusRevision(): number {
    return this.#statusRevision;
  }

  /** What `declared` comes to for its value. */
  get shape(): Shape {
    const {declared, value, picks = NO_PICKS} = this.#stored;
    return (this.#shape ??= shapeOf(declared, value, this.store.checker, {picks}));
  }

  /** `declared`, with the branches and conditions that hold applied. */
  get field(): Field {
    return this.shape.field;
  }

  get startField(): Field {
    return this.#stored.startField ?? this.field;
  }

  get decisions(): readonly Decision[] {
    return this.shape.decisions;
  }

  get path(): Key[] {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  get pointer(): string {
    return this.parent ? this.parent.pointer + toSegment(this.key) : '';
  }

  /** Whether it is part of its store's tree now, unlike a removed row or a branch that was left. */
  get isAttached(): boolean {
    const {parent, key} = this;
    if (!parent) return true;
    const current = typeof key === 'number' ? parent.rows[key] : parent.#members?.get(key);
    return !this.#stored.hidden && current === this && parent.isAttached;
  }

  /** Whether it is a list's item or a dictionary's entry, which cannot be absent. */
  get isRow(): boolean {
    const {parent, key} = this;
    return !!parent && (typeof key === 'number' || !declaredIn(parent.field).has(key));
  }

  get properties(): readonly FieldNode[] {
    if (this.field.kind !== 'object') return NO_NODES;
    return Array.from(declaredIn(this.field).keys(), (name) => this.#member(name));
  }

  /** A list's items, or the entries that an object holds beside its declared properties. */
  get rows(): readonly FieldNode[] {
    return (this.#rows ??= this.#rowsOfValue());
  }

  /** Its rows, unless nothing has asked for them yet. */
  get madeRows(): readonly FieldNode[] | undefined {
    return this.#rows;
  }

  /** The nodes made so far for an object's members, by name. The hidden ones are among them. */
  get madeMembers(): ReadonlyMap<string, FieldNode> | undefined {
    return this.#members;
  }

  /** The nodes made so far for what it holds. */
  get madeChildren(): readonly FieldNode[] {
    if (Array.isArray(this.value)) return this.#rows ?? NO_NODES;
    return this.#members ? [...this.#members.values()] : NO_NODES;
  }

  /** The node of a member that the schema or the value has. */
  child(key: Key): FieldNode | undefined {
    if (Array.isArray(this.value)) return /^\d+$/.test(`${key}`) ? this.rows[Number(key)] : undefined;
    const exists = declaredIn(this.field).has(`${key}`) || own(this.value, key) !== undefined;
    return exists ? this.#member(`${key}`) : undefined;
  }

  fieldOf(key: Key): Field {
    return typeof key === 'number'
      ? itemField(this.field, key)
      : (declaredIn(this.field).get(key) ?? entryField(this.field, key));
  }

  /** A node for a new member, which is not yet one of its children. */
  newChild(key: Key, value: unknown): FieldNode {
    return new FieldNode(this.store, this, {key, loadedKey: undefined, declared: this.fieldOf(key), value});
  }

  /** Whether another node is this one, or is within it. */
  contains(other: FieldNode | undefined): boolean {
    return !!other && (other === this || this.contains(other.parent));
  }

  /** Stores a change of its own state. */
  write(changes: Partial<StoredField>): void {
    this.writeQuietly(changes);
    this.markChanged();
  }

  /** Stores a change that does not show on the field itself, such as its object's new value after a member's edit. */
  writeQuietly(changes: Partial<StoredField>): void {
    const stored = this.#stored;
    if (SHAPE_INPUTS.some((name) => name in changes)) {
      const {shape, startField} = this;
      // The branches in use are stored with the change, so that the new value does not pick others.
      this.#stored = {...stored, picks: shape.picks, startField, ...changes};
      this.#shape = undefined;
      if (!isSameShape(shape, this.shape)) this.#revision++;
    } else {
      this.#stored = {...stored, ...changes};
    }
    this.store.onWrite(this);
  }

  /** With none, the rows are made from the value again. */
  writeRows(rows: readonly FieldNode[] | undefined): void {
    this.#rows = rows;
  }

  /** With no node, the member's node is made from the value again. */
  writeMember(name: string, node: FieldNode | undefined): void {
    if (node) (this.#members ??= new Map()).set(name, node);
    else this.#members?.delete(name);
  }

  writeMembers(members: ReadonlyMap<string, FieldNode> | undefined): void {
    this.#members = members && new Map(members);
  }

  /** Takes the place of a node of the last schema, so that what was rendered for that one stays. */
  writeId(predecessor: FieldNode): void {
    this.#id = predecessor.#id;
  }

  /** Has whatever shows its state read it again. */
  markChanged(): void {
    this.#revision++;
    this.store.markChanged(this);
  }

  /** Has whatever shows its status, or that of a group around it, read it again. */
  markStatusChanged(): void {
    this.#statusRevision++;
    this.store.markChanged(this);
    this.parent?.markStatusChanged();
  }

  #childFromValue(key: Key): FieldNode {
    const value = own(this.value, key);
    return new FieldNode(this.store, this, {key, loadedKey: key, declared: this.fieldOf(key), value});
  }

  #member(name: string): FieldNode {
    this.#members ??= new Map();
    let child = this.#members.get(name);
    if (!child) this.#members.set(name, (child = this.#childFromValue(name)));
    return child;
  }

  #rowsOfValue(): readonly FieldNode[] {
    const {value} = this;
    if (Array.isArray(value)) return Array.from(value, (_, index) => this.#childFromValue(index));
    if (!isObject(value)) return NO_NODES;
    const declared = declaredIn(this.field);
    return Object.keys(value)
      .filter((key) => !declared.has(key) && value[key] !== undefined)
      .map((key) => this.#member(key));
  }
}
