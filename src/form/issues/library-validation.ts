import {standardOf} from '../../schema/standard/standard.js';
import type {SchemaIssue} from '../../validation/explain.js';
import {issueKey, reconcile, type ReconciledIssue} from '../../validation/reconcile.js';
import {libraryResultOf, type LibraryIssue, type LibraryResult} from '../../validation/standard-schema.js';
import type {FormStore} from '../state/store.js';
import {ValidatorRuns} from './validator-runs.js';
import type {Validator} from './validator.js';

/** An issue that the library's pending result may yet overrule is unconfirmed. */
export type ProvisionalIssue = ReconciledIssue & {isUnconfirmed?: boolean};

/** Asks a Standard Schema's library about a form's value. While a result is pending, the last one holds. */
export class LibraryValidation {
  readonly runs: ValidatorRuns;
  /** The library's latest result. */
  result: LibraryResult | undefined;
  #schema: unknown;
  #validators: Validator<never>[] = [];
  /** What became of each issue of the JSON Schema. Nothing stands for one that the library overruled. */
  #verdicts = new Map<string, ReconciledIssue | undefined>();

  constructor(onResult: () => void) {
    this.runs = new ValidatorRuns(onResult);
  }

  /** Sets the schema as it was given. `isRender` is as for a form's validators. */
  use(schema: unknown, isRender?: boolean): void {
    if (schema === this.#schema) return;
    this.#schema = schema;
    const ask: Validator<never> = (value, {signal}) => {
      const keep = (result: LibraryResult) => {
        if (!signal.aborted) this.result = result;
        return result.issues;
      };
      const result = libraryResultOf(schema, value);
      if (!('then' in result)) return keep(result);
      return result.then((later) => {
        if ('error' in later) throw later.error;
        return keep(later);
      });
    };
    this.#validators = standardOf(schema)?.validate ? [ask] : [];
    if (!this.#validators.length) this.result = undefined;
    if (isRender) this.runs.replaceQuietly(this.#validators);
  }

  /** The issues that stand, of those that the JSON Schema has found, with the library's own. */
  apply(store: FormStore, issues: SchemaIssue[]): ProvisionalIssue[] {
    const found = this.runs.update(this.#validators, store);
    const [node] = store.field.parts;
    if (!this.#validators.length || !node) return issues;
    if (this.runs.isPending || this.runs.hasRejection) {
      const failures = this.runs.hasRejection ? found : [];
      return [
        ...issues.flatMap((issue) => this.#lastVerdictOn(issue)),
        ...failures.map(({params = {}}) => ({path: [], keyword: 'validator', params})),
      ];
    }

    const standing = reconcile(issues, found as LibraryIssue[], {
      node,
      json: store.root.value,
      checker: store.checker,
    });
    this.#verdicts = new Map(issues.map((issue) => [issueKey(issue), undefined]));
    for (const issue of standing) this.#verdicts.set(issueKey(issue), issue);
    return standing;
  }

  clear(): void {
    this.runs.clear();
    this.#verdicts.clear();
  }

  #lastVerdictOn(issue: SchemaIssue): ProvisionalIssue | [] {
    if (issue.isProvided) return issue;
    const key = issueKey(issue);
    return this.#verdicts.has(key) ? (this.#verdicts.get(key) ?? []) : {...issue, isUnconfirmed: true};
  }
}
