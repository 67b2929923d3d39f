// Types that follow from the type of a model.

/** Values that are edited whole, and have no fields within them. */
type Whole = string | number | boolean | bigint | symbol | null | undefined | Date | Blob;

/** A model while it is being filled in: any property, at any depth, may be missing. */
export type PartialValue<Value> = Value extends Whole | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? Value
  : Value extends readonly unknown[]
    ? {[Index in keyof Value]: PartialValue<Value[Index]>}
    : Value extends object
      ? {[Name in keyof Value]?: PartialValue<Value[Name]>}
      : Value;

/** The type of one member of a value, in whichever of its union's branches have that member. */
type MemberOf<Value, Key extends string> = Value extends Whole
  ? never
  : Key extends keyof Value
    ? Value[Key]
    : Value extends ReadonlyMap<unknown, infer Entry>
      ? Entry
      : Value extends Iterable<infer Item>
        ? Key extends `${number}`
          ? Item
          : never
        : never;

type Follow<Value, Pointer extends string> = unknown extends Value
  ? unknown
  : Pointer extends `/${infer Key}/${infer Rest}`
    ? Follow<MemberOf<Value, Key>, `/${Rest}`>
    : Pointer extends `/${infer Key}`
      ? MemberOf<Value, Key>
      : Pointer extends ''
        ? Value
        : unknown;

/** The type of the value at a JSON Pointer in a model. It is `unknown` where the model's type does not say. */
export type ValueAt<Value, Pointer extends string> = [Follow<Value, Pointer>] extends [never]
  ? unknown
  : Follow<Value, Pointer>;

type Escaped<Name extends string> = Name extends `${string}${'/' | '~'}${string}` ? string : Name;

/** `Depth` has an item for each level so far. A recursive model has no end, so past the sixth any text counts. */
type PointersWithin<Value, Depth extends unknown[]> = Value extends Whole
  ? never
  : Depth['length'] extends 6
    ? `/${string}`
    : Value extends ReadonlyMap<unknown, unknown>
      ? `/${string}`
      : Value extends Iterable<infer Item>
        ? `/${number}${PointerOf<Item, [...Depth, 0]>}`
        : {
            [
              Name in keyof Value & (string | number)
            ]-?: `/${Escaped<`${Name}`>}${PointerOf<Value[Name], [...Depth, 0]>}`;
          }[keyof Value & (string | number)];

/** The JSON Pointers of a model's fields, such as `` `/lines/${number}/price` ``. */
export type PointerOf<Value, Depth extends unknown[] = []> = unknown extends Value
  ? string
  : '' | PointersWithin<Value, Depth>;
