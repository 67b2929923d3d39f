import type {EnumOptionsSource, OptionList} from '../../enums/options.js';
import {fromPointer, withLeadingSlash, type Path} from '../../primitives/path.js';
import type {Field} from '../../schema/field.js';
import {createChecker, type Checker} from '../../validation/checker/checker.js';
import {toNativeForm, type Forms} from '../../validation/native-values.js';
import {FieldNode} from './field-node.js';

/** Options that are worked out from other fields, again whenever one of those changes. */
export interface DependentOptions {
  /** Each a `/pointer` from the root, or a `../sibling`. */
  dependsOn: readonly string[];
  /** A promise is of the whole list, which a value is checked against. A function is a search. */
  options(...values: unknown[]): EnumOptionsSource | PromiseLike<OptionList | undefined> | undefined;
}

/** What fields offer, by data pointer, where `*` stands for any item of a list, or by type name. */
export type ModelOptions = Readonly<Record<string, EnumOptionsSource | DependentOptions>>;

/** What a form's state depends on, beside its schema and its value. */
export interface FormSettings {
  readonly language: string;
  /** For numbers and dates. */
  readonly locale: string;
  /** What the names of the form's post start with, and so those in a server's errors. */
  readonly name?: string;
  readonly readonly?: boolean;
  readonly disabled?: boolean;
  readonly options?: ModelOptions;
}

/** All that is stored of a form as a whole. */
export interface StoredForm {
  readonly settings: FormSettings;
  /** The record last loaded or saved. */
  readonly loaded: Forms;
  /** The field that a person is working in: the one last edited, until it is left. */
  readonly editing?: FieldNode;
}

/** The stored state of one record under one schema: a tree of nodes, and a note of those that have changed. */
export class FormStore {
  readonly root: FieldNode;
  #stored: StoredForm;
  #checker = createChecker();
  /** The value as last given out or taken in, beside the JSON form that the nodes held then. */
  #forms: Forms;
  readonly #withDrafts = new Set<FieldNode>();
  #changed = new Set<FieldNode>();
  #revision = 0;

  constructor(
    readonly field: Field,
    settings: FormSettings,
    loaded: Forms,
  ) {
    this.#stored = {settings, loaded};
    this.#forms = loaded;
    this.root = new FieldNode(this, undefined, {key: '', loadedKey: '', declared: field, value: loaded.json});
  }

  get stored(): StoredForm {
    return this.#stored;
  }

  get settings(): FormSettings {
    return this.#stored.settings;
  }

  get checker(): Checker {
    return this.#checker;
  }

  /** Grows with every change. */
  get revision(): number {
    return this.#revision;
  }

  /** The value as the nodes hold it, and in its library's own types, such as zod's dates. */
  get forms(): Forms {
    const json = this.root.value;
    if (json !== this.#forms.json)
      this.#forms = {json, native: toNativeForm(this.field, json, this.#checker, this.#forms)};
    return this.#forms;
  }

  /** The fields that hold a draft of their value or their key. */
  get drafts(): FieldNode[] {
    return [...this.#withDrafts].filter(({isAttached}) => isAttached);
  }

  /** The same among the fields that have left the form, and may come back. */
  get detachedDrafts(): FieldNode[] {
    return [...this.#withDrafts].filter(({isAttached}) => !isAttached);
  }

  /** The deepest node on a path. */
  nearest(path: Path): FieldNode {
    let node = this.root;
    for (const key of path) {
      const child = (typeof node.value === 'object' || node.value === undefined) && node.child(key);
      if (!child) break;
      node = child;
    }
    return node;
  }

  /** The node at a `/pointer`, or at a `../pointer` from another; or else the nearest one that is there. */
  find(pointer: string, from = this.root): {node: FieldNode; exact: boolean} {
    const [, ups = '', rest = ''] = /^((?:\.\.\/)*)(.*)/s.exec(pointer) ?? [];
    const path = ups
      ? [...from.path.slice(0, -ups.length / '../'.length), ...fromPointer('/' + rest)]
      : fromPointer(withLeadingSlash(rest));
    const node = this.nearest(path);
    return {node, exact: node.path.length === path.length};
  }

  write(changes: Partial<StoredForm>): void {
    this.#stored = {...this.#stored, ...changes};
    this.markChanged(this.root);
  }

  /** Takes the page's own objects for the value that the nodes are about to get. */
  writeForms(forms: Forms): void {
    this.#forms = forms;
    // The page may have changed an object in place, which the checker's memory would hide.
    this.#checker = createChecker();
  }

  /** Called by a node whose stored state has been written. */
  onWrite(node: FieldNode): void {
    const {draft, keyDraft} = node.stored;
    if (draft ?? keyDraft) this.#withDrafts.add(node);
    else this.#withDrafts.delete(node);
    this.markChanged(node);
  }

  markChanged(node: FieldNode): void {
    this.#revision++;
    this.#changed.add(node);
  }

  /** Hands over the nodes that have changed since the last time. */
  takeChanged(): ReadonlySet<FieldNode> {
    const changed = this.#changed;
    this.#changed = new Set();
    return changed;
  }
}
