import type {Field} from '../schema/field.js';
import {isWaived} from '../schema/provided-rules.js';
import {readField} from '../schema/read-field.js';
import type {SchemaNode} from '../schema/documents/schema-node.js';
import type {Checker} from './checker/checker.js';
import {explain, type SchemaIssue, type ShownShape} from './explain.js';
import {fieldAt} from './field-at.js';
import {providedIssues} from './provided-issues.js';

/**
 * The issues of a value: those with its schema's keywords, less the ones that providers waived, and those with the
 * providers' own rules. An editor passes `shown`, so that the branches which a person chose are the ones checked.
 */
export function schemaIssues(
  root: Field | SchemaNode,
  value: unknown,
  checker: Checker,
  shown?: ShownShape,
): SchemaIssue[] {
  const schema = 'parts' in root ? root.parts[0] : root;
  if (!schema) return [];
  const issues = explain(checker(schema, value), shown);
  if (!schema.registry.providers.length && !schema.registry.hasCurrencyProperty) return issues;

  const field = 'parts' in root ? root : readField([root]);
  const kept = issues.flatMap((issue) => {
    const isRepeatedRow = issue.keyword === 'uniqueItems';
    const path = isRepeatedRow ? issue.path.slice(0, -1) : issue.path;
    const ruled = shown?.(path)?.field ?? fieldAt(field, value, path, checker);
    if (isWaived(ruled, issue.keyword)) return [];
    return isRepeatedRow ? {...issue, owner: ruled} : issue;
  });
  const provided = providedIssues(field, value, checker, shown);
  // An editor shows only a field's first issue, and there a provider's rule comes first.
  return shown ? [...provided, ...kept] : [...kept, ...provided];
}
