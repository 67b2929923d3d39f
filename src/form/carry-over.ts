import {hasConverter} from '../converters/custom-converters.js';
import {readDraft, type Draft} from '../converters/draft.js';
import {jsonConverter} from '../converters/json-converter.js';
import {equal} from '../primitives/json.js';
import type {Branch} from '../schema/unions/branches.js';
import type {Decision, Picks} from '../validation/shape/shape.js';
import {adopt} from './adopt.js';
import {setDraft} from './edits.js';
import type {FormEngine} from './engine.js';
import {declaredIn, FieldNode, stashOf} from './field-node.js';
import {lockOf} from './node-access.js';
import {converterOfNode} from './node-text.js';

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
    (next.picks ??= new Map() as Picks).set(choice.id, branch.id);
    // This also gives the members that were made for another branch their new fields.
    adopt(next, next.value);
    if (!Array.isArray(next.value)) next.rows = undefined;
  });
}

/** A branch that was left keeps its value for its return. */
function carryLeftBranches({decisions, stash}: FieldNode, next: FieldNode): void {
  for (const [id, {field, value, untouched}] of stash?.branches ?? []) {
    const left = decisions.flatMap(({branches}) => branches).find((branch) => branch.id === id);
    const same =
      left && next.decisions.flatMap(({branches}) => branches).find((branch) => isSameBranch(branch, left));
    if (same) stashOf(next).branches.set(same.id, {field, value, untouched});
  }
}

/** A property that an edit hid keeps its value for its return. */
function carryHidden(child: FieldNode, next: FieldNode): void {
  const name = `${child.key}`;
  if (declaredIn(next.field).has(name) || next.child(name)) return;
  const kept = new FieldNode(next.engine, next, name, child.declared, child.value);
  Object.assign(kept, {hidden: true, loaded: child.loaded, isEdited: child.isEdited});
  (next.children ??= new Map()).set(name, kept);
}

const TYPED_KINDS = ['string', 'number', 'integer', 'any'];

/** Gives a node the text that was typed into the one it replaces, read by its own field, if it has an input for it. */
function carryDraft(draft: Draft, next: FieldNode): void {
  const {field} = next;
  const {readonly, disabled} = lockOf(next);
  const isTyped =
    draft.converter === jsonConverter || TYPED_KINDS.includes(field.kind) || hasConverter(field);
  if (!isTyped || field.hidden || readonly || disabled) return;
  next.draft = draft;
  next.engine.drafts.add(next);
  const converter = converterOfNode(next, draft.template);
  // Only a picker knows that it is half filled in.
  if (draft.converter.inputType && converter.inputType) return;

  const parsed = readDraft(draft.text, converter, draft.ownMark);
  const reread = {...draft, converter, parsed};
  if (draft.parsed.ok) {
    // The value stands, and is shown in the new field's way if its text would now say something else.
    next.draft = parsed.ok && equal(parsed.value, draft.parsed.value) ? reread : undefined;
  } else if (!parsed.ok) {
    next.draft = reread;
  } else {
    // Text that has become readable changes the value. The page hears of that once its own change is over.
    const waiting = {...draft, converter};
    next.draft = waiting;
    queueMicrotask(() => next.draft === waiting && setDraft(next, reread));
  }
}

/**
 * Hands what a person has done to the engine for a new schema: typed text, chosen branches, visible errors and what
 * was loaded. Nothing is handed over for a value that has been replaced too.
 */
export function carryOver(from: FormEngine, to: FormEngine): void {
  const isSameValue = equal(from.root.value, to.root.value);
  if (isSameValue) to.baseline = from.baseline;

  const carry = (node: FieldNode, next: FieldNode) => {
    next.id = node.id;
    if (isSameValue || equal(node.value, next.value)) {
      if (node.isEdited) carryChoices(node.decisions, next);
      if (isSameValue) carryLeftBranches(node, next);
      if (node.loaded !== node.value) {
        next.loaded = node.loaded;
        next.loadedField = new FieldNode(to, next.parent, next.key, next.declared, node.loaded).field;
      }
      next.isEdited = node.isEdited;
      next.errorsVisible = node.errorsVisible;
      if (node === from.lastEdited) to.lastEdited = next;
      // As on a load, text that was left behind is not part of another record.
      if (node.draft && (isSameValue || !node.errorsVisible)) carryDraft(node.draft, next);
    }
    if (isSameValue && node.keyDraft) {
      next.keyDraft = node.keyDraft;
      to.drafts.add(next);
    }
    for (const child of node.madeChildren) {
      const successor = !child.hidden && next.child(child.key);
      if (successor) carry(child, successor);
      else if (child.hidden && isSameValue) carryHidden(child, next);
    }
  };
  carry(from.root, to.root);
}
