import {hasConverter} from '../../converters/custom-converters.js';
import {readDraft, type Draft} from '../../converters/draft.js';
import {jsonConverter} from '../../converters/json-converter.js';
import {equal} from '../../primitives/json.js';
import type {Branch} from '../../schema/unions/branches.js';
import {NO_PICKS, withBranch} from '../../validation/shape/picks.js';
import {shapeOf, type Decision} from '../../validation/shape/shape.js';
import {declaredIn} from '../state/declared-properties.js';
import {FieldNode} from '../state/field-node.js';
import {lockOf} from '../state/locks-and-secrets.js';
import type {FormStore} from '../state/store.js';
import type {LeftBranch} from '../state/stored-field.js';
import {converterOfNode} from '../text/value-text.js';
import {replaceMembers} from './replace-value.js';

/** Text that the new schema can read, where the old one could not. Storing it is an edit. */
export interface ReadableText {
  node: FieldNode;
  draft: Draft;
}

const isSameBranch = (a: Branch, b: Branch) =>
  equal(a.tags, b.tags) &&
  a.field.kind === b.field.kind &&
  a.field.typeName === b.field.typeName &&
  (a.tags.length > 0 || !!a.field.typeName || a.node.pointer === b.node.pointer);

/** Chooses what the person chose. Each choice may bring the next, so the shape is worked out after each. */
function carryChoices(decisions: readonly Decision[], next: FieldNode): void {
  decisions.forEach(({chosen}, position) => {
    const choice = next.decisions[position];
    const branch = chosen && choice?.branches.find((candidate) => isSameBranch(candidate, chosen));
    if (!choice || !branch) return;
    next.write({picks: withBranch(next.shape.picks ?? NO_PICKS, choice.id, branch.id)});
    if (!Array.isArray(next.value)) next.writeRows(undefined);
    replaceMembers(next, 'person');
  });
}

/** A branch that was left keeps its value for its return. */
function carryLeftBranches({decisions, stored}: FieldNode, next: FieldNode): void {
  if (!stored.leftBranches) return;
  const leftBranches = new Map<string, LeftBranch>();
  for (const [id, {field, value, defaulted, entered}] of stored.leftBranches) {
    const left = decisions.flatMap(({branches}) => branches).find((branch) => branch.id === id);
    const same =
      left && next.decisions.flatMap(({branches}) => branches).find((branch) => isSameBranch(branch, left));
    if (same) leftBranches.set(same.id, {field, value, defaulted, entered});
  }
  next.writeQuietly({leftBranches, arrival: stored.arrival});
}

/** A property that an edit hid keeps its value for its return. */
function carryHidden({stored}: FieldNode, next: FieldNode): void {
  const name = `${stored.key}`;
  if (declaredIn(next.field).has(name) || next.child(name)) return;
  const kept = new FieldNode(next.store, next, stored);
  kept.writeQuietly({hidden: true, startValue: stored.startValue, isEdited: stored.isEdited});
  next.writeMember(name, kept);
}

const TYPED_KINDS = ['string', 'number', 'integer', 'any'];

/**
 * Gives a node the text that was typed into the one it replaces, read by its own field, if it has an input for it.
 * Returns the draft for text that has become readable.
 */
function carryDraft(draft: Draft, next: FieldNode): Draft | undefined {
  const {field} = next;
  const {readonly, disabled} = lockOf(next);
  const isTyped =
    draft.converter === jsonConverter || TYPED_KINDS.includes(field.kind) || hasConverter(field);
  if (!isTyped || field.hidden || readonly || disabled) return undefined;
  next.write({draft});
  const converter = converterOfNode(next, draft.template, draft.locale);
  // Only a picker knows that it is half filled in.
  if (draft.converter.inputType && converter.inputType) return undefined;

  const parsed = readDraft(draft.text, converter, draft.ownMark);
  const reread = {...draft, converter, parsed};
  if (draft.parsed.ok) {
    // The value stands, and is shown in the new field's way if its text would now say something else.
    next.write({draft: parsed.ok && equal(parsed.value, draft.parsed.value) ? reread : undefined});
    return undefined;
  }
  next.write({draft: parsed.ok ? {...draft, converter} : reread});
  return parsed.ok ? reread : undefined;
}

/**
 * Hands what a person has done to the store for a new schema: typed text, chosen branches, visible errors and what was
 * loaded. Where the page has given another record too, only the fields that are equal keep anything.
 */
export function carryOver(from: FormStore, to: FormStore, isSameRecord: boolean): ReadableText[] {
  const readable: ReadableText[] = [];
  if (isSameRecord) to.write({loaded: from.stored.loaded});

  const carryOwn = (node: FieldNode, next: FieldNode) => {
    const {isEdited, errorsVisible, touched, startValue, loadedKey, keyDraft, draft} = node.stored;
    if (isEdited) carryChoices(node.decisions, next);
    next.writeQuietly({errorsVisible});
    if (node === from.stored.editing) to.write({editing: next});
    const reread = draft && (isSameRecord || !draft.wasLeft) && carryDraft(draft, next);
    if (reread) readable.push({node: next, draft: reread});
    if (!isSameRecord) return;
    const startField = shapeOf(next.declared, startValue, to.checker, {picks: NO_PICKS}).field;
    next.writeQuietly({isEdited, touched, startValue, startField, loadedKey, keyDraft});
    carryLeftBranches(node, next);
  };
  const carry = (node: FieldNode, next: FieldNode) => {
    next.writeId(node);
    if (isSameRecord || equal(node.value, next.value)) carryOwn(node, next);
    for (const child of node.madeChildren) {
      const {hidden} = child.stored;
      const successor = !hidden && next.child(child.key);
      if (successor) carry(child, successor);
      else if (hidden && isSameRecord) carryHidden(child, next);
    }
  };
  carry(from.root, to.root);
  return readable;
}
