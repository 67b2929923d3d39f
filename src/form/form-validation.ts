import {readAnswer} from '../binding/lazy-answers.js';
import {readServerErrors} from '../binding/server-errors.js';
import {equal} from '../primitives/json.js';
import {isEditable} from '../schema/structure.js';
import type {Issue} from '../validation/issue.js';
import type {FormEngine} from './engine.js';
import {inFormOrder, showErrors, visibleIssue, type FieldIssue} from './field-issues.js';
import type {FieldNode} from './field-node.js';
import {draftIssues, issuesOfSchema, optionIssues} from './find-issues.js';
import {LibraryValidation} from './library-validation.js';
import {nodeWithControl, placeIssue, placeValidatorIssue} from './place-issue.js';
import {ValidatorRuns, type Validator} from './validator-runs.js';

/** What a form is checked by, beside its JSON Schema. */
export interface Rules {
  validators?: readonly Validator<never>[];
  /** The schema as it was given, whose own `validate` has the last word if it has one. */
  schema?: unknown;
  /** The pointers of unscaffolded properties that the page gives a control all the same. */
  placed?: readonly string[];
}

const gistOf = (issues: readonly FieldIssue[]) =>
  issues.map(({keyword, params, message, libraryIssue, showImmediately}) => [
    keyword,
    params,
    message,
    libraryIssue?.message,
    showImmediately,
  ]);

/** Text that cannot be read is the whole story of its field, and a refinement repeats what the schema says. */
const isRedundant = (issue: FieldIssue, others: readonly FieldIssue[]) =>
  others[0]?.keyword === 'parse' ||
  issue.keyword === 'refine' ||
  others.some(
    ({keyword, path, message}) =>
      keyword === issue.keyword && message === issue.message && equal(path, issue.path),
  );

/** Finds all that is wrong with a form, hands each issue to its node, and decides when it is visible. */
export class FormValidation {
  issues: FieldIssue[] = [];
  /** A submit has failed, and its errors are not all put right yet. */
  hasFailed = false;
  readonly #engine: FormEngine;
  readonly #validators: ValidatorRuns;
  readonly #library = new LibraryValidation(() => this.#onAnswer());
  #rules: Rules = {};
  /** Each stays until the value that it was made about changes. */
  #serverIssues: (FieldIssue & {value: unknown})[] = [];
  /** The engine's revision when the issues were found. */
  #checkedAt: number | undefined;
  #waiting: (() => void)[] = [];

  /** `previous` is the validation of the same form under another schema, whose answers and errors still hold. */
  constructor(engine: FormEngine, previous?: FormValidation) {
    this.#engine = engine;
    this.#validators = previous ? previous.#validators : new ValidatorRuns();
    this.#validators.onAnswer = () => this.#onAnswer();
    if (!previous) return;
    this.hasFailed = previous.hasFailed;
    this.#rules = previous.#rules;
    this.#waiting = previous.#waiting.splice(0);
    this.#pinServerIssues(previous.issues.filter(({isFromServer}) => isFromServer) as Issue[]);
  }

  /** Whether a validator's answer is awaited. */
  get pending(): boolean {
    return this.#validators.isPending || this.#library.isPending;
  }

  get blockingIssues(): FieldIssue[] {
    return this.issues.filter(({nonBlocking}) => !nonBlocking);
  }

  /** Whether the form as a whole has been refused, by a failed submit or by a server. */
  get isRefused(): boolean {
    return this.hasFailed || this.issues.some(({isFromServer}) => isFromServer);
  }

  configure({validators = [], schema, placed = []}: Rules): void {
    const last = this.#rules;
    const isSame = schema === last.schema && equal(placed, last.placed) && equal(validators, last.validators);
    this.#rules = {validators: [...validators], schema, placed};
    if (!isSame) this.#checkedAt = undefined;
  }

