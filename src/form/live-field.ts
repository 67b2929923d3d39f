import {hasConverter} from '../converters/custom-converters.js';
import type {InputState, TextEntry} from '../converters/text-entry.js';
import type {EnumOptionsSource} from '../enums/options.js';
import {textOf} from '../localize/labels.js';
import {listOf} from '../primitives/json-type.js';
import {isEvent} from '../primitives/object-kinds.js';
import {placeholderOf} from '../schema/field-labels.js';
import type {Field} from '../schema/field.js';
import {joinLocks, lockOfField, type Lock} from '../schema/locks.js';
import {holdsMembers, tupleLength} from '../schema/structure.js';
import type {Issue} from '../validation/issue.js';
import {toJsonForm} from '../validation/native-values.js';
import {chooseBranch} from './branch-edits.js';
import {chooserOf, hasLockedTag, type Chooser} from './choosers.js';
import {addObject, isEmpty, setValue} from './edits.js';
import {setKeyText, type KeyInput} from './entry-keys.js';
import {
  lastRemoval,
  removeNode,
  rowActions,
  undoRemoval,
  valueActions,
  type FieldActions,
} from './field-actions.js';
import {showErrors, showsError, toIssue, visibleIssue, visibleIssueWithin} from './field-issues.js';
import type {FieldNode} from './field-node.js';
import {isChoiceSet, itemFieldOf, optionsOf, optionSourceOf, type FieldOption} from './field-options.js';
import type {FieldPlace, FieldState, LiveFieldState} from './field-state.js';
import {membersShown, sizeOf} from './layout.js';
import {isSecret, lockOf, maskedValue} from './node-access.js';
import {hintOfNode, labelOfNode} from './node-label.js';
import {convertedValue, currencyOfNode, displayText, needsJson, textEntryOf} from './node-text.js';
import {addRow, moveRow} from './row-edits.js';
import {decisionOfTag} from './tags.js';
import {track} from './track.js';

/**
 * A node as a `FieldState`. Each member is worked out when it is read, and the functions are getters so that they
 * can be destructured.
 */
export class LiveField implements LiveFieldState {
  readonly language: string;
  #lock: {revision: number; lock: Lock} | undefined;
  #entry: {template: string | undefined; entry: TextEntry} | undefined;

  constructor(readonly node: FieldNode) {
    this.language = node.engine.settings.language;
  }

  get field(): Field {
    // Only a union or a condition changes a field from within.
    if (this.node.picks) track(this.node, 'state');
    return this.node.field;
  }

  get key(): string {
    return `${this.node.id}`;
  }

  get path(): (string | number)[] {
    return this.node.path;
  }

  get pointer(): string {
    return this.node.pointer;
  }

  get place(): FieldPlace {
    const {node} = this;
    const {parent, key} = node;
    if (!parent) return 'root';
    if (typeof key === 'number') return key < tupleLength(parent.field) ? 'position' : 'item';
    if (node.isRow) return 'entry';
    return decisionOfTag(node) ? 'tag' : 'property';
  }

  get parent(): LiveFieldState | undefined {
    return this.node.parent && new LiveField(this.node.parent);
  }

  get value(): unknown {
    track(this.node, 'value');
    return this.node.value;
  }

  get loadedValue(): unknown {
    return this.node.loaded;
  }

  get text(): string {
    track(this.node, 'value');
    return displayText(this.node, this.template);
  }

  get label(): string {
    return labelOfNode(this.node);
  }

  get hint(): string | undefined {
    return hintOfNode(this.node);
  }

  get placeholder(): string | undefined {
    return placeholderOf(this.node.field, this.language);
  }

  get group(): string | undefined {
    const {group} = this.field;
    return group && textOf(group, this.language);
  }

  get required(): boolean {
    const {required, nullable} = this.node.field;
    return required && !nullable;
  }

  get disabled(): boolean {
    return this.#currentLock.disabled;
  }

  get readonly(): boolean {
    return this.#currentLock.readonly;
  }

  get secret(): FieldState['secret'] {
    if (isSecret(this.node)) return 'whole';
    return Object.is(maskedValue(this.node), this.value) ? undefined : 'part';
  }

