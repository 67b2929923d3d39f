import {isObject, own, type JsonObject} from '../primitives/json.js';
import type {Branch} from '../schema/unions/branches.js';
import type {Field} from '../schema/field.js';
import {fitsKind} from '../schema/fits-kind.js';
import {marksSecret} from '../schema/marks-secret.js';
import {nativeTypeOf} from '../schema/standard/native-type.js';
import {propertyField} from '../schema/structure.js';
import type {Checker} from '../validation/checker/checker.js';
import {companionKey, shapeOf, type Decision, type Picks} from '../validation/shape/shape.js';
import {adopt} from './adopt.js';
import {emptyFormOf, publish} from './edits.js';
import {declaredIn, stashOf, type FieldNode, type LeftBranch} from './field-node.js';
import {initialObject, initialValue} from './initial-value.js';
import {holdsDefault} from './settle.js';

const holdsProperties = ({kind}: Field) => kind === 'object' || kind === 'dictionary';

/** Whether two fields are one property: from around the union, or from a base type that its branches share. */
function isSameProperty(before: Field, after: Field): boolean {
  const kept = before.parts.filter(({source}) => after.parts.some((part) => part.source === source));
  const isPlain =
    before.kind === after.kind && !holdsProperties(before) && !['collection', 'any'].includes(before.kind);
  return isPlain ? kept.length > 0 : kept.length === before.parts.length;
}

/** As much of a value as fits a field of the same name in another branch. */
function fittingPart(before: Field, after: Field, value: unknown, checker: Checker): unknown {
  if (isSameProperty(before, after)) return value;
  if (marksSecret(before) !== marksSecret(after) || (after.readOnly && !before.readOnly)) return undefined;
  if (nativeTypeOf(before) !== nativeTypeOf(after)) return undefined;
  if (!isObject(value) || !holdsProperties(after))
    return after.parts.every((part) => !checker(part, value).length) ? value : undefined;
  const members = Object.entries(value).flatMap(([name, member]) => {
    const [from, to] = [before, after].map((field) => propertyField(field, name));
    const part = from ? to && fittingPart(from, to, member, checker) : member;
    return part === undefined ? [] : [[name, part] as const];
  });
  if (members.every(([name, part]) => part === value[name]) && members.length === Object.keys(value).length)
    return value;
  return members.length ? Object.fromEntries(members) : undefined;
}

interface Carried {
  value: unknown;
  node: FieldNode | undefined;
}

/** The properties that go with a person from one branch to another. */
function carriedFrom(
  from: LeftBranch,
  to: Field,
  back: LeftBranch | undefined,
  checker: Checker,
): [string, Carried][] {
  const {value, children, untouched} = from;
  const names = isObject(value) ? new Set([...Object.keys(value), ...(children?.keys() ?? [])]) : [];
  return [...names].flatMap((name): [string, Carried][] => {
    const [before, after] = [from.field, to].map((field) => propertyField(field, name));
    const node = children?.get(name);
    const member = own(value, name);
    // What the old branch does not describe is not the editor's to drop.
    if (!before) return after && member === undefined ? [] : [[name, {value: member, node}]];
    if (!after) return [];
    if (isSameProperty(before, after)) return [[name, {value: member, node}]];
    const isSameNode = !!node && node === back?.children?.get(name);
    if (untouched.includes(name) || !(isSameNode || own(back?.value, name) === undefined)) return [];
    const part = fittingPart(before, after, member, checker);
    const keepsText = member === undefined && before.kind === after.kind && (isSameNode || node?.draft);
    return part !== undefined || keepsText ? [[name, {value: part, node}]] : [];
  });
}

/** The same along a trail of branches, as the arrow keys pass through some that have no use for a property. */
function carriedAlong(
  trail: LeftBranch[],
  to: Field,
  back: LeftBranch | undefined,
  checker: Checker,
): Map<string, Carried> {
  const isLatest = (name: string, index: number) =>
    index === trail.length - 1 || trail.findLastIndex(({field}) => propertyField(field, name)) === index;
  return new Map(
    trail.flatMap((from, index) =>
      carriedFrom(from, to, back, checker).filter(([name]) => isLatest(name, index)),
    ),
  );
}