  /**
   * Reads a server's answer, and gives its issues; or `undefined` for a shape whose code has yet to be loaded. `prefix` is
   * what the names of the post started with.
   */
  setServerErrors(answer: unknown, prefix?: string): Issue[] | undefined {
    const {field, root} = this.#engine;
    const issues = readServerErrors(answer, field, root.value, prefix, readAnswer);
    this.#pinServerIssues(issues ?? []);
    return issues;
  }

  /** The form is being sent. A server's issues that no edit clears end here, and so does the last edit. */
  submitted(): void {
    this.#serverIssues = this.#serverIssues.filter(({nonBlocking}) => !nonBlocking);
    this.#checkedAt = this.#engine.lastEdited = undefined;
  }

  clear(): void {
    this.#serverIssues = [];
    this.hasFailed = false;
    this.#checkedAt = undefined;
  }

  /** Checks the form as it is now. Only what has changed since the last time costs anything. */
  update(edited?: FieldNode): void {
    const engine = this.#engine;
    if (this.#checkedAt === engine.revision) return;
    // A visible error stays so until it is put right. A new one waits until the field is left.
    if (edited && !visibleIssue(edited)) edited.errorsVisible = false;
    this.#handOut(this.#find());
    if (edited && !edited.issues.length) edited.errorsVisible = false;
    this.#checkedAt = engine.revision;
    if (this.pending) return;
    this.hasFailed &&= this.issues.some(({node}) => visibleIssue(node));
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  /** Resolves when no answer is awaited. */
  async answered(): Promise<void> {
    if (this.pending) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  /** Makes the blocking issues visible, all or those within a node, and returns them in the form's order. */
  show(within?: FieldNode): FieldIssue[] {
    const issues = this.blockingIssues.filter(
      ({node}) => !within || node === within || within.contains(node),
    );
    for (const {node} of issues) showErrors(node);
    if (!within) this.hasFailed = issues.length > 0 || this.pending;
    return inFormOrder(issues);
  }

  #onAnswer(): void {
    const {hasFailed} = this;
    this.#checkedAt = undefined;
    this.update();
    if (hasFailed) this.show();
    this.#engine.commit();
  }

  #pinServerIssues(issues: readonly Issue[]): void {
    this.#serverIssues = issues.map((issue) => {
      const node = nodeWithControl(this.#engine, issue.path);
      const nonBlocking = !node.parent || !isEditable(node.field);
      return {...issue, node, value: node.value, showImmediately: true, isFromServer: true, nonBlocking};
    });
    this.#checkedAt = undefined;
  }

  #find(): FieldIssue[] {
    const engine = this.#engine;
    const {validators = [], schema, placed = []} = this.#rules;
    const {value, error, settings} = engine;
    const fromValidators = this.#validators.update(error ? [] : validators, value, settings.language);
    this.#serverIssues = this.#serverIssues.filter(
      ({node, value: then}) => node.isAttached && (!node.parent || equal(node.value, then)),
    );
    return [
      ...draftIssues(engine),
      ...optionIssues(engine),
      ...this.#serverIssues.map((issue) => ({...issue, path: issue.node.path})),
      ...this.#library
        .apply(engine, error ? undefined : schema, issuesOfSchema(engine, placed))
        .map((issue) => placeIssue(engine, issue)),
      ...fromValidators.map((issue) => placeValidatorIssue(engine, issue)),
    ];
  }

  #handOut(found: readonly FieldIssue[]): void {
    const byNode = new Map<FieldNode, FieldIssue[]>();
    for (const issue of found) {
      const others = byNode.get(issue.node);
      if (!others) byNode.set(issue.node, [issue]);
      else if (!isRedundant(issue, others)) others.push(issue);
    }
    for (const node of new Set([...this.issues.map((issue) => issue.node), ...byNode.keys()])) {
      const issues = byNode.get(node) ?? [];
      if (!equal(gistOf(issues), gistOf(node.issues))) {
        node.invalidate();
        node.invalidateErrors();
      }
      node.issues = issues;
    }
    this.issues = [...byNode.values()].flat();
  }
}
