import {equal, isEmpty} from '../../primitives/json.js';
import {holdsMembers, isForbidden, itemField, takesEntries, tupleLength} from '../../schema/structure.js';
import {issuesOfNode, visibleIssue} from '../issues/node-issues.js';
import {needsOwnRemove} from '../state/empty-members.js';
import type {FieldNode} from '../state/field-node.js';
import {track} from '../state/reads.js';
import {isCollapsed} from '../state/shown-members.js';
import {convertedValue} from '../text/value-text.js';

/** What a person can do with a field. An action that is absent is not offered; one that is `false` is not possible now. */
export interface FieldActions {
  /** `add()` adds an item or an entry. */
  add?: boolean;
  /** `add()` makes an absent object present. */
  create?: boolean;
  /** `removeSelf()` takes this row or property out. */
  removeSelf?: boolean;
  /** The list's `move()` can take this item up, or down. */
  moveUp?: boolean;
  moveDown?: boolean;
  /** `convert()` gives a value the type that the schema asks for, as it makes a number of "12". */
  convert?: boolean;
}

/** Keywords that are met by taking a property out, and by no value of it. */
const UNWANTED = ['not', 'oneOf', 'anyOf', 'propertyNames', 'additionalProperties', 'unevaluatedProperties'];

/** Whether emptying a property's control takes it out of its object. A switch has no empty state. */
const canBeEmptied = ({field, stored: {startValue}}: FieldNode): boolean =>
  !field.nullable &&
  startValue !== null &&
  startValue !== '' &&
  ['string', 'number', 'integer', 'enum'].includes(field.kind);

/** The keywords of the errors that a node shows about its own value. */
const visibleKeywords = (node: FieldNode): string[] =>
  visibleIssue(node)
    ? issuesOfNode(node)
        .filter(({path}) => equal(path, node.path))
        .map(({keyword}) => keyword)
    : [];

/** Whether a property shows an error that only its absence puts right, and no use of its own control can. */
export function hasToGo(node: FieldNode): boolean {
  const {parent, field, value} = node;
  if (!parent || value === undefined || field.required || canBeEmptied(node)) return false;
  if (parent.field.maxProperties !== undefined) track(parent, 'state');
  // Servers write `null` or `""` for a property that the schema only allows to be absent.
  return (
    visibleKeywords(node).some((keyword) => isEmpty(value) || UNWANTED.includes(keyword)) ||
    visibleKeywords(parent).includes('maxProperties')
  );
}

/** What can be done with a row's place in its list or dictionary. */
export function rowActions({key, parent: list}: FieldNode): FieldActions {
  if (typeof key === 'string' || !list) return {removeSelf: true};
  const last = list.rows.length - 1;
  const fixed = tupleLength(list.field);
  // A tuple's positions keep their places, and go only from the end.
  if (key < fixed) return key === last && last >= (list.field.minItems ?? 0) ? {removeSelf: true} : {};
  return {removeSelf: true, moveUp: key > fixed, moveDown: key < last};
}

function propertyActions(node: FieldNode): FieldActions {
  const {field, value, decisions} = node;
  const isPlainObject = field.kind === 'object' && !decisions.length;
  if (
    hasToGo(node) ||
    needsOwnRemove(node) ||
    (isPlainObject && value != null && (!field.required || field.nullable))
  )
    return {removeSelf: true};
  const isMissing =
    value == null && (isPlainObject || field.kind === 'null') && visibleKeywords(node).length > 0;
  return isMissing ? {create: true} : {};
}

/** Whether a list or a dictionary offers a new row, and has room for one. */
function canAddRow({field, rows, value, decisions}: FieldNode): boolean | undefined {
  if (field.kind === 'collection') {
    const hasRoom = rows.length < (field.maxItems ?? Infinity) && !isForbidden(itemField(field, rows.length));
    return hasRoom || !tupleLength(field) ? hasRoom : undefined;
  }
  if (!holdsMembers(field) || !takesEntries(field) || !decisions.every(({chosen}) => chosen))
    return undefined;
  return Object.keys(value ?? {}).length < (field.maxProperties ?? Infinity);
}

/** What can be done with a field's own value. */
export function valueActions(node: FieldNode, isGroup: boolean): FieldActions {
  if (isGroup && isCollapsed(node)) return {create: true};
  const actions = node.parent && !node.isRow ? propertyActions(node) : {};
  const add = isGroup ? canAddRow(node) : undefined;
  if (add !== undefined) actions.add = add;
  if (convertedValue(node.field, node.value) !== undefined) actions.convert = true;
  return actions;
}
