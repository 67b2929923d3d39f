import {equal} from '../../primitives/json.js';
import type {Issue} from '../../validation/issue.js';
import type {LibraryResult} from '../../validation/standard-schema.js';
import type {FieldNode} from '../state/field-node.js';
import type {SentRecord} from '../state/sent-record.js';
import type {FormStore} from '../state/store.js';
import type {FieldIssue} from './field-issue.js';
import {draftIssues, issuesOfSchema} from './find-issues.js';
import {LibraryValidation} from './library-validation.js';
import {handOut} from './node-issues.js';
import {OptionChecks} from './option-checks.js';
import {placeIssue, placeValidatorIssue} from './place-issue.js';
import {ServerIssues} from './server-issues.js';
import {ValidatorRuns} from './validator-runs.js';
import type {Validator, ValidatorIssue} from './validator.js';

/** What a form is checked by, beside its JSON Schema. */
export interface Rules {
  validators?: readonly Validator<never>[];
  /** The schema as it was given, whose own `validate` has the last word if it has one. */
  schema?: unknown;
  /** The pointers of unscaffolded properties that the page gives a control all the same. */
  placed?: readonly string[];
  /** An element's check of what its server would misread. It is asked on every check, and again when `inputs` change. */
  post?: {inputs: readonly unknown[]; issues(store: FormStore): ValidatorIssue[]};
}

/** Text that cannot be read is the whole story of its field, and a refinement repeats what the schema says. */
const isRedundant = (issue: FieldIssue, others: readonly FieldIssue[]) =>
  others[0]?.keyword === 'parse' ||
  (issue.keyword === 'refine' && !others.every(({isFromServer}) => isFromServer)) ||
  others.some(
    ({keyword, path, message, isFromServer}) =>
      !isFromServer && keyword === issue.keyword && message === issue.message && equal(path, issue.path),
  );

/** Derives a form's issues from its store, and hands each to its node. It writes nothing to the store. */
export class FormValidation {
  #issues: readonly FieldIssue[] = [];
  #revision = 0;
  #rules: Rules = {};
  readonly #validators: ValidatorRuns;
  readonly #library: LibraryValidation;
  readonly #options: OptionChecks;
  readonly #server = new ServerIssues();
  /** The fields that a pending result is about, with the groups around them. */
  #pendingNodes = new Set<FieldNode>();
  /** The store that the issues were found in, as it was then. Nothing when they have to be found again. */
  #checked: {store: FormStore; revision: number} | undefined;

  /** `onResult` is called when a pending result has come. */
  constructor(onResult: () => void) {
    const recheck = () => {
      this.#checked = undefined;
      onResult();
    };
    this.#validators = new ValidatorRuns(recheck);
    this.#library = new LibraryValidation(recheck);
    this.#options = new OptionChecks(recheck);
  }

  get issues(): readonly FieldIssue[] {
    return this.#issues;
  }

  /** Grows when the issues change. */
  get revision(): number {
    return this.#revision;
  }

  get blockingIssues(): FieldIssue[] {
    return this.#issues.filter(({nonBlocking}) => !nonBlocking);
  }

  get pending(): boolean {
    return (
      this.#validators.isPending || this.#library.runs.isPending || this.#options.pendingNodes.length > 0
    );
  }

  /** What a Standard Schema's library made of the value. */
  get libraryResult(): LibraryResult | undefined {
    return this.#library.result;
  }

  isPendingAt(node: FieldNode): boolean {
    return this.#pendingNodes.has(node);
  }

  /**
   * Changes some of the rules, and tells whether they differ. `isRender` says that a component has only rendered again,
   * so that its new async functions need not be called now.
   */
  configure(changes: Rules, isRender?: boolean): boolean {
    const last = this.#rules;
    const rules = {...last, ...changes};
    const gistOf = ({validators = [], placed = [], post}: Rules) => [validators, placed, post?.inputs];
    if (rules.schema === last.schema && equal(gistOf(rules), gistOf(last))) return false;
    // The page may change its list in place, and set it again.
    this.#rules = {...rules, validators: [...(rules.validators ?? [])]};
    if (isRender) this.#validators.replaceQuietly(rules.validators ?? []);
    this.#library.use(rules.schema, isRender);
    this.#checked = undefined;
    return true;
  }

  /** Replaces the server's errors, and tells whether that changed any. */
  setServerIssues(store: FormStore, issues: readonly Issue[], sent?: SentRecord): boolean {
    this.#checked = undefined;
    return this.#server.set(store, issues, sent);
  }

  /** The form is about to be sent, so no validator may be put off any longer. */
  flush(store: FormStore): void {
    this.#validators.flush(store);
    this.#library.runs.flush(store);
    this.#options.flush(store);
    this.#checked = undefined;
  }

  /** The form has been sent again. */
  noteSent(): void {
    this.#server.dropUneditable();
    this.#checked = undefined;
  }

  /** The same record has a new schema. */
  moveTo(store: FormStore): void {
    this.#server.moveTo(store);
  }

  /** Forgets all that was found of the last record. */
  clear(store: FormStore): void {
    this.#validators.clear();
    this.#library.clear();
    this.#server.set(store, []);
  }

  /** Finds the issues of a store as it is now. Only what has changed since the last time costs anything. */
  check(store: FormStore): void {
    if (this.#checked?.store === store && this.#checked.revision === store.revision) return;
    this.#handOut(this.#find(store));
    this.#notePending(store);
    this.#checked = {store, revision: store.revision};
  }

  #find(store: FormStore): FieldIssue[] {
    const {validators = [], placed = [], post} = this.#rules;
    const fromValidators = [...this.#validators.update(validators, store), ...(post?.issues(store) ?? [])];
    return [
      ...draftIssues(store),
      ...this.#options.update(store),
      ...this.#server.current(),
      ...this.#library.apply(store, issuesOfSchema(store, placed)).map((issue) => placeIssue(store, issue)),
      ...fromValidators.map((issue) => placeValidatorIssue(store, issue)),
    ];
  }

  #handOut(found: readonly FieldIssue[]): void {
    const byNode = new Map<FieldNode, FieldIssue[]>();
    for (const issue of found) {
      const others = byNode.get(issue.node);
      if (!others) byNode.set(issue.node, [issue]);
      else if (!isRedundant(issue, others)) others.push(issue);
    }
    for (const node of new Set([...this.#issues.map((issue) => issue.node), ...byNode.keys()]))
      if (handOut(node, byNode.get(node))) this.#revision++;
    this.#issues = [...byNode.values()].flat();
  }

  #notePending(store: FormStore): void {
    const before = this.#pendingNodes;
    const now = new Set([
      ...this.#validators.pendingNodes(store),
      ...this.#library.runs.pendingNodes(store),
      ...this.#options.pendingNodes,
    ]);
    for (const {parent} of now) if (parent) now.add(parent);
    this.#pendingNodes = now;
    for (const node of [...before, ...now]) if (before.has(node) !== now.has(node)) node.markStatusChanged();
  }
}
