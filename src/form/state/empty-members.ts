import {tupleLength} from '../../schema/structure.js';
import type {FieldNode} from './field-node.js';

/** Whether a list or a dictionary is a property that may be absent or `null`, and that may not be empty. */
export function isAllOrNothing(node: FieldNode): boolean {
  const {parent, field, decisions, store} = node;
  if (!parent || node.isRow || decisions.length || (field.required && !field.nullable)) return false;
  if (field.kind !== 'collection' && field.kind !== 'dictionary') return false;
  const empty = field.kind === 'collection' ? [] : {};
  return (
    !!(field.minItems || field.minProperties) || field.parts.some((part) => store.checker(part, empty).length)
  );
}

/** Whether a list or a dictionary gives up its value with its last row: it was missing before, or may not be empty. */
export const goesWithLastRow = (node: FieldNode): boolean =>
  (!!node.parent && node.stored.startValue == null && !node.field.required && !node.decisions.length) ||
  isAllOrNothing(node);

/** Whether removing rows cannot get rid of a list or a dictionary: it has none, or they are a tuple's own. */
export const needsOwnRemove = (node: FieldNode): boolean =>
  node.value != null && (tupleLength(node.field) > 0 || !node.rows.length) && isAllOrNothing(node);