function leave(node: FieldNode): LeftBranch {
  const {field, value, draft, children, rows} = node;
  const untouched = [...declaredIn(field)].filter(([name, property]) => holdsDefault(node, name, property));
  return {field, value, draft, children, rows, untouched: untouched.map(([name]) => name)};
}

/** What a branch holds when it is first chosen. */
function startOf(node: FieldNode, field: Field, branch: Branch, given: JsonObject): unknown {
  const preset = branch.field.default ?? undefined;
  if (preset === undefined && holdsProperties(field)) return initialObject(node.declared, node.picks, given);
  const value = initialValue({...field, default: preset});
  return value === null && field.kind !== 'null' ? undefined : value;
}

/** A person's choice of a branch, or of none. What only the old branch held leaves the value, and returns with it. */
export function chooseBranch(node: FieldNode, decision: Decision, branch: Branch | undefined): void {
  const {value, declared, engine} = node;
  const {id, chosen, companions, tagName} = decision;
  const picks = (node.picks ??= new Map() as Picks);
  const left = stashOf(node).branches;
  const current = leave(node);
  if (chosen) left.delete(chosen.id);
  const back = branch && left.get(branch.id);
  const earlier = [...left.values()];
  const trail = [...earlier.slice(back ? earlier.indexOf(back) + 1 : 0), current];
  if (chosen) left.set(chosen.id, current);
  for (const companion of companions) picks.delete(companionKey(decision, companion));
  picks.set(id, branch?.id ?? null);

  // The fields beside the union may decide what else applies, so they are part of what shapes the new branch.
  const tags = Object.fromEntries(branch?.tags ?? []);
  const isShared = (name: string) => name !== tagName && (propertyField(declared, name) ?? !chosen);
  const beside = Object.entries(isObject(value) ? value : {}).filter(([name]) => isShared(name));
  const sketch = isObject(value)
    ? {...(isObject(back?.value) && back.value), ...Object.fromEntries(beside), ...tags}
    : back?.value;
  const {field} = shapeOf(declared, sketch, engine.checker, {picks: new Map(picks)});

  const carried = carriedAlong(trail, field, back, engine.checker);
  if (tagName !== undefined) carried.delete(tagName);
  const given = {...Object.fromEntries([...carried].map(([name, member]) => [name, member.value])), ...tags};
  let next = back ? back.value : branch && startOf(node, field, branch, given);
  // With no branch, an object keeps what it holds beside the union.
  if (!branch && fitsKind(field, value) && beside.some(([name]) => propertyField(declared, name))) next = {};
  const members = new Map(back?.children);
  if (isObject(next)) {
    // System.Text.Json reads a type's tag only as the first property.
    const merged = {...tags, ...(!back && isObject(value) && keysInOrder(value)), ...next, ...given};
    // The order of the keys before this choice would move the tag from the front on the next edit.
    node.keyOrder = undefined;
    next = Object.fromEntries(Object.entries(merged).filter(([, member]) => member !== undefined));
    for (const [name, member] of carried)
      if (member.node && member.node.value === member.value) members.set(name, member.node);
  }

  node.value = next = next === undefined ? emptyFormOf(node, field) : next;
  node.reshape();
  node.children = members;
  node.rows = Array.isArray(next) ? back?.rows : undefined;
  adopt(node, next);
  node.draft = back?.draft;
  node.errorsVisible = false;
  if (node.draft) engine.drafts.add(node);
  publish(node, true);
}

/** An object's keys with no values, so that those that stay keep their places. */
const keysInOrder = (value: JsonObject): JsonObject =>
  Object.fromEntries(Object.keys(value).map((name) => [name, undefined]));
