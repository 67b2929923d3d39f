import {hasConverter} from '../../converters/custom-converters.js';
import type {Draft} from '../../converters/draft.js';
import {listOf} from '../../primitives/json-type.js';
import {isEmpty} from '../../primitives/json.js';
import {isEvent} from '../../primitives/object-kinds.js';
import type {Field} from '../../schema/field.js';
import {holdsMembers, tupleLength} from '../../schema/structure.js';
import {toJsonForm} from '../../validation/native-values.js';
import {chooseBranch} from '../edits/choose-branch.js';
import {setKeyDraft, takeUpKeys} from '../edits/entry-keys.js';
import {lastRemoval, removePropertyWithUndo, removeRowWithUndo, undoRemoval} from '../edits/removals.js';
import {addRow, moveRow} from '../edits/rows.js';
import {addObject, setDraft, setValue} from '../edits/set-value.js';
import {toIssue} from '../issues/issue-messages.js';
import {issuesOfNode, shownRows} from '../issues/node-issues.js';
import {goesWithLastRow} from '../state/empty-members.js';
import type {FieldNode} from '../state/field-node.js';
import {checkNesting} from '../state/given-value.js';
import {track} from '../state/reads.js';
import {convertedValue, needsJson} from '../text/value-text.js';
import {chooserOf, hasLockedTag, type Chooser} from './choosers.js';
import {hasToGo, rowActions} from './field-actions.js';
import {FieldReader} from './field-reader.js';
import type {FieldState, KeyInput, LiveFieldState} from './field-state.js';

/** A value from the page or a template, as a node holds it. */
export function storedFormOf({store}: FieldNode, field: Field, given: unknown): unknown {
  checkNesting(given);
  return toJsonForm(field, given, store.checker);
}

/** The same for `setValue`, where an empty value that is no option empties the field. */
export function valueToSet(node: FieldNode, given: unknown): unknown {
  const value = storedFormOf(node, node.field, given);
  return isEmpty(value) && !node.field.enum?.member(value) ? undefined : value;
}

/**
 * A field's state, with all that a person can do to it. An action does nothing to a field that is locked, or is no
 * longer part of the form. The actions are getters, so that they can be destructured.
 */
export class LiveField extends FieldReader implements LiveFieldState {
  get parent(): LiveFieldState | undefined {
    return this.node.parent && new LiveField(this.engine, this.node.parent);
  }

  get childFields(): LiveFieldState[] {
    return this.childNodes.map((child) => new LiveField(this.engine, child));
  }

  get setValue(): FieldState['setValue'] {
    return (given) => {
      const value = valueToSet(this.node, given);
      this.#edit(() => setValue(this.node, value), !this.isTyping());
    };
  }

  get validate(): FieldState['validate'] {
    return async () =>
      this.engine.holds(this.node) && (await this.engine.validate([this.pointer]))?.length === 0;
  }

