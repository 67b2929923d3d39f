import type {Draft} from '../../converters/draft.js';
import {equal, isEmpty, isObject, own, type JsonObject} from '../../primitives/json.js';
import {namesBlank, noFlagsOf} from '../../schema/constants.js';
import type {FieldNode} from '../state/field-node.js';
import {blankOf, initialObject, initialValue} from '../state/initial-value.js';
import {followConditions} from './follow-conditions.js';
import {replaceValue, type Origin} from './replace-value.js';
import {withMember} from './with-member.js';

/** What a node's value becomes when its control is emptied. */
export function emptyFormOf(node: FieldNode, field = node.field): unknown {
  const {startValue, declared} = node.stored;
  const {nullable, required} = declared;
  const noFlags = required || node.isRow || !node.parent ? noFlagsOf(field) : undefined;
  if (noFlags !== undefined && !nullable) return noFlags;
  if (startValue === null || startValue === '') return startValue;
  if (!node.parent) return null;
  if (node.isRow) return blankOf(field);
  if (required && namesBlank(declared)) return '';
  // A required property that was absent has only `null` to become valid by.
  return nullable && (startValue !== undefined || required) ? null : undefined;
}

/** What a missing object holds as it comes into being. */
export function newObject({declared, shape}: FieldNode): JsonObject {
  const preset = isObject(declared.default) && initialValue(declared);
  return isObject(preset) ? preset : initialObject(declared, shape.picks);
}

/** Whether emptying a member has taken an object back to how it would start, when it was missing before. */
const isUndone = (node: FieldNode, child: FieldNode) =>
  !!node.parent &&
  node.stored.startValue == null &&
  !node.decisions.length &&
  equal(node.value, {...(node.stored.createdAs ?? newObject(node)), [child.key]: child.value});

/**
 * Carries a node's new value up to the root, and copies only the objects on the way. `isEmptied` tells a cleared
 * control from a choice of `null` or `""`.
 */
export function carryUp(edited: FieldNode, isEmptied = isEmpty(edited.value)): void {
  edited.write({isEdited: true});
  for (let child = edited, node = child.parent; node; child = node, node = node.parent) {
    if (node.value == null && !isEmptied) {
      const createdAs = newObject(node);
      replaceValue(node, createdAs, 'person', child);
      node.writeQuietly({createdAs});
    }
    const {shape} = node;
    const isStale = node.value != null && child.value !== own(node.value, child.key);
    node.writeQuietly({isEdited: true, ...(isStale && withMember(node.stored, child.key, child.value))});
    followConditions(node, shape, child);
    if (isEmptied && isObject(node.value) && isUndone(node, child))
      replaceValue(node, emptyFormOf(node), 'person', child);
    isEmptied = node.value == null;
    if (isEmptied) child.writeQuietly({value: undefined});
  }
}

/** Gives a field a value. `undefined` empties it. */
export function setValue(node: FieldNode, value: unknown, origin: Origin = 'person', draft?: Draft): void {
  const isEmptied = value === undefined;
  replaceValue(node, isEmptied ? emptyFormOf(node) : value, origin);
  node.write({draft});
  carryUp(node, isEmptied);
}

/** Stores typed text. While it cannot be read, the field counts as empty. */
export function setDraft(node: FieldNode, draft: Draft): void {
  const {parsed, text} = draft;
  const hasValue = parsed.ok && (parsed.value !== null || text.trim() === 'null');
  setValue(node, hasValue ? parsed.value : undefined, 'person', draft);
}

/** Makes a missing object present, with its defaults or the given value. From then on it stays, even while empty. */
export function addObject(node: FieldNode, given?: unknown): void {
  replaceValue(node, given ?? (node.field.kind === 'null' ? null : newObject(node)), 'load');
  carryUp(node);
}

/** Takes a property out of its object, whatever empty form it was loaded with. */
export function removeProperty(node: FieldNode): void {
  replaceValue(node, undefined, 'person');
  node.write({startValue: undefined});
  carryUp(node);
}
