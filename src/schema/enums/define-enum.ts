import {schemaOf} from '../../enums/enum-schema.js';
import {createEnumType, type EnumType, type TextSource} from '../../enums/enum-type.js';
import {valueAsText, type EnumMember} from '../../enums/member.js';
import type {JsonObject} from '../../primitives/json.js';
import {readSource} from './enum-sources.js';
import type {Overlay} from '../documents/overlay.js';

/** What can be said about a member beside its name and value. */
export type MemberOptions = Partial<Omit<EnumMember, 'name' | 'value'>>;

export interface DefineEnumOptions<Member = EnumMember> {
  /** The type's name, which catalog keys start with. */
  name?: string;
  /** The enum's own label. */
  label?: string;
  flags?: boolean;
  open?: boolean;
  /** Labels from elsewhere, such as a database. With no result, it falls back to the declared text. */
  labels?: TextSource<Member>;
  /** Descriptions from elsewhere. With no result, it falls back to the declared text, then to the label. */
  descriptions?: TextSource<Member>;
  /** For a schema: the part to read, as `schema-ref`. */
  ref?: string;
  /** For a schema: metadata laid over it. */
  overlay?: Overlay;
}

export interface DefinedEnum<Value = unknown, Member extends EnumMember = EnumMember> extends EnumType<
  Value,
  Member
> {
  /** The member with this name. */
  named<Name extends Member['name']>(
    this: void,
    name: Name,
  ): string extends Member['name'] ? Member : Extract<Member, {name: Name}>;
  /** Plain JSON Schema, in the source language. */
  toJsonSchema(this: void): JsonObject;
}

type AnySchema =
  | {enum: readonly unknown[]}
  | {oneOf: readonly unknown[]}
  | {anyOf: readonly unknown[]}
  | {allOf: readonly unknown[]}
  | {$ref: string}
  | {$schema: string}
  | {openapi: string}
  | {swagger: string}
  | {'~standard': unknown};

type ValueOf<Item> = Item extends {value: infer Value} ? Value : Item;
type DataOf<Item, Otherwise = undefined> = Item extends {data: infer Data} ? Data : Otherwise;
type NameOf<Item> = Item extends {value: unknown; name: infer Name extends string}
  ? Name
  : ValueOf<Item> extends string | number | bigint | boolean | null
    ? `${ValueOf<Item>}`
    : string;

type Declared<Item, Name extends string> = EnumMember<
  ValueOf<Item>,
  Name,
  Item extends {value: unknown} ? DataOf<Item> : undefined
>;
type Listed<Item> = Item extends unknown ? Declared<Item, NameOf<Item>> : never;
type Constants<Source> = {
  [Name in Exclude<keyof Source & string, 'prototype'>]: Source[Name] extends (...args: never) => unknown
    ? never
    : Declared<Source[Name], Name>;
}[Exclude<keyof Source & string, 'prototype'>];

type SourceMember<Source> = Source extends readonly (infer Item)[]
  ? Listed<Item>
  : Source extends {members: readonly (infer Member extends EnumMember)[]; parse: unknown}
    ? Member
    : Source extends AnySchema
      ? EnumMember
      : string extends keyof Source
        ? EnumMember
        : Constants<Source>;

type Annotated<Member, Notes> =
  Member extends EnumMember<infer Value, infer Name, infer Data>
    ? EnumMember<Value, Name, Name extends keyof Notes ? DataOf<Notes[Name], Data> : Data>
    : never;

/** The keys that name no member. */
type Strangers<Key, Name> = Key extends string | number ? (`${Key}` extends Name ? never : Key) : never;

/** Flags combine into values that no member has, and an open enum takes any text. */
type Widened<Value, Flags, Open> =
  | (Open extends true ? string : never)
  | (Flags extends true
      ? Value extends number
        ? number
        : Value extends string
          ? string
          : Value extends bigint
            ? bigint
            : Value
      : Value);

const asJson = (value: unknown) =>
  typeof value === 'bigint' && BigInt(Number(value)) === value ? Number(value) : value;

/**
 * Declares an enum once, for dropdowns, labels, parsing and validation. The source is a TypeScript enum,
 * an object or class of constants, an array, a schema, or another enum type; it is never changed.
 * `options.members` adds metadata by member name.
 */
export function defineEnum<
  const Source extends object,
  Notes extends Partial<Record<SourceMember<Source>['name'], MemberOptions>> = Record<never, never>,
  Flags extends boolean = false,
  Open extends boolean = false,
>(
  source: Source,
  options?: DefineEnumOptions<SourceMember<Source>> & {
    flags?: Flags;
    open?: Open;
    members?: Notes & Record<Strangers<keyof Notes, SourceMember<Source>['name']>, never>;
  },
): DefinedEnum<Widened<SourceMember<Source>['value'], Flags, Open>, Annotated<SourceMember<Source>, Notes>>;
export function defineEnum(
  source: object,
  options: DefineEnumOptions<never> & {members?: Record<string, MemberOptions | undefined>} = {},
): unknown {
  const declared = readSource(source, options);
  const notes = new Map(Object.entries(options.members ?? {}));
  const nameOf = ({name, value}: {name?: string; value: unknown}) => name ?? valueAsText(value);
  const names = declared.members.map(nameOf);
  for (const name of notes.keys()) {
    if (!names.includes(name)) {
      throw new RangeError(`The enum has no member "${name}". Its members are: ${names.join(', ')}.`);
    }
  }

  const title = options.label ?? declared.title;
  const type = createEnumType({
    members: declared.members.map((member) => ({...member, ...notes.get(nameOf(member))})),
    typeNames: options.name ? [options.name] : declared.typeNames,
    title,
    flags: options.flags ?? declared.flags,
    open: options.open ?? declared.open,
    labels: (options.labels as TextSource | undefined) ?? declared.labels,
    descriptions: (options.descriptions as TextSource | undefined) ?? declared.descriptions,
  });
  const byName = new Map(declared.members.map((member) => [nameOf(member), type.member(member.value)]));

  return Object.freeze({
    ...type,
    named(name: string) {
      const member = byName.get(name);
      if (!member) throw new RangeError(`The enum has no member "${name}".`);
      return member;
    },
    toJsonSchema: () => schemaOf(type, title, asJson),
  });
}
