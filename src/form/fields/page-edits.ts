import {equal} from '../../primitives/json.js';
import {tagIn} from '../../schema/unions/branches.js';
import {chooseBranch} from '../edits/choose-branch.js';
import {emptyFormOf, setValue} from '../edits/set-value.js';
import type {FormEngine} from '../engine/engine.js';
import type {FieldNode} from '../state/field-node.js';
import {decisionOfTag} from '../text/tags.js';
import {valueToSet} from './live-field.js';

/** The page's edit of one field. No lock stops it, and a value that the field has already changes nothing. */
export function setValueFromPage(engine: FormEngine, node: FieldNode, given: unknown): void {
  if (!engine.holds(node)) return;
  const value = valueToSet(node, given);
  const isSame = equal(node.value, value) || (value === undefined && node.value === emptyFormOf(node));
  if (isSame && node.stored.draft?.parsed.ok !== false) return;
  const decision = decisionOfTag(node);
  const named = decision?.branches.find((branch) => equal(tagIn(branch, decision.tagName), value));
  if (node.parent && decision && named) chooseBranch(node.parent, decision, named);
  else setValue(node, value, 'page');
  engine.commit('setValue', node);
}
