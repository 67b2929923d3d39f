import {isIncomplete} from '../../converters/draft.js';
import {equal, isEmpty, isObject, own, type JsonObject} from '../../primitives/json.js';
import type {Branch} from '../../schema/unions/branches.js';
import type {Field} from '../../schema/field.js';
import {fitsKind} from '../../schema/fits-kind.js';
import {propertyField} from '../../schema/structure.js';
import {NO_PICKS, withBranch, type Picks} from '../../validation/shape/picks.js';
import {shapeOf, type Decision} from '../../validation/shape/shape.js';
import {declaredIn} from '../state/declared-properties.js';
import type {FieldNode} from '../state/field-node.js';
import {initialObject, initialValue} from '../state/initial-value.js';
import type {LeftBranch} from '../state/stored-field.js';
import {carriedAlong, holdsProperties} from './carried-properties.js';
import {holdsDefault} from './follow-conditions.js';
import {replaceValue} from './replace-value.js';
import {carryUp, emptyFormOf} from './set-value.js';

function asLeft(node: FieldNode): LeftBranch {
  const {field, value, madeMembers, madeRows} = node;
  const {startValue, arrival = {value: startValue, entered: []}} = node.stored;
  const isEntered = (name: string) =>
    !isEmpty(own(value, name)) &&
    (arrival.entered.includes(name) || !equal(own(value, name), own(arrival.value, name)));
  const defaulted = [...declaredIn(field)].filter(([name, property]) => holdsDefault(node, name, property));
  return {
    field,
    value,
    draft: isIncomplete(node.stored.draft) ? undefined : node.stored.draft,
    members: madeMembers,
    rows: madeRows,
    defaulted: defaulted.map(([name]) => name),
    entered: [...declaredIn(field).keys()].filter(isEntered),
  };
}

/** What a branch holds when it is first chosen. */
function startOf(node: FieldNode, field: Field, branch: Branch, picks: Picks, given: JsonObject): unknown {
  const preset = branch.field.default ?? undefined;
  if (preset === undefined && holdsProperties(field)) return initialObject(node.declared, picks, given);
  const value = initialValue({...field, default: preset});
  return value === null && field.kind !== 'null' ? undefined : value;
}

/** An object's keys with no values, so that those that stay keep their places. */
const keysInOrder = (value: JsonObject): JsonObject =>
  Object.fromEntries(Object.keys(value).map((name) => [name, undefined]));

/** A person's choice of a branch, or of none. What only the old branch held leaves the value, and returns with it. */
export function chooseBranch(node: FieldNode, decision: Decision, branch: Branch | undefined): void {
  const {value, declared, store} = node;
  const {id, chosen, tagName} = decision;
  const picks = withBranch(node.shape.picks ?? NO_PICKS, id, branch?.id ?? null);
  const leftBranches = new Map(node.stored.leftBranches);
  const current = asLeft(node);
  if (chosen) leftBranches.delete(chosen.id);
  const back = branch && leftBranches.get(branch.id);
  const earlier = [...leftBranches.values()];
  const trail = [...earlier.slice(back ? earlier.indexOf(back) + 1 : 0), current];
  if (chosen) leftBranches.set(chosen.id, current);

  // The fields beside the union may decide what else applies, so they are part of what shapes the new branch.
  const tags = Object.fromEntries(branch?.tags ?? []);
  const isShared = (name: string) => name !== tagName && (propertyField(declared, name) ?? !chosen);
  const beside = Object.entries(isObject(value) ? value : {}).filter(([name]) => isShared(name));
  const sketch = isObject(value)
    ? {...(isObject(back?.value) && back.value), ...Object.fromEntries(beside), ...tags}
    : back?.value;
  const {field} = shapeOf(declared, sketch, store.checker, {picks});

  const carried = carriedAlong(trail, field, back, store.checker);
  if (tagName !== undefined) carried.delete(tagName);
  const given = {...Object.fromEntries([...carried].map(([name, member]) => [name, member.value])), ...tags};
  let next = back ? back.value : branch && startOf(node, field, branch, picks, given);
  // With no branch, an object keeps what it holds beside the union.
  if (!branch && fitsKind(field, value) && beside.some(([name]) => propertyField(declared, name))) next = {};
  const members = new Map(back?.members);
  if (isObject(next)) {
    // System.Text.Json reads a type's tag only as the first property.
    const merged = {...tags, ...(!back && isObject(value) && keysInOrder(value)), ...next, ...given};
    next = Object.fromEntries(Object.entries(merged).filter(([, member]) => member !== undefined));
    for (const [name, member] of carried)
      if (member.node && member.node.value === member.value) members.set(name, member.node);
  }
  if (next === undefined) next = emptyFormOf(node, field);

  const arrival = {value: next, entered: back?.entered ?? []};
  // The order of the keys before this choice would move the tag from the front on the next edit.
  node.write({value: next, picks, leftBranches, arrival, keyOrder: undefined, errorsVisible: false});
  node.writeMembers(members);
  node.writeRows(Array.isArray(next) ? back?.rows : undefined);
  replaceValue(node, next, 'person');
  node.write({draft: back?.draft});
  carryUp(node);
}
