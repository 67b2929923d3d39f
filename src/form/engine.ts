import {equal} from '../primitives/json.js';
import {fromPointer, withLeadingSlash, type Path} from '../primitives/path.js';
import type {Field} from '../schema/field.js';
import {SchemaError} from '../schema/schema-error.js';
import {holdsMembers} from '../schema/structure.js';
import {createChecker} from '../validation/checker/checker.js';
import {toJsonForm, toNativeForm, type Forms} from '../validation/native-values.js';
import {nestingIssueOf} from '../validation/nesting.js';
import {adopt} from './adopt.js';
import {FieldNode} from './field-node.js';
import type {ModelOptions} from './field-options.js';
import type {FormValidation} from './form-validation.js';
import {initialValue} from './initial-value.js';
import {looksLikeAnswer} from './is-answer.js';
import {countFields, MAX_FIELDS} from './layout.js';

/** What a form's answers depend on, beside its schema and its value. */
export interface FormSettings {
  language: string;
  /** For numbers and dates. */
  locale: string;
  readonly?: boolean;
  disabled?: boolean;
  options?: ModelOptions;
}

/** A person's edit; `isComplete` as a pick is and a keystroke is not. */
export interface Edit {
  node: FieldNode;
  isComplete: boolean;
}

/** Called once after each action, with the nodes whose state or value has changed. */
export type EngineListener = (changed: ReadonlySet<FieldNode>, edit?: Edit) => void;

export interface LoadOptions {
  /** The value was read from JSON text, and gets its library's types. */
  isJson?: boolean;
  /** Where the value comes from, if the caller knows. */
  source?: 'answer' | 'load';
}

/** One value under one schema: a tree of nodes, and the listeners to tell of each change to it. */
export class FormEngine {
  root: FieldNode;
  checker = createChecker();
  settings: FormSettings = {language: 'en', locale: 'en'};
  /** Absent from a form that is only read. */
  validation: FormValidation | undefined;
  /** Why the value cannot be shown. It is kept whole all the same. */
  error: SchemaError | undefined;
  /** How many fields the value came to when it was loaded. */
  size = 0;
  /** Grows with every change of a node or a setting. */
  revision = 0;
  /** The value last loaded, in its JSON form. */
  baseline: unknown;
  /** The node that a person last edited, until a load or a submit. */
  lastEdited: FieldNode | undefined;
  /** The nodes that have had a draft of a value or a key. */
  readonly drafts = new Set<FieldNode>();
  readonly #listeners = new Set<EngineListener>();
  #changed = new Set<FieldNode>();
  #isReportingEdit = false;
  /** The value as last given out or taken in, beside the JSON form that the nodes held then. */
  #forms: Forms | undefined;

  constructor(
    readonly field: Field,
    /** Whether no value means a new one, with its defaults. A display shows only what it is given. */
    readonly startsNew = true,
  ) {
    this.root = this.#newRoot(undefined);
  }

