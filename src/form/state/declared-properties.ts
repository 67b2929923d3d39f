import {getOrInsert} from '../../primitives/get-or-insert.js';
import type {Field} from '../../schema/field.js';
import {isForbidden, propertiesOf} from '../../schema/structure.js';

const known = new WeakMap<Field, ReadonlyMap<string, Field>>();

/** The properties that a field declares and allows, by name. */
export const declaredIn = (field: Field): ReadonlyMap<string, Field> =>
  getOrInsert(known, field, () => {
    const allowed = propertiesOf(field).filter((property) => !isForbidden(property));
    return new Map(allowed.map((property) => [property.name, property]));
  });
