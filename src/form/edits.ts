import type {Draft} from '../converters/draft.js';
import {equal, isObject, own, type JsonObject} from '../primitives/json.js';
import {namesBlank} from '../schema/constants.js';
import {adopt} from './adopt.js';
import type {FieldNode} from './field-node.js';
import {blankOf, initialObject} from './initial-value.js';
import {settle} from './settle.js';
import {withMember} from './with-member.js';

export const isEmpty = (value: unknown): boolean => (value ?? '') === '';

/** What a node's value becomes when its control is emptied. */
export function emptyFormOf(node: FieldNode, field = node.field): unknown {
  const {loaded, declared, parent} = node;
  const {nullable, required} = declared;
  if (loaded === null || loaded === '') return loaded;
  if (!parent || node.isRow) return parent ? blankOf(field) : null;
  if (required && namesBlank(declared)) return '';
  // A required property that was absent has only `null` to become valid by.
  return nullable && (loaded !== undefined || required) ? null : undefined;
}

/** What an absent object holds as it comes into being. */
export function newObject({declared, picks}: FieldNode): JsonObject {
  return isObject(declared.default) ? declared.default : initialObject(declared, picks);
}

/** Whether emptying a member has taken an object back to how it would start, when it was absent before. */
const isUndone = (node: FieldNode, child: FieldNode) =>
  !!node.parent &&
  node.loaded == null &&
  !node.decisions.length &&
  equal(node.value, {...newObject(node), [child.key]: child.value});

/**
 * Carries a node's new value up to the root, copying only what lies on the way, and reports the edit.
 * `isEmptied` tells a cleared control from a choice of `null` or `""`.
 */
export function publish(edited: FieldNode, isComplete: boolean, isEmptied = isEmpty(edited.value)): void {
  const {engine} = edited;

  edited.invalidate();
  edited.isEdited = true;
  for (let child = edited, node = child.parent; node; child = node, node = node.parent) {
    node.isEdited = true;
    if (node.value == null && !isEmptied) adoptAround(node, newObject(node), child);
    if (node.value != null && child.value !== own(node.value, child.key))
      node.value = withMember(node, child.key, child.value);
    settle(node, child);
    if (isEmptied && isObject(node.value) && isUndone(node, child))
      adoptAround(node, emptyFormOf(node), child);
    isEmptied = node.value == null;
    if (isEmptied) child.value = undefined;
    engine.markChanged(node);
  }
  engine.commit({node: edited, isComplete});
}

/** Gives an object a whole new value, and leaves the text that is being typed into it alone. */
function adoptAround(node: FieldNode, value: unknown, typedInto: FieldNode): void {
  typedInto.hidden = true;
  adopt(node, value);
  typedInto.hidden = false;
}

/** A person's edit. `undefined` empties the field. */
export function setValue(node: FieldNode, value: unknown, isComplete = true, draft?: Draft): void {
  const isEmptied = value === undefined;
  adopt(node, isEmptied ? emptyFormOf(node) : value);
  node.draft = draft;
  if (draft) node.engine.drafts.add(node);
  publish(node, isComplete, isEmptied);
}

/** Typed text. While it cannot be read, the field counts as empty. */
export function setDraft(node: FieldNode, draft: Draft): void {
  const {parsed, text} = draft;
  const hasValue = parsed.ok && (parsed.value !== null || text.trim() === 'null');
  setValue(node, hasValue ? parsed.value : undefined, false, draft);
}

/** Makes an absent object present, with its defaults. From then on it stays, even while empty. */
export function addObject(node: FieldNode): void {
  adopt(node, node.field.kind === 'null' ? null : newObject(node), 'load');
  publish(node, true);
}

/** Takes a property out of its object, whatever empty form it was loaded with. */
export function removeProperty(node: FieldNode): void {
  adopt(node, undefined);
  node.loaded = undefined;
  publish(node, true);
}
