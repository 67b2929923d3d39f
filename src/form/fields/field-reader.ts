import {hasConverter} from '../../converters/custom-converters.js';
import type {InputState, TextEntry} from '../../converters/text-entry.js';
import type {EnumOptionsSource} from '../../enums/options.js';
import {textOf} from '../../localize/labels.js';
import {placeholderOf} from '../../schema/field-labels.js';
import type {Field} from '../../schema/field.js';
import {joinLocks, lockOfField, type Lock} from '../../schema/locks.js';
import {holdsMembers, tupleLength} from '../../schema/structure.js';
import type {Issue} from '../../validation/issue.js';
import {lastRemoval} from '../edits/removals.js';
import type {FormEngine} from '../engine/engine.js';
import {toIssue} from '../issues/issue-messages.js';
import {
  issuesOfNode,
  shownRows,
  showsError,
  visibleIssue,
  visibleIssueWithin,
} from '../issues/node-issues.js';
import {
  isChoiceSet,
  itemFieldOf,
  optionsOf,
  optionSourceOf,
  type FieldOption,
} from '../options/field-options.js';
import {sizeOf} from '../state/field-count.js';
import type {FieldNode} from '../state/field-node.js';
import {isSecret, lockOf, maskedValue} from '../state/locks-and-secrets.js';
import {isDirty, loadedValueOf, nativeValueOf} from '../state/node-values.js';
import {track} from '../state/reads.js';
import {awaitsMembers, shownProperties} from '../state/shown-members.js';
import {hintOfNode, labelOfNode} from '../text/labels.js';
import {decisionOfTag} from '../text/tags.js';
import {currencyOfNode, displayText, needsJson, textEntryOf} from '../text/value-text.js';
import {rowActions, valueActions, type FieldActions} from './field-actions.js';
import type {FieldPlace, FieldState} from './field-state.js';

/** What there is to show of a node. Each member is derived when it is read, and reading changes nothing. */
export class FieldReader {
  readonly language: string;
  /** What has been derived at one revision of the store. A template reads these many times in one render. */
  #revision = -1;
  #lock: Lock | undefined;
  #entry: {template: string | undefined; entry: TextEntry} | undefined;

  constructor(
    readonly engine: FormEngine,
    readonly node: FieldNode,
  ) {
    this.language = node.store.settings.language;
  }

  get field(): Field {
    // Only a union or a condition changes a field from within.
    if (this.node.shape.picks) track(this.node, 'state');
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

  get value(): unknown {
    return nativeValueOf(this.node);
  }

  get loadedValue(): unknown {
    return loadedValueOf(this.node);
  }

  get dirty(): boolean {
    return isDirty(this.node);
  }

  get touched(): boolean {
    track(this.node, 'status');
    return !!this.node.stored.touched;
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
    const {node} = this;
    if (isSecret(node)) return 'whole';
    track(node, 'value');
    return Object.is(maskedValue(node), node.value) ? undefined : 'part';
  }

  get issues(): Issue[] {
    track(this.node, 'state');
    return issuesOfNode(this.node).map(toIssue);
  }

  get error(): string | undefined {
    const {node} = this;
    const isWhole = typeof node.value === 'object' && !!node.value && !this.showsMembers;
    track(node, isWhole ? 'status' : 'state');
    const issue = isWhole ? visibleIssueWithin(node) : visibleIssue(node);
    // A key has an input of its own, which shows its error.
    return issue && issue.keyword !== 'key' && !node.store.settings.disabled
      ? toIssue(issue).message
      : undefined;
  }

  get hasErrors(): boolean {
    track(this.node, 'status');
    return showsError(this.node);
  }

  get pending(): boolean {
    track(this.node, 'status');
    return this.engine.validation.isPendingAt(this.node);
  }

  get inputText(): string {
    return this.textEntry.inputText;
  }

  get input(): InputState {
    return this.textEntry.input;
  }

  get currency(): string | undefined {
    return currencyOfNode(this.node);
  }

  get options(): FieldOption[] {
    return optionsOf(this.node);
  }

  get optionSource(): EnumOptionsSource | undefined {
    return optionSourceOf(this.node);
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

  get childPointers(): string[] {
    return this.childNodes.map(({pointer}) => pointer);
  }

  get size(): number {
    return sizeOf(this.node);
  }

  get item(): Field | undefined {
    return itemFieldOf(this.node);
  }

  get actions(): FieldActions {
    const {node} = this;
    if (this.engine.isDisplay) return {};
    const own = this.readonly ? {} : valueActions(node, this.isGroup);
    return node.isRow && !this.holderLock.readonly ? {...own, ...rowActions(node)} : own;
  }

  get removed(): string | undefined {
    return this.readonly ? undefined : lastRemoval(this.node)?.label;
  }

  /** The name of the template that shows it, which has a say in how its text is read. */
  protected get template(): string | undefined {
    return this.node.field.template;
  }

  /** Whether its members show their own errors. */
  protected get showsMembers(): boolean {
    return this.isGroup;
  }

  /** The members that get a field of their own now. */
  protected get childNodes(): FieldNode[] {
    const {node} = this;
    track(node, 'state');
    if (!holdsMembers(node.field) || needsJson(node) || awaitsMembers(node)) return [];
    return [...shownProperties(node), ...shownRows(node)];
  }

  protected get textEntry(): TextEntry {
    const {template} = this;
    this.#dropStale();
    track(this.node, 'value');
    if (!this.#entry || this.#entry.template !== template)
      this.#entry = {template, entry: textEntryOf(this.node, template)};
    return this.#entry.entry;
  }

  /** The lock of the list or dictionary that holds a row. It decides on the row's place and key, and not the row's own. */
  protected get holderLock(): Lock {
    const {parent, store} = this.node;
    return joinLocks(store.settings, parent && lockOf(parent));
  }

  /** Locks add up: the form's, the schema's, and for a set of choices its items'. */
  protected findLock(): Lock {
    const {node} = this;
    const item = this.#isChoiceSet ? itemFieldOf(node) : undefined;
    return joinLocks(node.store.settings, lockOf(node), item && lockOfField(item));
  }

  get #isChoiceSet(): boolean {
    return isChoiceSet(this.node, this.template);
  }

  get #currentLock(): Lock {
    this.#dropStale();
    return (this.#lock ??= this.findLock());
  }

  #dropStale(): void {
    const {revision} = this.node.store;
    if (revision !== this.#revision) this.#lock = this.#entry = undefined;
    this.#revision = revision;
  }
}
