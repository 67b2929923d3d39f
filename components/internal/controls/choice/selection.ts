import type {EnumType} from '../../../../src/enums/enum-type.js';
import {valueAsText} from '../../../../src/enums/member.js';
import {textOf} from '../../../../src/localize/labels.js';
import {keyOf} from '../../../../src/primitives/key-of.js';
import type {ChoiceItem, Choices} from './choices.js';
import type {EnumView} from './enum-view.js';

/** The values that a stored value selects: its items, its flags, itself, or none. */
export function selectedValues(type: EnumType, value: unknown, multiple?: boolean): readonly unknown[] {
  if (value === undefined || ((value === null || value === '') && !type.member(value))) return [];
  if (multiple) return Array.isArray(value) ? value : [value];
  return type.flags ? type.split(value) : [value];
}

/** Whether a value is outside its enum. */
export const isUnknown = (type: EnumType, value: unknown): boolean =>
  !type.isDefined(value) && !(type.open && typeof value === 'string');

export function choiceOf(type: EnumType, value: unknown, view: EnumView, language: string): ChoiceItem {
  const member = type.member(value);
  const text = valueAsText(value);
  if (!member) {
    // What a function finds for one query says nothing of the other values.
    const unknown = typeof view.options !== 'function' && isUnknown(type, value);
    return {
      value,
      text,
      label: type.label(value, language) || text,
      selected: true,
      onlyIfSelected: true,
      unknown,
    };
  }
  const description = type.description(value, language);
  const label = view.labelFrom === 'description' ? description : type.label(value, language);
  return {
    value,
    text,
    label,
    selected: true,
    description: description === label ? undefined : description,
    group: member.group && textOf(member.group, language),
    image: member.image,
    color: member.color,
    onlyIfSelected: member.deprecated,
  };
}

/** What picking and clearing do to the value. */
export function actionsOf(type: EnumType, view: EnumView): Omit<Choices, 'choices'> {
  const {value, multiple} = view;
  const flags = type.flags && !multiple;
  const selected = selectedValues(type, value, multiple);
  const toggleItem = (items: readonly unknown[], choice: ChoiceItem) => {
    const others = items.filter((item) => keyOf(item) !== keyOf(choice.value));
    return others.length < items.length ? others : [...items, choice.value];
  };
  // An earlier toggle may already have taken a composite member with it.
  const toggleFlag = (sum: unknown, choice: ChoiceItem) =>
    (sum !== undefined && type.has(sum, choice.value)) === choice.selected
      ? type.toggle(sum, choice.value)
      : sum;

  return {
    multiple: multiple || flags,
    onPick(picked, alone) {
      const [first] = picked;
      if (multiple) view.onChange(picked.reduce(toggleItem, alone ? [] : selected));
      else if (alone) view.onChange(first?.value);
      else if (flags) view.onChange(picked.reduce(toggleFlag, selected.length > 0 ? value : undefined));
      else view.onChange(first?.selected ? undefined : first?.value);
    },
    onClear: () => view.onChange(multiple ? [] : undefined),
  };
}

/** The members last described, which a column of fields shares. An enum's texts can change, so they are kept for one microtask. */
let latest: {type: EnumType; labelling: string; choices: Map<string, ChoiceItem>} | undefined;

function memberChoices(type: EnumType, view: EnumView, language: string): Map<string, ChoiceItem> {
  const labelling = `${language} ${view.labelFrom}`;
  if (latest?.type === type && latest.labelling === labelling) return latest.choices;
  if (!latest) queueMicrotask(() => (latest = undefined));
  const choices = new Map<string, ChoiceItem>();
  for (const {value} of type.members)
    choices.set(keyOf(value), Object.assign(choiceOf(type, value, view, language), {selected: false}));
  latest = {type, labelling, choices};
  return choices;
}

/** Every member, and after them whatever else the value holds. */
export function choiceItemsOf(type: EnumType, view: EnumView, language: string): ChoiceItem[] {
  const choices = new Map(memberChoices(type, view, language));
  for (const value of selectedValues(type, view.value, view.multiple))
    choices.set(keyOf(value), choiceOf(type, type.member(value)?.value ?? value, view, language));
  return [...choices.values()];
}
