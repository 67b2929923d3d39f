import {equal, isObject, own} from '../../primitives/json.js';
import {tagIn} from '../../schema/unions/branches.js';
import {fitsKind} from '../../schema/fits-kind.js';
import {holdsMembers, propertyField} from '../../schema/structure.js';
import {withBranch} from '../../validation/shape/picks.js';
import {isMismatch} from '../../validation/shape/rank-branches.js';
import {isSameShape, type Decision} from '../../validation/shape/shape.js';
import {declaredIn} from '../state/declared-properties.js';
import type {FieldNode} from '../state/field-node.js';
import type {StoredField} from '../state/stored-field.js';
import {MAX_FIELDS} from '../state/too-many-rows.js';
import {matchRows} from './match-rows.js';

/**
 * Who gives a value. A `person` edits through a control, and the `page` edits with `setValue`. A `load` may be another
 * record, so it keeps nothing that could bring the last record's data back.
 */
export type Origin = 'person' | 'page' | 'load';

/** Whether a value differs from a node's own, even where the page has changed that one in place. */
export function differsFrom(node: FieldNode, value: unknown): boolean {
  const {madeRows} = node;
  return (
    !equal(node.value, value) ||
    (Array.isArray(value) && !!madeRows && madeRows.length !== value.length) ||
    node.madeChildren.some((child) => !child.stored.hidden && differsFrom(child, own(value, child.key)))
  );
}

/** Whether the page's new value belongs to another branch than the one in use: by its type, its tag or a new property. */
function leavesBranch(node: FieldNode, {chosen, branches, tagName}: Decision, value: unknown): boolean {
  if (!chosen || value == null) return true;
  if (!fitsKind(chosen.field, value) || node.store.checker(chosen.node, value).some(isMismatch)) return true;
  if (tagName !== undefined) return !equal(own(value, tagName), tagIn(chosen, tagName));
  const isAnothers = (name: string) =>
    !propertyField(node.field, name) && branches.some(({field}) => propertyField(field, name));
  return (
    isObject(value) &&
    Object.keys(value).some((name) => own(node.value, name) === undefined && isAnothers(name))
  );
}

/** What changes in a node's stored state, beside its value, when that is replaced by a different one. */
function changesFor(node: FieldNode, value: unknown, origin: Origin): Partial<StoredField> {
  if (origin === 'person') return {};
  if (origin === 'load' || !node.stored.isEdited)
    return {startValue: value, startField: undefined, picks: undefined, errorsVisible: false};
  const left = node.decisions.filter((decision) => leavesBranch(node, decision, value));
  return {picks: left.reduce((picks, {id}) => picks && withBranch(picks, id, undefined), node.shape.picks)};
}

/** Forgets all that was removed, left or typed in vain. Only the text that a person is still typing stays. */
function forgetEdits(node: FieldNode): void {
  const {draft, keyDraft, removals, touched, key, value} = node.stored;
  const keptDraft = draft?.wasLeft ? undefined : draft;
  node.writeQuietly({
    loadedKey: key,
    startValue: value,
    draft: keptDraft,
    keyDraft: undefined,
    keyOrder: undefined,
    isEdited: false,
    touched: false,
    leftBranches: undefined,
    arrival: undefined,
    leftProperties: undefined,
    removals: undefined,
  });
  if (draft !== keptDraft || keyDraft || removals) node.markChanged();
  if (touched) node.markStatusChanged();
}

/** Gives a list a node for each of its new items. */
function fitRows(
  node: FieldNode,
  rows: readonly FieldNode[],
  items: readonly unknown[],
  origin: Origin,
): void {
  if (items.length > MAX_FIELDS) return node.writeRows(undefined);
  const kept = origin === 'page' ? matchRows(rows, items) : rows;
  const fitted = Array.from(items, (item, index) => kept[index] ?? node.newChild(index, item));
  fitted.forEach((row, key) => row.key === key || row.write({key}));
  node.writeRows(fitted);
}

/** Whether the new value has a property again that an edit had hidden. The new one then counts. */
const isBack = ({value, field}: FieldNode, {key}: FieldNode): boolean =>
  own(value, key) !== undefined || declaredIn(field).has(`${key}`);

/**
 * Gives a node a whole new value, and its members theirs. The parts that are the same keep their text, errors and
 * branches. `except` is a member that keeps all that it has.
 */
export function replaceValue(node: FieldNode, value: unknown, origin: Origin, except?: FieldNode): void {
  const {shape, value: before} = node;
  const isChanged = differsFrom(node, value);
  // A node takes the value that it is made with for its start value, so these must be made before the edit.
  if (isChanged && origin === 'person' && holdsMembers(node.field)) void [node.properties, node.rows];
  // The rows of the loaded record have to be known, in order to follow them through the page's edit.
  const rows = isChanged && origin === 'page' ? node.rows : node.madeRows;

  if (isChanged) node.write({value, draft: undefined, ...changesFor(node, value, origin)});
  else if (value !== before) node.writeQuietly({value});
  if (origin === 'load') forgetEdits(node);

  // Items are found by position and properties by name, so the nodes of one are no use to the other.
  if (Array.isArray(value) !== Array.isArray(before)) {
    node.writeMembers(undefined);
    node.writeRows(undefined);
  } else if (Array.isArray(value)) {
    if (rows && isChanged) fitRows(node, rows, value, origin);
  } else if (isChanged || !isSameShape(shape, node.shape)) {
    node.writeRows(undefined);
  }
  replaceMembers(node, origin, except);
}

/** Gives the nodes of a value's members their parts of it, and the fields that its shape has for them. */
export function replaceMembers(node: FieldNode, origin: Origin, except?: FieldNode): void {
  for (const child of node.madeChildren) {
    if (child === except) continue;
    if (!child.stored.hidden) {
      const declared = node.fieldOf(child.key);
      if (declared !== child.declared) child.write({declared});
      replaceValue(child, own(node.value, child.key), origin);
    } else if (origin === 'load' || (origin === 'page' && isBack(node, child))) {
      node.writeMember(`${child.key}`, undefined);
    }
  }
}
