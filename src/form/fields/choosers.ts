import {str} from '@lit/localize';
import {asText} from '../../converters/converter.js';
import {translator} from '../../localize/translator.js';
import {own} from '../../primitives/json.js';
import {toSegment} from '../../primitives/path.js';
import {tagIn, type Branch} from '../../schema/unions/branches.js';
import {constantOf} from '../../schema/constants.js';
import {labelOf} from '../../schema/field-labels.js';
import type {Field} from '../../schema/field.js';
import {readField} from '../../schema/read-field.js';
import {itemField, undescribedField} from '../../schema/structure.js';
import type {Decision} from '../../validation/shape/shape.js';
import {toIssue} from '../issues/issue-messages.js';
import {visibleIssue} from '../issues/node-issues.js';
import {declaredIn} from '../state/declared-properties.js';
import type {FieldNode} from '../state/field-node.js';
import {isInitial} from '../state/initial-value.js';
import {branchName, standsInForTag} from '../text/tags.js';
import {track} from '../state/reads.js';

/** The control with which a person picks a branch of a union. */
export interface Chooser {
  readonly label: string;
  /** The pointer of the tag whose field it replaces, if it replaces one. */
  readonly tagPointer: string | undefined;
  /** The message to show for that tag. */
  readonly error: string | undefined;
  readonly branches: readonly {readonly label: string}[];
  /** The index of the branch in use. */
  readonly branch: number | undefined;
  /** A stored tag that names no branch. It is kept. */
  readonly unknownTag: string | undefined;
  /** Whether a choice can be taken back. */
  readonly isOptional: boolean;
  /** The tag is read-only, and came with the data. */
  readonly readonly: boolean;
  /** What only the old branch held leaves the value, and returns with it. With no index, no branch is in use. */
  readonly selectBranch: (index?: number) => void;
}

function kindLabel({store}: FieldNode, {kind}: Field): string {
  const msg = translator(store.settings.language);
  switch (kind) {
    case 'string':
      return msg('Text', {id: 'kindText'});
    case 'integer':
    case 'number':
      return msg('Number', {id: 'kindNumber'});
    case 'boolean':
      return msg('Yes or no', {id: 'kindBoolean'});
    case 'enum':
      return msg('Option', {id: 'kindOption'});
    case 'collection':
      return msg('List', {id: 'kindList'});
    case 'any':
      return msg('Other', {id: 'kindOther'});
  }
  return msg('Details', {id: 'kindObject'});
}

const branchLabel = (node: FieldNode, branch: Branch, tagName?: string): string =>
  branchName(node, branch, tagName) ?? kindLabel(node, branch.field);

/** What tells a branch from others with the same label: its tag, its items, or a property that they lack. */
function distinction(node: FieldNode, branch: Branch, alike: Branch[], tagName?: string): string | undefined {
  const {field} = branch;
  const tag = tagIn(branch, tagName);
  if (tag !== undefined && alike.some((other) => other.field === field)) return asText(tag);
  if (field.kind === 'collection') {
    const item = itemField(field, 0);
    const hasSameItems = (other: Branch) =>
      itemField(other.field, 0).kind === item.kind &&
      constantOf(itemField(other.field, 0)) === constantOf(item);
    if (!alike.some(hasSameItems)) return branchLabel(node, {...branch, field: item, tags: []});
  }
  const property = [...declaredIn(field).values()].find(({name}) =>
    alike.every((other) => !declaredIn(other.field).has(name)),
  );
  return property && labelOf(property, node.store.settings.language);
}

/** The options of a chooser. Labels that would be alike are told apart, by number if by nothing else. */
function branchLabels(node: FieldNode, {branches, tagName}: Decision): string[] {
  const labels = branches.map((branch) => branchLabel(node, branch, tagName));
  return branches.map((branch, index) => {
    const label = labels[index] ?? '';
    const alike = branches.filter((_, other) => other !== index && labels[other] === label);
    return alike.length ? `${label} (${distinction(node, branch, alike, tagName) ?? index + 1})` : label;
  });
}

/** The label of the tag that a chooser stands in for. A branch's own title for it is that branch's name. */
function tagLabel(node: FieldNode, {branches, tagName = ''}: Decision): string {
  const beside = declaredIn(node.declared).get(tagName);
  const inBranch =
    declaredIn(node.field).get(tagName) ?? declaredIn((branches[0] ?? node).field).get(tagName);
  return labelOf(
    {...(inBranch ?? undescribedField(node.field, tagName)), title: beside?.title},
    node.store.settings.language,
  );
}

/** A chooser's label. Where a field has several, each is named by its union's title, or else by its options. */
function chooserLabel(node: FieldNode, decision: Decision, fieldLabel: string): string {
  const {language} = node.store.settings;
  const msg = translator(language);
  if (standsInForTag(node, decision)) return tagLabel(node, decision);
  const {holder} = decision;
  const untagged = node.decisions.filter((other) => !standsInForTag(node, other));
  // A choice that another has led to must not rename that one.
  const isInitial = (other: Decision) => node.declared.parts.includes(other.holder);
  const isSole = untagged[0] === decision && !untagged.slice(1).some(isInitial);
  if (isSole) {
    const label = fieldLabel || msg('Value', {id: 'value'});
    return msg(str`Type of ${label}`, {id: 'typeOf'});
  }
  const {title} = holder.raw;
  const isTitled = title && !untagged.some((other) => other !== decision && other.holder.raw.title === title);
  if (isTitled) return labelOf(readField([holder]), language);
  const options = branchLabels(node, decision);
  const shown = options.length > 4 ? [...options.slice(0, 3), '…'] : options;
  return new Intl.ListFormat(language, {type: 'disjunction'}).format(shown);
}

/** A read-only tag is still for a person to choose where the object is new. */
export function hasLockedTag(node: FieldNode, {tagName}: Decision): boolean {
  const {startValue} = node.stored;
  const isStored = tagName !== undefined && !isInitial(startValue) && own(startValue, tagName) !== undefined;
  return isStored && !!node.child(tagName)?.field.readOnly;
}

export function chooserOf(
  node: FieldNode,
  decision: Decision,
  fieldLabel: string,
): Omit<Chooser, 'selectBranch'> {
  const {parent, field, isRow, decisions} = node;
  const {branches, chosen, tagName = ''} = decision;
  const isTag = standsInForTag(node, decision);
  const tag = isTag ? node.child(tagName) : undefined;
  if (tag) track(tag, 'state');
  const issue = tag && visibleIssue(tag);
  return {
    label: chooserLabel(node, decision, fieldLabel),
    tagPointer: isTag ? node.pointer + toSegment(tagName) : undefined,
    error: issue && toIssue(issue).message,
    branches: branchLabels(node, decision).map((label) => ({label})),
    branch: chosen && branches.findIndex(({id}) => id === chosen.id),
    unknownTag: (!chosen && asText(tag?.value)) || undefined,
    readonly: hasLockedTag(node, decision),
    isOptional: decision === decisions[0] && !!parent && !isRow && (!field.required || field.nullable),
  };
}
