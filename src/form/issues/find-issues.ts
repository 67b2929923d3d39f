import type {Path} from '../../primitives/path.js';
import type {SchemaIssue} from '../../validation/explain.js';
import {schemaIssues} from '../../validation/schema-issues.js';
import type {FieldNode} from '../state/field-node.js';
import {isKeyTaken} from '../state/taken-keys.js';
import type {FormStore} from '../state/store.js';
import type {FieldIssue} from './field-issue.js';

/** Text that cannot be read, and keys that another entry has. */
export function draftIssues({drafts}: FormStore): FieldIssue[] {
  return drafts.flatMap((node): FieldIssue[] => {
    const {stored, path, parent} = node;
    const {draft, keyDraft} = stored;
    if (draft && !draft.parsed.ok)
      return [{node, path, keyword: 'parse', params: {reason: draft.parsed.reason} as object}];
    return keyDraft && parent && isKeyTaken(parent, keyDraft.text)
      ? [{node, path, keyword: 'key', params: {}}]
      : [];
  });
}

/** What the schema finds, less the missing properties that nobody could fill in. */
export function issuesOfSchema(store: FormStore, placed: readonly string[]): SchemaIssue[] {
  const {checker, field, root} = store;
  const isBlank = root.value === null && field.kind !== 'object';
  if (isBlank && !field.error) return [];
  const shapeAt = (path: Path) => {
    const node = store.nearest(path);
    return node.path.length === path.length ? node.shape : undefined;
  };
  const hasNoControl = (node: FieldNode) => node.field.scaffold === false && !placed.includes(node.pointer);
  return schemaIssues(field, root.value, checker, shapeAt).filter(({path, keyword, params, readOnly}) =>
    isBlank ? params.cause : !readOnly && !(keyword === 'required' && hasNoControl(store.nearest(path))),
  );
}
