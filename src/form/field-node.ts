import type {Draft} from '../converters/draft.js';
import type {EnumOptionsSource} from '../enums/options.js';
import {equal, isObject, own} from '../primitives/json.js';
import {toSegment} from '../primitives/path.js';
import type {Field, FieldKind} from '../schema/field.js';
import {
  entryField,
  holdsMembers,
  isClosed,
  isForbidden,
  itemField,
  propertiesOf,
  takesEntries,
} from '../schema/structure.js';
import {hasOneShape, shapeOf, type Decision, type Picks, type Shape} from '../validation/shape/shape.js';
import type {FormEngine} from './engine.js';
import type {FieldIssue} from './field-issues.js';

const NONE: never[] = [];

/** A branch as the person left it. */
export interface LeftBranch
  extends Pick<FieldNode, 'field' | 'value'>, Partial<Pick<FieldNode, 'draft' | 'children' | 'rows'>> {
  /** The properties that held only their defaults. */
  untouched: readonly string[];
}

/** What has left a value through an edit, and returns if that edit is taken back. */
export interface Stash {
  /** By the branch's id, the one left longest ago first. */
  branches: Map<string, LeftBranch>;
  /** Properties that gave way to another of the same name, by their fields. */
  properties: Map<Field, FieldNode>;
}

/** A removal that can be undone. */
export interface Removal {
  node: FieldNode;
  label: string;
  /** The kind of the node that keeps it. In another branch it does not apply. */
  kind: FieldKind;
  restore(): void;
}

let lastId = 0;

/**
 * One value in a form, with all the state that belongs to it. A row keeps its node when it moves, so its draft
 * and its issues go with it. The nodes of a value's members are made when they are first asked for.
 */
export class FieldNode {
  /** Stays the same when the node moves, and passes to the one that replaces it under a new schema. */
  id = ++lastId;
  value: unknown;
  /** The value as it came, whose empty form and spelling an edit keeps. */
  loaded: unknown;
  /** Its field for that value. */
  loadedField: Field;
  /** What `declared` comes to for its value. */
  shape!: Shape;
  picks: Picks | undefined;
  draft: Draft | undefined;
  /** For a dictionary's entry: a key that is being typed, or that another entry has. */
  keyDraft: {text: string; isComplete: boolean} | undefined;
  issues: readonly FieldIssue[] = NONE;
  /** It has been left, or the form has been submitted. */
  errorsVisible = false;
  /** A condition has taken it out of its object. It keeps its value for its return. */
  hidden = false;
  /** A person has edited it, or something within it, since it was loaded. */
  isEdited = false;
  /** The schema is silent on it, and it has a row all the same, as it has had an issue. */
  isExposed = false;
  stash: Stash | undefined;
  /** Oldest first. */
  removals: readonly Removal[] = NONE;
  /** Every key that its object has had, so that one that is cleared and typed again goes back to its place. */
  keyOrder: Set<string> | undefined;
  /** The options last worked out for it from other fields. */
  dependentOptions: {source: unknown; values: unknown[]; options: EnumOptionsSource} | undefined;
  /** Grows when its own state changes. A change of a value within it does not count. */
  revision = 0;
  /** Grows when an error appears or goes, on it or within it. */
  errorRevision = 0;
  children: Map<string, FieldNode> | undefined;
  #rows: FieldNode[] | undefined;

  constructor(
    readonly engine: FormEngine,
    readonly parent: FieldNode | undefined,
    public key: string | number,
    public declared: Field,
    value: unknown,
  ) {
    this.value = this.loaded = value;
    this.reshape();
    this.loadedField = this.field;
  }

  /** `declared`, with the branches and conditions that hold applied. */
  get field(): Field {
    return this.shape.field;
  }

  get decisions(): readonly Decision[] {
    return this.shape.decisions;
  }