  /** The value in its library's own types. The nodes hold its JSON form. */
  get value(): unknown {
    const json = this.root.value;
    if (!this.error && json !== this.#forms?.json)
      this.#forms = {json, native: toNativeForm(this.field, json, this.checker, this.#forms)};
    return this.#forms?.native;
  }

  /** Whether the value differs from the one last loaded, or holds text that it could not take. */
  get dirty(): boolean {
    const holdsText = (node: FieldNode) =>
      (node.draft?.parsed.ok === false || !!node.keyDraft) && node.isAttached;
    return !this.error && (!equal(this.root.value, this.baseline) || [...this.drafts].some(holdsText));
  }

  /** Tells whether that changed any. An equal copy of the options, as a framework makes on each render, does not. */
  configure(settings: FormSettings): boolean {
    if (equal(settings, this.settings)) return false;
    this.settings = settings;
    this.revision++;
    return true;
  }

  /** Takes a value from outside, and tells what it took it for, unless nothing changed. With none, it starts a new one. */
  load(given: unknown, {isJson = false, source}: LoadOptions = {}): LoadOptions['source'] {
    if (given === this.value && given !== undefined) return undefined;
    const {forms, limit} = this.#read(given, isJson);
    // A date and its text have one JSON form, and are not one value.
    const isSame =
      !limit && !this.error && !this.root.differsFrom(forms.json) && equal(forms.native, this.value);
    if (isSame) return source === 'answer' ? undefined : this.#takeAsSaved();

    const origin = limit ? 'load' : (source ?? this.#sourceOf(forms.json));
    this.#forms = forms;
    // The value may have been changed in place, which the checker's memory would hide.
    this.checker = createChecker();
    if (origin === 'load') {
      this.baseline = forms.json;
      this.lastEdited = undefined;
    }
    if (!limit) adopt(this.root, forms.json, origin);
    this.size = limit ? 0 : countFields(this.root);
    const cause = this.size > MAX_FIELDS ? 'it has more than 50,000 fields' : limit;
    this.error = cause ? new SchemaError(`The value cannot be shown: ${cause}.`) : undefined;
    if (cause) this.#clear();
    this.revision++;
    return origin;
  }

  /** Starts again from a value, with no draft, error or choice left over. */
  reset(value: unknown, isJson?: boolean): 'load' {
    this.#clear();
    this.#forms = this.error = undefined;
    this.validation?.clear();
    this.load(value, {isJson, source: 'load'});
    return 'load';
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

  subscribe(listener: EngineListener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  unsubscribeAll(): void {
    this.#listeners.clear();
  }

  markChanged(node: FieldNode): void {
    this.revision++;
    this.#changed.add(node);
  }

  /** Brings the issues up to date, and hands over the nodes that have changed. No listener is told. */
  refresh(edited?: FieldNode): ReadonlySet<FieldNode> {
    this.validation?.update(edited);
    const changed = this.#changed;
    this.#changed = new Set();
    return changed;
  }

  /** Ends an action, and tells the listeners. */
  commit(edit?: Edit): void {
    if (edit) this.lastEdited = edit.node;
    const changed = this.refresh(edit?.node);
    const wasReporting = this.#isReportingEdit;
    this.#isReportingEdit ||= !!edit;
    try {
      for (const listener of [...this.#listeners]) listener(changed, edit);
    } finally {
      this.#isReportingEdit = wasReporting;
    }
  }

  #newRoot(value: unknown): FieldNode {
    return new FieldNode(this, undefined, '', this.field, value);
  }

  #clear(): void {
    this.root = this.#newRoot(undefined);
    this.size = 0;
    this.lastEdited = undefined;
    this.drafts.clear();
  }

  /** A given value in both its forms, or the limit that it is past. */
  #read(given: unknown, isJson: boolean): {forms: Forms; limit?: string} {
    const {field} = this;
    // Frameworks write `null` or `''` for no value.
    const isNone =
      given === undefined ||
      (given === null && holdsMembers(field)) ||
      (given === '' && field.kind !== 'string');
    const start = isNone ? ((this.startsNew ? initialValue(field) : null) ?? null) : given;
    const limit = nestingIssueOf(start)?.params.cause;
    if (limit) return {forms: {json: start, native: start}, limit};
    const native = isNone || isJson ? toNativeForm(field, start, createChecker()) : start;
    return {forms: {json: toJsonForm(field, native, createChecker(), this.root.value), native}};
  }

  /** A copy of the value that comes after a submit is the saved record. After an edit it is only a framework's echo. */
  #takeAsSaved(): 'load' | undefined {
    if (this.lastEdited || this.validation?.isRefused || equal(this.baseline, this.root.value))
      return undefined;
    this.baseline = this.root.value;
    return 'load';
  }

  /** A value that a listener sets on hearing of an edit answers it. A later one is judged by what it holds. */
  #sourceOf(json: unknown): 'answer' | 'load' {
    if (this.#isReportingEdit) return 'answer';
    const edited = this.lastEdited;
    const isAnswer =
      edited && !equal(json, this.baseline) && looksLikeAnswer(this.root.value, json, edited.path);
    return isAnswer ? 'answer' : 'load';
  }
}
