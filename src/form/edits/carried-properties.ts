// Which values go with a person from one branch of a union to another.
import {equal, isObject, own} from '../../primitives/json.js';
import {toPointer} from '../../primitives/path.js';
import type {Field} from '../../schema/field.js';
import {marksSecret} from '../../schema/marks-secret.js';
import {nativeTypeOf} from '../../schema/standard/native-type.js';
import {propertyField} from '../../schema/structure.js';
import type {Checker} from '../../validation/checker/checker.js';
import type {FieldNode} from '../state/field-node.js';
import type {LeftBranch} from '../state/stored-field.js';

export const holdsProperties = ({kind}: Field) => kind === 'object' || kind === 'dictionary';

/** Whether two fields are one property: from around the union, or from a base type that its branches share. */
function isSameProperty(before: Field, after: Field): boolean {
  const kept = before.parts.filter(({source}) => after.parts.some((part) => part.source === source));
  const isPlain =
    before.kind === after.kind && !holdsProperties(before) && !['collection', 'any'].includes(before.kind);
  return isPlain ? kept.length > 0 : kept.length === before.parts.length;
}

/** Whether two fields are declared in one place. Two that only refer to the same type are not. */
const sharesDeclaration = (before: Field, after: Field, name: string): boolean =>
  before.parts.some(
    ({source, pointer}) =>
      pointer.endsWith(toPointer(['properties', name])) &&
      after.parts.some((part) => part.source === source && part.pointer === pointer),
  );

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
  const {value, members, defaulted} = from;
  const names = isObject(value) ? new Set([...Object.keys(value), ...(members?.keys() ?? [])]) : [];
  return [...names].flatMap((name): [string, Carried][] => {
    const [before, after] = [from.field, to].map((field) => propertyField(field, name));
    const node = members?.get(name);
    const member = own(value, name);
    // What the old branch does not describe is not the editor's to drop.
    if (!before) return after && member === undefined ? [] : [[name, {value: member, node}]];
    // A subtype may have a default of its own for a property that it inherits.
    if (!after || (defaulted.includes(name) && !equal(before.default, after.default))) return [];
    if (back?.entered.includes(name) && !sharesDeclaration(before, after, name)) return [];
    if (isSameProperty(before, after)) return [[name, {value: member, node}]];
    const isSameNode = !!node && node === back?.members?.get(name);
    if (defaulted.includes(name) || !(isSameNode || own(back?.value, name) === undefined)) return [];
    const part = fittingPart(before, after, member, checker);
    const keepsText =
      member === undefined && before.kind === after.kind && (isSameNode || node?.stored.draft);
    return part !== undefined || keepsText ? [[name, {value: part, node}]] : [];
  });
}

/** The same along a trail of branches, as the arrow keys pass through some that have no use for a property. */
export function carriedAlong(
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