  get setText(): FieldState['setText'] {
    return (text, change) => {
      if (typeof text !== 'string' || !this.#takesText)
        throw new TypeError(`The field at "${this.pointer}" cannot take that as text. Use setValue.`);
      this.#storeDraft(this.textEntry.typed(text, change));
    };
  }

  get step(): FieldState['step'] {
    return (direction) => {
      const canStep = this.#isEditable && this.textEntry.canStep;
      if (canStep) this.#storeDraft(this.textEntry.stepped(direction));
      return canStep;
    };
  }

  get blur(): FieldState['blur'] {
    return () => {
      if (this.engine.holds(this.node)) this.onBlur();
    };
  }

  get choose(): FieldState['choose'] {
    return (given) => {
      const {node} = this;
      const {field} = node;
      const value = storedFormOf(node, field, given);
      const isUnticked = field.kind === 'collection' && !listOf(value).length && goesWithLastRow(node);
      this.#edit(() => setValue(node, isUnticked ? undefined : value));
    };
  }

  get add(): FieldState['add'] {
    return (given, index) => {
      const {node} = this;
      const {add, create} = this.actions;
      // As an event handler, it is given the event.
      const valueFor = (field: Field) => (isEvent(given) ? undefined : storedFormOf(node, field, given));
      if (add && !create) {
        const rows = shownRows(node);
        const before = index === undefined || index === rows.length ? undefined : this.#rowAt(index);
        if (typeof before?.key === 'number' && before.key < tupleLength(node.field))
          throw new RangeError(`Position ${index} at "${this.pointer}" is a tuple's own, and cannot move.`);
        const value = valueFor(
          node.fieldOf(node.field.kind === 'collection' ? (index ?? rows.length) : 'key'),
        );
        let row: FieldNode | undefined;
        this.#edit(() => (row = addRow(node, value, before)));
        return row?.pointer;
      }
      if (node.value != null || !['object', 'null'].includes(node.field.kind)) return undefined;
      const value = valueFor(node.field);
      return this.#edit(() => addObject(node, value)) ? node.pointer : undefined;
    };
  }

  get remove(): FieldState['remove'] {
    return (index) => {
      if (!this.#isEditable) return;
      if (typeof index !== 'number')
        throw new TypeError(
          `remove takes the index of a row. To remove the field at "${this.pointer}", call removeSelf.`,
        );
      new LiveField(this.engine, this.#rowAt(index)).removeSelf();
    };
  }

  get removeSelf(): FieldState['removeSelf'] {
    return () => {
      const {node} = this;
      const {parent} = node;
      if (!parent || !this.actions.removeSelf) return;
      if (!node.isRow) {
        const mustBeAbsent = hasToGo(node);
        this.#edit(() => removePropertyWithUndo(node, mustBeAbsent));
      } else if (this.#isHolderEditable) {
        this.engine.edit(parent, () => removeRowWithUndo(parent, node));
      }
    };
  }

  get move(): FieldState['move'] {
    return (from, to) => {
      if (!this.#isEditable) return;
      const rows = [this.#rowAt(from), this.#rowAt(to)] as const;
      if (from !== to && rows.every((row) => rowActions(row).moveUp !== undefined))
        this.#edit(() => moveRow(this.node, rows[0], to));
    };
  }

  get undoRemove(): FieldState['undoRemove'] {
    return () => {
      const removal = lastRemoval(this.node);
      return removal && this.#edit(() => undoRemoval(this.node, removal)) ? removal.node.pointer : undefined;
    };
  }

  get convert(): FieldState['convert'] {
    return () => {
      const value = convertedValue(this.node.field, this.node.value);
      if (value !== undefined) this.#edit(() => setValue(this.node, value));
    };
  }

  get keyInput(): KeyInput | undefined {
    const {node} = this;
    if (this.place !== 'entry') return undefined;
    track(node, 'state');
    const issue = issuesOfNode(node).find(({keyword}) => keyword === 'key');
    return {
      text: node.stored.keyDraft?.text ?? `${node.key}`,
      error: issue && toIssue(issue).message,
      ...this.holderLock,
      setText: (text, isComplete = true) => this.#setKeyText(text, isComplete),
    };
  }

  get choosers(): Chooser[] {
    const {node} = this;
    if (node.shape.picks) track(node, 'state');
    return node.decisions.map((decision, position) => ({
      ...chooserOf(node, decision, this.label),
      selectBranch: (index) => this.#selectBranch(position, index),
    }));
  }

  get branches(): Chooser['branches'] {
    return this.choosers[0]?.branches ?? [];
  }

  get branch(): Chooser['branch'] {
    return this.choosers[0]?.branch;
  }

  get selectBranch(): Chooser['selectBranch'] {
    return (index) => this.#selectBranch(0, index);
  }

  /** Whether a value that is set is one of several, as keystrokes are. */
  protected isTyping(): boolean {
    return false;
  }

  /** Ends the action of leaving the field. */
  protected onBlur(): void {
    this.engine.leave(this.node);
  }

  get #isLive(): boolean {
    return !this.engine.isDisplay && this.engine.holds(this.node);
  }

  get #isEditable(): boolean {
    return !this.disabled && !this.readonly && this.#isLive;
  }

  /** Whether a row's place or key can be edited. */
  get #isHolderEditable(): boolean {
    const {readonly, disabled} = this.holderLock;
    return !readonly && !disabled && this.#isLive;
  }

  get #takesText(): boolean {
    const {field, node, template} = this;
    const isTyped = !holdsMembers(field) && field.kind !== 'boolean';
    return isTyped || template === 'json' || hasConverter(field) || needsJson(node);
  }

  /** Makes an edit of this field, and tells whether it was allowed. */
  #edit(write: () => void, isComplete?: boolean): boolean {
    const isEditable = this.#isEditable;
    if (isEditable) this.engine.edit(this.node, write, isComplete);
    return isEditable;
  }

  #storeDraft(draft: Draft | undefined): void {
    if (draft) this.#edit(() => setDraft(this.node, {...draft, template: this.template}), false);
  }

  #setKeyText(text: string, isComplete: boolean): void {
    const {node, engine} = this;
    const {parent} = node;
    if (!parent || !this.#isHolderEditable || (text === node.key && !node.stored.keyDraft)) return;
    setKeyDraft(node, text, isComplete);
    // Until a key is taken up, the value is as it was.
    if (takeUpKeys(parent).size) engine.commit('edit', parent, {isComplete: true});
    else engine.commit('edit', node);
  }

  #selectBranch(position: number, index: number | undefined): void {
    if (!this.#isEditable) return;
    const {node} = this;
    const decision = node.decisions[position];
    const branch = decision?.branches[index ?? -1];
    if (!decision || (!branch && (index ?? -1) !== -1))
      throw new RangeError(`There is no branch ${index} at "${this.pointer}".`);
    const isChange = !branch || branch.id !== decision.chosen?.id;
    if (isChange && !hasLockedTag(node, decision)) this.#edit(() => chooseBranch(node, decision, branch));
  }

  #rowAt(index: number): FieldNode {
    const rows = shownRows(this.node);
    const row = rows[index];
    if (!row)
      throw new RangeError(`There is no row ${index} at "${this.pointer}", which has ${rows.length}.`);
    return row;
  }
}
