import {asText} from '../../converters/converter.js';
import type {EnumMember} from '../../enums/member.js';
import {offeredType, type EnumOptionsSource, type OptionList} from '../../enums/options.js';
import {textOf} from '../../localize/labels.js';
import {equal, isEmpty, own} from '../../primitives/json.js';
import {toPointer} from '../../primitives/path.js';
import {commonItemField, isSetOfChoices} from '../../schema/choice-sets.js';
import {constantOf} from '../../schema/constants.js';
import type {Field} from '../../schema/field.js';
import type {FieldNode} from '../state/field-node.js';
import {isDescribedRow, shownProperties} from '../state/shown-members.js';
import {valueAt} from '../state/node-values.js';
import type {DependentOptions, FormStore, ModelOptions} from '../state/store.js';
import {PromisedOptions} from './promised-options.js';

/** One choice that a field offers, in the reader's language. */
export interface FieldOption {
  value: unknown;
  label: string;
  description?: string;
  group?: string;
  image?: string;
  color?: string;
  deprecated?: boolean;
}

const anyItemPointer = ({path}: FieldNode) =>
  toPointer(path.map((key) => (typeof key === 'number' ? '*' : key)));

/** A function that fails, as on half-typed text, offers nothing. The edit that led to it goes on. */
function ask(source: DependentOptions, values: unknown[]): EnumOptionsSource | PromiseLike<unknown> {
  try {
    return source.options(...values) ?? [];
  } catch (error) {
    console.error(error);
    return [];
  }
}

interface WorkedOut {
  source: DependentOptions;
  values: unknown[];
  options: EnumOptionsSource | PromisedOptions;
}

/** The options last worked out for a field from other fields. */
const workedOut = new WeakMap<FieldNode, WorkedOut>();
const settleListeners = new WeakMap<FormStore, () => void>();

/** Names who is told when a promised list of a store's field has come, or has failed. */
export const onOptionsSettled = (store: FormStore, listener: () => void): void =>
  void settleListeners.set(store, listener);

/** The options last worked out for a field, where they were promised. */
export function promisedOptionsOf(node: FieldNode): PromisedOptions | undefined {
  const options = workedOut.get(node)?.options;
  return options instanceof PromisedOptions ? options : undefined;
}

function newPromisedOptions(node: FieldNode): PromisedOptions {
  const promised: PromisedOptions = new PromisedOptions(() => {
    // A late list belongs to the values that it was asked for.
    if (promisedOptionsOf(node) !== promised) return;
    node.markChanged();
    settleListeners.get(node.store)?.();
  });
  return promised;
}

function workOut(node: FieldNode, source: DependentOptions): WorkedOut {
  const values = source.dependsOn.map((pointer) => valueAt(node, pointer));
  const last = workedOut.get(node);
  const hasSameValues = equal(last?.values, values);
  if (last?.source === source && hasSameValues) return last;
  // A function that is written inline is a new one on each render.
  const earlier = hasSameValues ? promisedOptionsOf(node) : undefined;
  const decision = earlier?.decideOnReplacement() ?? 'call';
  if (last && decision !== 'call') return decision === 'wait' ? last : {...last, source};
  const given = ask(source, values);
  if (!('then' in given)) return {source, values, options: given};
  const promised = earlier ?? newPromisedOptions(node);
  promised.follow(given, () => source.options(...values));
  return {source, values, options: promised};
}

/** The options that the page gives for a field, if it gives any. */
export function givenOptions(node: FieldNode): EnumOptionsSource | undefined {
  const {options} = node.store.settings;
  if (!options) return undefined;
  const {typeName} = node.field;
  const source = (own(options, node.pointer) ??
    own(options, anyItemPointer(node)) ??
    (typeName && own(options, typeName))) as ModelOptions[string] | undefined;
  if (!source || !('dependsOn' in source)) {
    workedOut.delete(node);
    return source || undefined;
  }
  const next = workOut(node, source);
  workedOut.set(node, next);
  return next.options instanceof PromisedOptions ? next.options.source : next.options;
}

/** A constant as the only option, also where a condition leaves an enum that one member. */
function constantOptions({field}: FieldNode): OptionList | undefined {
  const {enum: type, kind} = field;
  const value = constantOf(field);
  if (value === undefined || kind === 'boolean') return undefined;
  if (!type?.member(value)) return [{value, label: asText(value)}];
  const members = type.members.filter((member) => member.value === null || equal(member.value, value));
  return members.length < type.members.length ? members : undefined;
}

/** What a field offers in place of its enum's members, if anything. */
export const optionSourceOf = (node: FieldNode): EnumOptionsSource | undefined =>
  givenOptions(node) ?? constantOptions(node);

export const itemFieldOf = ({field}: FieldNode): Field | undefined => commonItemField(field);

export const isChoiceSet = (node: FieldNode, template?: string): boolean =>
  isSetOfChoices(node.field, template, () => !!givenOptions(node));

/** The choices that a field, or each item of a list, offers now. */
export function optionsOf(node: FieldNode): FieldOption[] {
  const {language} = node.store.settings;
  const source = optionSourceOf(node);
  const type = offeredType(
    typeof source === 'function' ? undefined : source,
    (itemFieldOf(node) ?? node.field).enum,
  );
  const held = [node.value].flat();
  const isOffered = ({value, deprecated}: EnumMember) =>
    !deprecated || held.some((other) => equal(other, value));
  return type.members.filter(isOffered).map(({value, description, group, image, color, deprecated}) => ({
    value,
    label: type.label(value, language),
    ...(description && {description: type.description(value, language)}),
    ...(group && {group: textOf(group, language)}),
    ...(image && {image}),
    ...(color && {color}),
    ...(deprecated && {deprecated}),
  }));
}

function mayHoldOtherValue(node: FieldNode): boolean {
  const {field, value} = node;
  const options = field.kind === 'object' || field.kind === 'dictionary' ? undefined : givenOptions(node);
  if (!options) return false;
  if (typeof options === 'function') return !!promisedOptionsOf(node) && !field.enum?.open;
  const type = offeredType(options, field.enum);
  return !type.open && !(field.kind === 'collection' ? [value].flat() : [value]).every(type.isDefined);
}

/** The fields that hold a value which the page's options leave out, or which a list still to come may. */
export function nodesNotInOptions({root, settings}: FormStore): FieldNode[] {
  const keys = Object.keys(settings.options ?? {});
  const hasTypeNames = keys.some((key) => key && !key.startsWith('/'));
  const leadsToKey = (node: FieldNode) =>
    hasTypeNames ||
    [node.pointer, anyItemPointer(node)].some((pointer) => keys.some((key) => key.startsWith(`${pointer}/`)));
  const search = (node: FieldNode): FieldNode[] => {
    if (isEmpty(node.value) || equal(node.value, []) || node.field.hidden) return [];
    if (mayHoldOtherValue(node)) return [node];
    return typeof node.value === 'object' && leadsToKey(node)
      ? [...shownProperties(node), ...node.rows.filter(isDescribedRow)].flatMap(search)
      : [];
  };
  return keys.length ? search(root) : [];
}
