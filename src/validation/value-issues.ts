import {toPointer} from '../primitives/path.js';
import type {OpenOptions, SchemaSource} from '../schema/documents/open-schema.js';
import type {Field} from '../schema/field.js';
import {readField} from '../schema/read-field.js';
import {standardOf} from '../schema/standard/standard.js';
import {fieldAt} from './field-at.js';
import type {Issue} from './issue.js';
import {reconciledMessage} from './messages/library-messages.js';
import {nestingIssueOf} from './nesting.js';
import {publicParams} from './public-params.js';
import {reconcile, type CheckedValue, type ReconciledIssue} from './reconcile.js';
import {schemaIssues} from './schema-issues.js';
import {libraryResultOf, type LibraryResult} from './standard-schema.js';

/** A value to check, with the language of the messages. */
export interface Subject extends CheckedValue {
  language: string;
}

/** The result of a Standard Schema's own `validate`, where it has one. A part that `ref` names has none. */
export const askLibrary = (
  schema: SchemaSource,
  value: unknown,
  ref: OpenOptions['ref'],
): LibraryResult | Promise<LibraryResult> | undefined =>
  !ref && standardOf(schema)?.validate && !nestingIssueOf(value) ? libraryResultOf(schema, value) : undefined;

function reconciledIssues(subject: Subject, libraryResult: LibraryResult | undefined): ReconciledIssue[] {
  const {node, json, checker} = subject;
  const issues =
    json === undefined
      ? [{path: [], keyword: 'required', params: {property: undefined}}]
      : schemaIssues(node, json, checker);
  return libraryResult ? reconcile(issues, libraryResult.issues, subject) : issues;
}

/** Every issue with a value. A library's result that is still awaited is an issue itself. */
export function issuesOf(
  subject: Subject,
  libraryResult: LibraryResult | Promise<LibraryResult> | undefined,
): Issue[] {
  const {node, json, checker, language} = subject;
  const withMessage = (issue: ReconciledIssue, field?: Field): Issue => {
    const {path, keyword, params} = issue;
    return {
      path,
      keyword,
      params: publicParams(params),
      message: reconciledMessage(issue, language, field),
    };
  };
  const limitIssue = nestingIssueOf(json);
  if (limitIssue) return [withMessage(limitIssue)];

  const isAwaited = libraryResult && 'then' in libraryResult;
  const found = reconciledIssues(subject, isAwaited ? undefined : libraryResult);
  const unique = new Map(
    found.map((issue) => {
      const {keyword, path, libraryIssue} = issue;
      return [keyword + toPointer(path) + (keyword === 'refine' ? (libraryIssue?.message ?? '') : ''), issue];
    }),
  );
  const root = json === undefined || !unique.size ? undefined : readField([node]);
  const issues = [...unique.values()].map((issue) =>
    withMessage(issue, root && fieldAt(root, json, issue.path, checker)),
  );
  if (isAwaited)
    issues.push(withMessage({path: [], keyword: 'refine', params: {cause: 'the schema has an async rule'}}));
  return issues;
}
