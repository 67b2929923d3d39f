import {defaultLanguage} from '../localize/host-app.js';
import {humanize} from '../localize/humanize.js';
import {hasTranslations, lookUp, memberKeys} from '../localize/labels.js';
import {translator} from '../localize/translator.js';
import {keyOf} from '../primitives/key-of.js';
import {TO_SCHEMA} from '../primitives/object-kinds.js';
import type {Parsed} from '../primitives/parsed.js';
import {schemaOf, TEXT_SOURCES} from './enum-schema.js';
import {flagsOf} from './flags.js';
import {BLANK_LABELS, completeMembers, valueAsText, type EnumMember, type MemberInit} from './member.js';
import {listFormat, memberParser} from './parse-member.js';

/** A set of values with their names, labels and data. Every function works detached from it. */
export interface EnumType<Value = unknown, Member extends EnumMember = EnumMember> {
  /** The type's name, which catalog keys start with. */
  readonly name?: string;
  /** In display order, one for each value. */
  readonly members: readonly Member[];
  /** Whether members combine into one value. */
  readonly flags: boolean;
  /** Whether text that is no member is allowed too. */
  readonly open: boolean;
  /** The enum's own label. */
  title(this: void, locale?: string): string;
  /** The member with this value. Objects match by content. */
  member(this: void, value: unknown): Member | undefined;
  /** Whether the value is a member or, for flags, a combination of members. */
  isDefined(this: void, value: unknown): boolean;
  /** A value's text. A combination is a list, and a value outside the enum is shown as written. */
  label(this: void, value: unknown, locale?: string): string;
  /** A member's description, or its label where it has none. */
  description(this: void, value: unknown, locale?: string): string;
  /** Reads a value, name, code, label or description. Fails as `invalid` or `ambiguous`. */
  parse(this: void, text: string, locale?: string): Parsed<Value>;
  /** Flags: the values of the members that `value` holds, and then any unknown rest. */
  split(this: void, value: unknown): Value[];
  /** Flags: one value from several; `undefined` for no string flags where there is no `None`. */
  combine(this: void, values: readonly Value[]): Value | undefined;
  /** Flags: whether `value` holds all of `flag`. */
  has(this: void, value: unknown, flag: Value): boolean;
  /** Flags: `value` with `flag` switched, and unknown bits kept. */
  toggle(this: void, value: unknown, flag: Value): Value | undefined;
}

/** Supplies a member's text, or nothing to fall back to the catalogs and the declared text. */
export type TextSource<Member = EnumMember> = (member: Member, locale: string) => string | null | undefined;

export interface EnumDefinition {
  members: readonly MemberInit[];
  /** The names that the type goes by, nearest first. */
  typeNames?: readonly string[];
  title?: string;
  flags?: boolean;
  open?: boolean;
  labels?: TextSource;
  descriptions?: TextSource;
}

export function createEnumType(definition: EnumDefinition): EnumType {
  const {typeNames = [], flags = false, open = false, labels, descriptions} = definition;
  const [name] = typeNames;
  const aliases = completeMembers(definition.members);
  const byKey = new Map<string, EnumMember>();
  for (const alias of aliases) {
    const key = keyOf(alias.value);
    if (!byKey.has(key)) byKey.set(key, alias);
  }
  const members = [...byKey.values()];
  const arithmetic = flagsOf(members);
  const {split, has} = arithmetic;

  const byValue = new Map(members.map((found) => [found.value, found]));
  const member = (value: unknown) => byValue.get(value) ?? byKey.get(keyOf(value));
  const keysOf = (found: EnumMember, locale: string) =>
    hasTranslations(locale) ? memberKeys(found.i18n, typeNames, found.name) : [];

  function label(value: unknown, locale = defaultLanguage()): string {
    const found = member(value);
    const msg = translator(locale);
    const none = () => msg('None', {id: 'none'});
    if (found) {
      const text = labels?.(found, locale) || lookUp(locale, keysOf(found, locale), found.label);
      if (text) return text;
      if (found.label !== BLANK_LABELS.get(value)) return found.label;
      return value === null ? none() : msg('Empty', {id: 'empty'});
    }
    if (value == null) return '';
    if (!flags) return valueAsText(value);
    const held = split(value);
    // A composite member stands for the members within it.
    const widest = held.filter((flag) => !held.some((other) => other !== flag && has(other, flag)));
    return (
      listFormat(locale).format(
        widest.map((flag) => (member(flag) ? label(flag, locale) : valueAsText(flag))),
      ) || (value ? valueAsText(value) : none())
    );
  }

  function description(value: unknown, locale = defaultLanguage()): string {
    const found = member(value);
    const keys = found && keysOf(found, locale).map((key) => `${key}.description`);
    return (
      (keys &&
        (descriptions?.(found, locale) || lookUp(locale, keys, found.description) || found.description)) ||
      label(value, locale)
    );
  }

  let schema: object | undefined;
  // Closures rather than private fields, which a framework's proxy around the type would break.
  const type: EnumType & Record<symbol, unknown> = {
    name,
    members,
    flags,
    open,
    member,
    label,
    description,
    ...arithmetic,
    title(locale = defaultLanguage()) {
      const text = definition.title ?? humanize(name ?? '');
      return lookUp(locale, [name], text) ?? text;
    },
    isDefined: (value) => !!member(value) || (flags && value != null && split(value).every(member)),
    parse: memberParser(() => type, aliases, !!(labels ?? descriptions)),
    [TO_SCHEMA]: () => {
      schema ??= {...schemaOf(type, definition.title), [TEXT_SOURCES]: {labels, descriptions}};
      return schema;
    },
  };
  return type;
}
