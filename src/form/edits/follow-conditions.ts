import {equal, isObject, own} from '../../primitives/json.js';
import {constantOf} from '../../schema/constants.js';
import type {Field} from '../../schema/field.js';
import {fitsKind} from '../../schema/fits-kind.js';
import {marksSecret} from '../../schema/marks-secret.js';
import {nativeTypeOf} from '../../schema/standard/native-type.js';
import {isSameShape, type Shape} from '../../validation/shape/shape.js';
import {declaredIn} from '../state/declared-properties.js';
import type {FieldNode} from '../state/field-node.js';
import {initialProperty, isInitial, MAX_ROUNDS} from '../state/initial-value.js';
import {loadedJsonOf} from '../state/node-values.js';
import {replaceValue} from './replace-value.js';
import {withMember, type OrderedValue} from './with-member.js';

const isNew = ({stored: {startValue}}: FieldNode) => startValue == null || isInitial(startValue);

/** Whether a property holds only what the editor put there: nothing, or what its field starts with. */
export function holdsDefault(node: FieldNode, name: string, field: Field | undefined): boolean {
  const child = node.madeMembers?.get(name);
  const value = child ? child.value : own(node.value, name);
  if (child?.stored.isEdited || !(isNew(node) || own(node.stored.startValue, name) === undefined))
    return false;
  // A default that has been saved is the record's own value.
  if (!isInitial(node.store.stored.loaded.json) && own(loadedJsonOf(node), name) !== undefined) return false;
  return value === undefined || (!!field && equal(value, initialProperty(field, node.declared)));
}

/** What a property starts with once an edit has brought it in. One that was on the form as loaded stays as it came. */
function startOf(node: FieldNode, field: Field): unknown {
  const start = initialProperty(field, node.declared);
  const loaded = isNew(node) ? undefined : declaredIn(node.startField).get(field.name);
  const isAsLoaded =
    loaded?.required === field.required && equal(start, initialProperty(loaded, node.declared));
  return isAsLoaded ? undefined : start;
}

/** Whether a value belongs to one field, and cannot belong to another of the same name. */
function isOutgrown({value, declared}: FieldNode, next: Field): boolean {
  if (value == null) return false;
  if (marksSecret(declared) !== marksSecret(next) || nativeTypeOf(declared) !== nativeTypeOf(next))
    return true;
  const [constant, nextConstant] = [declared, next].map(constantOf);
  if (constant !== undefined && nextConstant !== undefined)
    return equal(value, constant) && !equal(value, nextConstant);
  return fitsKind(declared, value) && !fitsKind(next, value);
}

/** Where two conditions each add a property of one name and another kind, each keeps its own value. */
function exchange(node: FieldNode, child: FieldNode, next: Field): void {
  if (declaredIn(node.declared).has(next.name)) return;
  const left = new Map(node.stored.leftProperties);
  const earlier = left.get(next);
  if (!isOutgrown(child, next) && !(earlier && child.value === undefined)) return;
  left.delete(next);
  node.writeQuietly({leftProperties: left.set(child.declared, child)});
  node.writeMember(next.name, earlier ?? node.newChild(next.name, initialProperty(next, node.declared)));
}

/** Loaded data that had no field then, and that nobody has edited since, is not the editor's to drop. */
const wasUnknown = ({key, value}: FieldNode, {stored, startField}: FieldNode) =>
  value !== undefined && equal(value, own(stored.startValue, key)) && !declaredIn(startField).has(`${key}`);

/** Gives the properties that are new to an object, or have another field now, the values that they start with. */
function introduce(node: FieldNode, before: ReadonlyMap<string, Field>): void {
  for (const [name, field] of declaredIn(node.field)) {
    const child = node.madeMembers?.get(name);
    const previous = before.get(name) ?? (child?.stored.hidden ? child.declared : undefined);
    if (field === previous) continue;
    if (holdsDefault(node, name, previous)) {
      const start = startOf(node, field);
      const member = node.child(name);
      if (member && !equal(member.value, start)) {
        member.write({declared: field});
        replaceValue(member, start, 'person');
      }
    } else if (child && previous) {
      exchange(node, child, field);
    }
  }
}

/** Gives a node the field that its parent has for it now, and follows the conditions that this brings. */
export function redeclare(node: FieldNode, declared: Field): void {
  if (declared === node.declared) return;
  const {shape} = node;
  node.write({declared});
  followConditions(node, shape);
}

/** Brings an object's members, and then its value, in line with its new shape. */
function applyShape(node: FieldNode, before: ReadonlyMap<string, Field>, edited?: FieldNode): void {
  const after = declaredIn(node.field);
  if (!Array.isArray(node.value)) {
    node.writeRows(undefined);
    // A property that is about to be hidden needs a node to keep its value in.
    for (const name of before.keys()) if (!after.has(name)) node.child(name);
  }
  if (isObject(node.value)) introduce(node, before);
  let next: OrderedValue = node.stored;
  for (const child of node.madeChildren) {
    const {key} = child;
    const isLeaving = before.has(`${key}`) && child !== edited && !wasUnknown(child, node);
    const hidden = !after.has(`${key}`) && (isLeaving || !!child.stored.hidden);
    if (hidden !== !!child.stored.hidden) child.writeQuietly({hidden});
    if (!hidden) redeclare(child, node.fieldOf(key));
    const member = hidden ? undefined : child.value;
    if (next.value && member !== own(next.value, key)) next = withMember(next, key, member);
  }
  if (next.value !== node.value) node.writeQuietly(next);
}

/**
 * Follows a change from the shape that a node had before an edit. A field that the change hides leaves the value, one
 * that it shows again returns, and one that it shows for the first time gets its default.
 */
export function followConditions(node: FieldNode, before: Shape, edited?: FieldNode): void {
  for (let round = 0; round < MAX_ROUNDS && !isSameShape(before, node.shape); round++) {
    const {shape} = node;
    applyShape(node, declaredIn(before.field), edited);
    before = shape;
  }
}
