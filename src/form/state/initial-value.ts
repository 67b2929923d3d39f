import {equal, own, type JsonObject} from '../../primitives/json.js';
import {isPlainObject} from '../../primitives/object-kinds.js';
import {choicesOf} from '../../schema/unions/choices.js';
import {constantOf, namesBlank, noFlagsOf} from '../../schema/constants.js';
import type {Field} from '../../schema/field.js';
import {fitsKind} from '../../schema/fits-kind.js';
import {MAX_DEPTH} from '../../schema/parts.js';
import {newDefaultOf} from '../../schema/standard/default-makers.js';
import {
  entryField,
  fieldAtPath,
  holdsMembers,
  isForbidden,
  itemField,
  propertiesOf,
  tupleLength,
} from '../../schema/structure.js';
import {createChecker, type Checker} from '../../validation/checker/checker.js';
import {NO_PICKS, type Picks} from '../../validation/shape/picks.js';
import {hasOneShape, shapeOf, type Shape} from '../../validation/shape/shape.js';

/** Required objects that require each other would never end, and ones that multiply would fill the memory. */
const MAX_OBJECTS = 1000;
/** Conditions that switch each other on and off could go on for ever. */
export const MAX_ROUNDS = 16;

const madeHere = new WeakSet<object>();

/** Whether an object was made as a new one, with its defaults, and is not data from elsewhere. */
export const isInitial = (value: unknown): boolean => madeHere.has(value as object);

/** A new record that has been saved is data like any other. */
export const markStored = (record: unknown): void => void madeHere.delete(record as object);

/** Whether a field describes the same object type as one around it. */
export const recurs = (field: Field, outer: Field): boolean =>
  field.parts.some(({source, raw}) => raw.properties && outer.parts.some((part) => part.source === source));

/** What stands for "nothing yet" where a value cannot be absent: in a list, or under a dictionary's key. */
export const blankOf = ({kind, nullable}: Field): unknown => (kind === 'string' && !nullable ? '' : null);

/** Builds one new value. `trail` is the fields around the one being built, within that value. */
class Builder {
  #objects = 0;
  #madeChecker: Checker | undefined;

  get #checker(): Checker {
    return (this.#madeChecker ??= createChecker());
  }

  value(field: Field, trail: readonly Field[], isAskedFor: boolean): unknown {
    const {kind} = field;
    if (field.default !== undefined && !(isAskedFor && field.default === null))
      return this.#default(field, trail);
    // "Must accept" is for the person to accept.
    if (kind === 'boolean') return field.nullable && field.const === undefined ? null : false;
    const constant = constantOf(field);
    if (constant !== undefined) return constant;
    if (namesBlank(field)) return '';
    if (field.enum?.flags && !field.nullable) return noFlagsOf(field);
    if (kind === 'null' || (!isAskedFor && field.nullable)) return null;
    if (!this.#hasRoomFor(field, trail)) return undefined;
    if (kind === 'object') return this.object(field, trail);
    if (kind === 'dictionary') return choicesOf(field).length ? undefined : {};
    if (kind !== 'collection') return undefined;
    return Array.from({length: Math.min(field.minItems ?? 0, tupleLength(field))}, (_, index) => {
      const item = itemField(field, index);
      return this.value(item, [...trail, field], false) ?? blankOf(item);
    });
  }

  property(field: Field, trail: readonly Field[]): unknown {
    if (isForbidden(field)) return undefined;
    if (field.default !== undefined) return this.#default(field, trail);
    if (!field.required) return undefined;
    // What is read-only, or has no field at all, is the server's to set.
    return field.readOnly || field.scaffold === false ? constantOf(field) : this.value(field, trail, false);
  }

  #hasRoomFor(field: Field, trail: readonly Field[]): boolean {
    // One level past the limit is enough to have the value refused.
    if (trail.length > MAX_DEPTH) return false;
    if (trail.some((outer) => outer === field || recurs(field, outer))) return false;
    return (field.kind !== 'object' && field.kind !== 'collection') || this.#objects++ <= MAX_OBJECTS;
  }

  #default(field: Field, trail: readonly Field[]): unknown {
    return this.#completed(field, newDefaultOf(field), trail);
  }

  /** A default, with what its objects leave out filled in as for new ones. */
  #completed(field: Field, preset: unknown, trail: readonly Field[]): unknown {
    if (!holdsMembers(field) || field.readOnly || !fitsKind(field, preset)) return preset;
    if (!(Array.isArray(preset) || isPlainObject(preset)) || !this.#hasRoomFor(field, trail)) return preset;
    const within = [...trail, field];
    if (Array.isArray(preset))
      return preset.map((item, index) => this.#completed(itemField(field, index), item, within));
    const members = Object.entries(preset).map(
      ([name, member]) => [name, this.#completed(entryField(field, name), member, within)] as const,
    );
    return this.object(field, trail, undefined, Object.fromEntries(members));
  }

  /** A default can make a condition hold, whose fields have defaults of their own. */
  object(declared: Field, trail: readonly Field[], picks?: Picks, tags: JsonObject = {}): JsonObject {
    const fill = (field: Field): JsonObject => ({
      ...Object.fromEntries(
        propertiesOf(field)
          .map((property) => [property.name, this.property(property, [...trail, field])] as const)
          .filter(([name, value]) => value !== undefined || Object.hasOwn(tags, name)),
      ),
      ...tags,
    });
    let field = declared;
    let value = fill(field);
    for (let round = 0; round < MAX_ROUNDS && !hasOneShape(declared); round++) {
      const shape = this.#shape(declared, value, picks);
      const off = this.#switchThatNeedsFalse(shape, value);
      if (shape.field === field && off === undefined) break;
      if (off !== undefined) tags = {...tags, [off]: false};
      field = shape.field;
      value = fill(field);
    }
    madeHere.add(value);
    return value;
  }

  /** Only a branch that a person has picked, or that a default tag names, brings its defaults. */
  #shape(declared: Field, value: JsonObject, picks: Picks | undefined): Shape {
    return shapeOf(declared, value, this.#checker, {
      picks: NO_PICKS,
      decide(choice) {
        const picked = picks?.get(choice.id)?.branch;
        return choice.branches.find(({id, tags}) =>
          picked === undefined
            ? tags.some(([name, tag]) => name === choice.tagName && equal(own(value, name), tag))
            : id === picked,
        );
      },
    });
  }

  /** A switch that is shown as off, and whose absence makes the value fail a condition. It needs its `false`. */
  #switchThatNeedsFalse({field, waiting, drivenUnions}: Shape, value: JsonObject): string | undefined {
    const unions = drivenUnions.flatMap(({choice, awaited}) =>
      awaited ? {schema: choice.holder, driver: awaited.path} : [],
    );
    const [name] =
      [...waiting, ...unions].find(({schema, driver}) => {
        const tested = driver.length === 1 ? fieldAtPath(field, driver) : undefined;
        return tested?.kind === 'boolean' && !tested.nullable && this.#checker(schema, value).length > 0;
      })?.driver ?? [];
    return name;
  }
}

/** The value that a new field starts with: its default, and what it cannot do without. Nothing, if it needs none. */
export const initialValue = (field: Field): unknown => new Builder().value(field, [], true);

/** The value that a property of a new object starts with. */
export const initialProperty = (field: Field, owner: Field): unknown =>
  new Builder().property(field, [owner]);

/** A new object in the branches that are picked, with these members whatever their defaults are. */
export const initialObject = (field: Field, picks: Picks | undefined, tags?: JsonObject): JsonObject =>
  new Builder().object(field, [], picks, tags);
