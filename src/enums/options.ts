import {createEnumType, type EnumType} from './enum-type.js';
import {toMemberInit} from './member.js';

/** Values, or members such as `{value, label}`; or an enum type. */
export type OptionList = readonly unknown[] | EnumType;

/** Finds the options for what a person typed. `signal` aborts once they are no longer wanted. */
export type OptionLoader = (query: string, signal: AbortSignal) => OptionList | Promise<OptionList>;

export type EnumOptionsSource = OptionList | OptionLoader;

/** What a function of the page has given, which must be a list. */
export function checkedList(given: unknown): OptionList {
  if (Array.isArray(given) || Array.isArray((given as Partial<EnumType> | undefined)?.members))
    return given as OptionList;
  throw new TypeError('The options function must give a list or an enum type.');
}

const loadedLists = new WeakSet<OptionList>();

/** A copy of a list, marked as one that a control has waited for. */
export function asLoaded(list: OptionList): OptionList {
  const copy = 'members' in list ? {...list} : [...list];
  loadedLists.add(copy);
  return copy;
}

/** Whether options have to be loaded, or had to be. A control stays the same one when they come, and so keeps focus. */
export const areAsync = (options: EnumOptionsSource | undefined): boolean =>
  typeof options === 'function' || (!!options && loadedLists.has(options));

const listTypes = new WeakMap<object, [declared: EnumType | undefined, type: EnumType]>();

const NO_OPTIONS: readonly unknown[] = [];

/** The enum to offer: `options` where given, which borrow what they leave out from the `declared` one. */
export function offeredType(options: OptionList | null | undefined, declared?: EnumType): EnumType {
  const list = options ?? declared ?? NO_OPTIONS;
  if ('members' in list) return list;
  const known = listTypes.get(list);
  if (known && known[0] === declared) return known[1];
  const type = createEnumType({
    members: list.map(toMemberInit).map((init) => ({...declared?.member(init.value), ...init})),
    typeNames: declared?.name ? [declared.name] : [],
    flags: declared?.flags,
    open: declared?.open,
    labels: ({value, label}, locale) =>
      declared?.member(value)?.label === label ? declared.label(value, locale) : undefined,
  });
  listTypes.set(list, [declared, type]);
  return type;
}