  get setValue(): FieldState['setValue'] {
    return this.#action((given) => {
      const {field, engine} = this.node;
      const value = toJsonForm(field, given, engine.checker);
      setValue(this.node, isEmpty(value) && !field.enum?.member(value) ? undefined : value, !this.isTyping());
    });
  }

  get issues(): Issue[] {
    track(this.node, 'state');
    return this.node.issues.map(toIssue);
  }

  get error(): string | undefined {
    const {node} = this;
    const isWhole = typeof node.value === 'object' && !!node.value && !this.showsMembers;
    track(node, isWhole ? 'errors' : 'state');
    const issue = isWhole ? visibleIssueWithin(node) : visibleIssue(node);
    // A key has an input of its own, which shows its error.
    return issue && issue.keyword !== 'key' && !node.engine.settings.disabled
      ? toIssue(issue).message
      : undefined;
  }

  get hasErrors(): boolean {
    track(this.node, 'errors');
    return showsError(this.node);
  }

  get validate(): FieldState['validate'] {
    return async () => {
      const {engine} = this.node;
      await engine.validation?.answered();
      const issues = engine.validation?.show(this.node) ?? [];
      engine.commit();
      return !issues.length;
    };
  }

  get inputText(): string {
    return this.#textEntry.inputText;
  }

  get input(): InputState {
    return this.#textEntry.input;
  }

  get currency(): string | undefined {
    return currencyOfNode(this.node);
  }

  get setText(): FieldState['setText'] {
    return this.#action((text, change) => {
      if (typeof text !== 'string' || !this.#takesText)
        throw new TypeError(`The field at "${this.pointer}" cannot take that as text. Use setValue.`);
      this.#textEntry.setText(text, change);
    });
  }

  get step(): FieldState['step'] {
    return (direction) => this.#isEditable && this.#textEntry.step(direction);
  }

  get blur(): FieldState['blur'] {
    return () => {
      this.#textEntry.blur();
      this.onBlur();
      this.node.engine.commit();
    };
  }

  get options(): FieldOption[] {
    return optionsOf(this.node);
  }

  get optionSource(): EnumOptionsSource | undefined {
    return optionSourceOf(this.node);
  }

  get choose(): FieldState['choose'] {
    return this.#action((value) => {
      const {field, loaded} = this.node;
      // A set that was absent is absent again once nothing is ticked.
      const isUnticked =
        field.kind === 'collection' && !listOf(value).length && loaded == null && !field.required;
      setValue(this.node, isUnticked ? undefined : value);
    });
  }

  get isGroup(): boolean {
    const {field, node, template} = this;
    return (
      holdsMembers(field) &&
      template !== 'json' &&
      !hasConverter(field) &&
      !needsJson(node) &&
      !this.#isChoiceSet
    );
  }

  get childFields(): LiveFieldState[] {
    return this.#children.map((child) => new LiveField(child));
  }

  get childPaths(): string[] {
    return this.#children.map(({pointer}) => pointer);
  }

  get size(): number {
    return this.node.parent ? sizeOf(this.node) : this.node.engine.size;
  }

  get item(): Field | undefined {
    return itemFieldOf(this.node);
  }

  get actions(): FieldActions {
    const {node} = this;
    if (!node.engine.validation) return {};
    const own = this.readonly ? {} : valueActions(node, this.isGroup);
    return node.isRow && !this.holderLock.readonly ? {...own, ...rowActions(node)} : own;
  }

  get add(): FieldState['add'] {
    return this.#action(() => {
      const {node} = this;
      const {add, create} = this.actions;
      if (add && !create) return addRow(node).pointer;
      if (node.value != null || !['object', 'null'].includes(node.field.kind)) return undefined;
      addObject(node);
      return node.pointer;
    });
  }

  get remove(): FieldState['remove'] {
    const {node} = this;
    const removeSelf = () => {
      if (this.actions.remove) removeNode(node);
    };
    return (index) => {
      if (index === undefined || isEvent(index))
        (node.isRow ? this.#rowAction(removeSelf) : this.#action(removeSelf))();
      else if (this.#isEditable) new LiveField(this.#rowAt(index)).remove();
    };
  }

  get move(): FieldState['move'] {
    return this.#action((from, to) => {
      const rows = [this.#rowAt(from), this.#rowAt(to)] as const;
      if (from !== to && rows.every((row) => rowActions(row).moveUp !== undefined))
        moveRow(this.node, rows[0], to);
    });
  }

  get removed(): string | undefined {
    return this.readonly ? undefined : lastRemoval(this.node)?.label;
  }

  get undoRemove(): FieldState['undoRemove'] {
    return this.#action(() => undoRemoval(this.node)?.pointer);
  }

  get convert(): FieldState['convert'] {
    return this.#action(() => {
      const value = convertedValue(this.node.field, this.node.value);
      if (value !== undefined) setValue(this.node, value);
    });
  }

  get keyInput(): KeyInput | undefined {
    const {node} = this;
    if (this.place !== 'entry') return undefined;
    track(node, 'state');
    const issue = node.issues.find(({keyword}) => keyword === 'key');
    return {
      text: node.keyDraft?.text ?? `${node.key}`,
      error: issue && toIssue(issue).message,
      ...this.holderLock,
      setText: this.#rowAction((text, isComplete = true) => setKeyText(node, text, isComplete)),
    };
  }

  get choosers(): Chooser[] {
    const {node} = this;
    if (node.picks) track(node, 'state');
    return node.decisions.map((decision, position) => ({
      ...chooserOf(node, decision, this.label),
      selectBranch: this.#selector(position),
    }));
  }

  get branches(): Chooser['branches'] {
    return this.choosers[0]?.branches ?? [];
  }

  get branch(): Chooser['branch'] {
    return this.choosers[0]?.branch;
  }

  get selectBranch(): Chooser['selectBranch'] {
    return this.#selector(0);
  }

  /** The name of the template that shows it, which has a say in how its text is read. */
  protected get template(): string | undefined {
    return this.node.field.template;
  }

  /** Whether its members show their own errors. */
  protected get showsMembers(): boolean {
    return this.isGroup;
  }

  /** Whether a value that is set is one of several, as keystrokes are. */
  protected isTyping(): boolean {
    return false;
  }

  protected onBlur(): void {
    showErrors(this.node);
  }

  /** Locks add up: the form's, the schema's, and for a set of choices its items'. */
  protected findLock(): Lock {
    const {node} = this;
    const item = this.#isChoiceSet ? itemFieldOf(node) : undefined;
    return joinLocks(node.engine.settings, lockOf(node), item && lockOfField(item));
  }

  /** The lock of the list or dictionary that holds a row. It decides on the row's place and key, and not the row's own. */
  protected get holderLock(): Lock {
    const {parent, engine} = this.node;
    return joinLocks(engine.settings, parent && lockOf(parent));
  }

  /** Makes an edit of a row's place or key. */
  #rowAction<Given extends unknown[]>(edit: (...given: Given) => void): (...given: Given) => void {
    return (...given) => {
      const {readonly, disabled} = this.holderLock;
      if (!readonly && !disabled && this.node.isAttached) edit(...given);
    };
  }

  /** Makes an edit that does nothing to a field that is locked, or is no longer part of the form. */
  #action<Given extends unknown[], Result>(
    edit: (...given: Given) => Result,
  ): (...given: Given) => Result | undefined {
    return (...given) => (this.#isEditable ? edit(...given) : undefined);
  }

  get #isEditable(): boolean {
    return !this.disabled && !this.readonly && !!this.node.engine.validation && this.node.isAttached;
  }

  get #takesText(): boolean {
    const {field, node, template} = this;
    const isTyped = !holdsMembers(field) && field.kind !== 'boolean';
    return isTyped || template === 'json' || hasConverter(field) || needsJson(node);
  }

  get #isChoiceSet(): boolean {
    return isChoiceSet(this.node, this.template);
  }

  get #currentLock(): Lock {
    const {revision} = this.node.engine;
    if (this.#lock?.revision !== revision) this.#lock = {revision, lock: this.findLock()};
    return this.#lock.lock;
  }

  get #textEntry(): TextEntry {
    const {template} = this;
    if (!this.#entry || this.#entry.template !== template)
      this.#entry = {template, entry: textEntryOf(this.node, template)};
    return this.#entry.entry;
  }

  get #children(): FieldNode[] {
    track(this.node, 'state');
    return holdsMembers(this.node.field) && !needsJson(this.node) ? membersShown(this.node) : [];
  }

  #rowAt(index: number): FieldNode {
    const {rows, pointer} = this.node;
    const row = rows[index];
    if (!row) throw new RangeError(`There is no row ${index} at "${pointer}", which has ${rows.length}.`);
    return row;
  }

  #selector(position: number): Chooser['selectBranch'] {
    return this.#action((index) => {
      const decision = this.node.decisions[position];
      const branch = decision?.branches[index ?? -1];
      if (!decision || (!branch && (index ?? -1) !== -1))
        throw new RangeError(`There is no branch ${index} at "${this.pointer}".`);
      const isChange = !branch || branch.id !== decision.chosen?.id;
      if (isChange && !hasLockedTag(this.node, decision)) chooseBranch(this.node, decision, branch);
    });
  }
}
