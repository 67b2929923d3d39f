import {equal, isObject, own} from '../primitives/json.js';
import {constantOf} from '../schema/constants.js';
import type {Field} from '../schema/field.js';
import {fitsKind} from '../schema/fits-kind.js';
import {marksSecret} from '../schema/marks-secret.js';
import {nativeTypeOf} from '../schema/standard/native-type.js';
import {adopt} from './adopt.js';
import {declaredIn, stashOf, type FieldNode} from './field-node.js';
import {initialProperty, isInitial, MAX_ROUNDS} from './initial-value.js';
import {withMember} from './with-member.js';

const isNew = ({loaded}: FieldNode) => loaded == null || isInitial(loaded);

/** Whether a property holds only what the editor put there: nothing, or what its field starts with. */
export function holdsDefault(node: FieldNode, name: string, field: Field | undefined): boolean {
  const child = node.children?.get(name);
  const value = child ? child.value : own(node.value, name);
  if (child?.isEdited || !(isNew(node) || own(node.loaded, name) === undefined)) return false;
  return value === undefined || (!!field && equal(value, initialProperty(field, node.declared)));
}

/** What a property starts with once an edit has brought it in. One that was on the form as loaded stays as it came. */
function startOf(node: FieldNode, field: Field): unknown {
  const start = initialProperty(field, node.declared);
  const loaded = isNew(node) ? undefined : declaredIn(node.loadedField).get(field.name);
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
  const aside = stashOf(node).properties;
  const earlier = aside.get(next);
  if (!isOutgrown(child, next) && !(earlier && child.value === undefined)) return;
  aside.delete(next);
  aside.set(child.declared, child);
  node.children?.set(next.name, earlier ?? node.newChild(next.name, initialProperty(next, node.declared)));
}

/** Loaded data that had no field then, and that nobody has edited since, is not the editor's to drop. */
const wasUnknown = ({key, value}: FieldNode, {loaded, loadedField}: FieldNode) =>
  value !== undefined && equal(value, own(loaded, key)) && !declaredIn(loadedField).has(`${key}`);

/** Gives the properties that are new to an object, or have another field now, the values that they start with. */
function introduce(node: FieldNode, before: ReadonlyMap<string, Field>): void {
  for (const [name, field] of declaredIn(node.field)) {
    const child = node.children?.get(name);
    const previous = before.get(name) ?? (child?.hidden ? child.declared : undefined);
    if (field === previous) continue;
    if (holdsDefault(node, name, previous)) {
      const start = startOf(node, field);
      const member = node.child(name);
      if (member && !equal(member.value, start)) {
        member.declared = field;
        adopt(member, start);
      }
    } else if (child && previous) {
      exchange(node, child, field);
    }
  }
}

/**
 * Follows a change of shape after an edit. A field that it hides leaves the value, one that it shows again returns,
 * and one that it shows for the first time gets its default.
 */
export function settle(node: FieldNode, edited?: FieldNode): void {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = declaredIn(node.field);
    if (!node.reshape()) return;
    const after = declaredIn(node.field);
    if (!Array.isArray(node.value)) {
      node.rows = undefined;
      for (const name of before.keys()) if (!after.has(name)) node.child(name);
    }
    if (isObject(node.value)) introduce(node, before);
    for (const child of node.madeChildren) {
      const name = child.key as string;
      if (after.has(name)) child.hidden = false;
      else if (before.has(name) && child !== edited && !wasUnknown(child, node)) child.hidden = true;
      if (!child.hidden) {
        child.declared = node.fieldOf(name);
        settle(child);
      }
      const member = child.hidden ? undefined : child.value;
      if (node.value && member !== own(node.value, name)) node.value = withMember(node, name, member);
    }
  }
}
