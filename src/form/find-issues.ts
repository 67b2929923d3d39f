import type {Path} from '../primitives/path.js';
import type {SchemaIssue} from '../validation/explain.js';
import {schemaIssues} from '../validation/schema-issues.js';
import type {FormEngine} from './engine.js';
import {hasTakenKey} from './entry-keys.js';
import type {FieldIssue} from './field-issues.js';
import type {FieldNode} from './field-node.js';
import {nodesOutsideOptions} from './field-options.js';

/** Text that cannot be read, and keys that another entry has. */
export function draftIssues({drafts}: FormEngine): FieldIssue[] {
  return [...drafts].flatMap((node): FieldIssue[] => {
    const {draft, keyDraft, path} = node;
    if (!draft && !keyDraft) drafts.delete(node);
    if (!node.isAttached) return [];
    if (draft && !draft.parsed.ok)
      return [{node, path, keyword: 'parse', params: {reason: draft.parsed.reason} as object}];
    return hasTakenKey(node) ? [{node, path, keyword: 'key', params: {}}] : [];
  });
}

export const optionIssues = (engine: FormEngine): FieldIssue[] =>
  nodesOutsideOptions(engine).map((node) => ({
    node,
    path: node.path,
    keyword: 'enum',
    params: {},
    showImmediately: true,
  }));

/** What the schema finds, less the missing properties that nobody could fill in. */
export function issuesOfSchema(engine: FormEngine, placed: readonly string[]): SchemaIssue[] {
  const {checker, field, root} = engine;
  if (root.value === null && field.kind !== 'object') return [];
  const shapeAt = (path: Path) => {
    const node = engine.nearest(path);
    return node.path.length === path.length ? node.shape : undefined;
  };
  const hasNoControl = (node: FieldNode) => node.field.scaffold === false && !placed.includes(node.pointer);
  return schemaIssues(field, root.value, checker, shapeAt).filter(
    ({path, keyword, readOnly}) =>
      !readOnly && !(keyword === 'required' && hasNoControl(engine.nearest(path))),
  );
}