  get path(): (string | number)[] {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  get pointer(): string {
    return this.parent ? this.parent.pointer + toSegment(this.key) : '';
  }

  /** Whether it is part of the form now, unlike a removed row or a branch that was left. */
  get isAttached(): boolean {
    const {parent, key} = this;
    if (!parent) return this === this.engine.root;
    const current = typeof key === 'number' ? parent.rows[key] : parent.children?.get(key);
    return !this.hidden && current === this && parent.isAttached;
  }

  /** Whether it is a list's item or a dictionary's entry, which cannot be absent. */
  get isRow(): boolean {
    const {parent, key} = this;
    return !!parent && (typeof key === 'number' || !declaredIn(parent.field).has(key));
  }

  get properties(): FieldNode[] {
    return this.field.kind === 'object'
      ? [...declaredIn(this.field).keys()].map((name) => this.#member(name))
      : NONE;
  }

  /** A list's items, or the entries that an object holds beside its declared properties. */
  get rows(): FieldNode[] {
    return (this.#rows ??= this.#rowsOfValue());
  }

  /** With none, they are worked out from the value again. */
  set rows(rows: FieldNode[] | undefined) {
    this.#rows = rows;
  }

  /** The nodes made so far for what it holds. */
  get madeChildren(): FieldNode[] {
    return Array.isArray(this.value) ? (this.#rows ?? NONE) : [...(this.children?.values() ?? NONE)];
  }

  /** A node takes its value for the loaded one, so the members' nodes must be made before an edit replaces it. */
  makeChildren(): FieldNode[] {
    return holdsMembers(this.field) ? [...this.properties, ...this.rows] : NONE;
  }

  /** The node of a member that the schema or the value has. */
  child(key: string | number): FieldNode | undefined {
    if (Array.isArray(this.value)) return /^\d+$/.test(`${key}`) ? this.rows[Number(key)] : undefined;
    return declaredIn(this.field).has(`${key}`) || own(this.value, key) !== undefined
      ? this.#member(`${key}`)
      : undefined;
  }

  fieldOf(key: string | number): Field {
    return typeof key === 'number'
      ? itemField(this.field, key)
      : (declaredIn(this.field).get(key) ?? entryField(this.field, key));
  }

  /** A node for a member, which is not yet one of its children. */
  newChild(key: string | number, value: unknown): FieldNode {
    return new FieldNode(this.engine, this, key, this.fieldOf(key), value);
  }

  /** Whether another node is within it. */
  contains(other: FieldNode | undefined): boolean {
    return !!other?.parent && (other.parent === this || this.contains(other.parent));
  }

  /** Whether a value differs from its own, even where that one was changed in place. */
  differsFrom(value: unknown): boolean {
    return (
      !equal(this.value, value) ||
      (Array.isArray(value) && !!this.#rows && this.#rows.length !== value.length) ||
      this.madeChildren.some((child) => !child.hidden && child.differsFrom(own(value, child.key)))
    );
  }

  /** Gives a list as many nodes as it has items now, each keeping its position. */
  fitRows(): void {
    this.#rows &&= this.#rowsOfValue(this.#rows);
  }

  /** Works out its shape for its value again, and tells whether that changed. */
  reshape(): boolean {
    const {declared, value, engine} = this;
    if (!hasOneShape(declared)) this.picks ??= new Map();
    const before = this.shape as Shape | undefined;
    this.shape = shapeOf(declared, value, engine.checker, {picks: this.picks});
    const {field, decisions} = this.shape;
    const isChanged =
      !!before &&
      (field !== before.field ||
        decisions.length !== before.decisions.length ||
        decisions.some(({id}, index) => id !== before.decisions[index]?.id));
    if (isChanged) this.invalidate();
    return isChanged;
  }

  /** Marks its own state as changed. */
  invalidate(): void {
    this.revision++;
    this.engine.markChanged(this);
  }

  /** Marks its errors as changed, which concerns all that holds it too. */
  invalidateErrors(): void {
    this.errorRevision++;
    this.engine.markChanged(this);
    this.parent?.invalidateErrors();
  }

  #member(name: string): FieldNode {
    this.children ??= new Map();
    let child = this.children.get(name);
    if (!child) {
      child = this.newChild(name, own(this.value, name));
      this.children.set(name, child);
    }
    return child;
  }

  #rowsOfValue(kept: FieldNode[] = NONE): FieldNode[] {
    const {value, field} = this;
    if (Array.isArray(value))
      return Array.from(value, (item, index) => kept[index] ?? this.newChild(index, item));
    if (!isObject(value)) return [];
    // What the schema is silent on stays unseen. What it forbids is shown, so that it can be removed.
    const showsAll = takesEntries(field) || isClosed(field);
    return Object.keys(value)
      .filter((key) => !declaredIn(field).has(key) && value[key] !== undefined)
      .map((key) => this.#member(key))
      .filter((entry) => showsAll || entry.isExposed || isForbidden(entry.declared));
  }
}

const declaredByField = new WeakMap<Field, Map<string, Field>>();

/** The properties that a field declares and allows, by name. */
export function declaredIn(field: Field): Map<string, Field> {
  let declared = declaredByField.get(field);
  if (!declared) {
    const allowed = propertiesOf(field).filter((property) => !isForbidden(property));
    declared = new Map(allowed.map((property) => [property.name, property]));
    declaredByField.set(field, declared);
  }
  return declared;
}

export const stashOf = (node: FieldNode): Stash =>
  (node.stash ??= {branches: new Map(), properties: new Map()});
