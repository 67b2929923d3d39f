import {asText} from '../../converters/converter.js';
import {humanize} from '../../localize/humanize.js';
import {textOf} from '../../localize/labels.js';
import {equal, own} from '../../primitives/json.js';
import {tagIn, type Branch} from '../../schema/unions/branches.js';
import {constantOf} from '../../schema/constants.js';
import {labelOf} from '../../schema/field-labels.js';
import type {Decision} from '../../validation/shape/shape.js';
import {declaredIn} from '../state/declared-properties.js';
import type {FieldNode} from '../state/field-node.js';

/** Whether a union's chooser takes the place of its tag's own field. A tag that contradicts the branch keeps its field. */
export function standsInForTag({value}: FieldNode, {tagName, chosen, subtypes}: Decision): boolean {
  if (tagName === undefined) return false;
  const tag = own(value, tagName);
  return chosen ? tag !== undefined && equal(tag, tagIn(chosen, tagName)) : tag === undefined || !!subtypes;
}

/** The choice whose chooser takes the place of a node's field. */
export const decisionOfTag = ({parent, key}: FieldNode): Decision | undefined =>
  parent?.decisions.find((decision) => key === decision.tagName && standsInForTag(parent, decision));

/** A branch's name, where it has one: its title, its tag or constant, or its type's name. */
export function branchName(node: FieldNode, branch: Branch, tagName: string | undefined): string | undefined {
  const {language} = node.store.settings;
  const {field} = branch;
  const tag = tagIn(branch, tagName) ?? constantOf(field);
  const isWord = typeof tag === 'string' && /^\w+$/.test(tag);
  const members = tagName === undefined ? undefined : declaredIn(node.declared).get(tagName)?.enum;
  if (field.title) return labelOf(field, language);
  if (tag !== undefined && members?.member(tag)) return members.label(tag, language);
  // A number or a boolean says less than the name of its type.
  if (field.typeName && typeof tag !== 'string' && (tag === undefined || tagName !== undefined))
    return labelOf(field, language);
  return tag === undefined ? undefined : textOf(isWord ? humanize(tag) : asText(tag), language);
}

/** What a reader sees in place of a union's tag. */
export function tagText(node: FieldNode): string | undefined {
  const decision = decisionOfTag(node);
  return node.parent && decision?.chosen && branchName(node.parent, decision.chosen, decision.tagName);
}
