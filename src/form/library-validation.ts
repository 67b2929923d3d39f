import {standardOf} from '../schema/standard/standard.js';
import type {SchemaIssue} from '../validation/explain.js';
import {issueKey, overlayTest, reconcile, type ReconciledIssue} from '../validation/reconcile.js';
import {standardIssues, type LibraryIssue} from '../validation/standard-schema.js';
import type {FormEngine} from './engine.js';
import {ValidatorRuns, type Validator} from './validator-runs.js';

/** An issue that the library's awaited answer may yet overrule. */
export type ProvisionalIssue = ReconciledIssue & {isUnconfirmed?: boolean};

/** Asks a Standard Schema's library about a form's value. While an answer is awaited, the last one holds. */
export class LibraryValidation {
  readonly #runs = new ValidatorRuns();
  #asked: {schema: unknown; validator: Validator} | undefined;
  /** What became of each issue of the JSON Schema. Nothing stands for one that the library overruled. */
  #last = new Map<string, ReconciledIssue | undefined>();

  constructor(onAnswer: () => void) {
    this.#runs.onAnswer = onAnswer;
  }

  get isPending(): boolean {
    return this.#runs.isPending;
  }

  /** The issues that stand, of those that the JSON Schema has found, with the library's own. */
  apply(
    {value, root, field, checker, settings}: FormEngine,
    schema: unknown,
    issues: SchemaIssue[],
  ): ProvisionalIssue[] {
    if (!standardOf(schema)?.validate) this.#asked = undefined;
    else if (this.#asked?.schema !== schema)
      this.#asked = {schema, validator: (given) => standardIssues(schema, given)};
    const answer = this.#runs.update(this.#asked ? [this.#asked.validator] : [], value, settings.language);
    if (!this.#asked) return issues;
    if (this.isPending)
      return issues.flatMap((issue) => {
        if (issue.isProvided) return issue;
        const key = issueKey(issue);
        return this.#last.has(key) ? (this.#last.get(key) ?? []) : {...issue, isUnconfirmed: true};
      });

    const [node] = field.parts;
    const isAdded = node ? overlayTest(node, root.value, checker) : () => false;
    const {upheld, refinements} = reconcile(issues, answer as LibraryIssue[], isAdded);
    this.#last = new Map(issues.map((issue) => [issueKey(issue), undefined]));
    for (const issue of upheld) this.#last.set(issueKey(issue), issue);
    return [...upheld, ...refinements];
  }
}
