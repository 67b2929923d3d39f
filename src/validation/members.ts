import type {Field} from '../schema/field.js';
import {itemField, propertyRules} from '../schema/structure.js';
import type {Checker} from './checker/checker.js';
import {shapeOf} from './shape/shape.js';

/** A field as its value shapes it. A broken schema is the validator's to report, so here it describes less. */
export function shapedField(field: Field | undefined, value: unknown, checker: Checker): Field | undefined {
  try {
    return field && shapeOf(field, value, checker).field;
  } catch {
    return field;
  }
}

export const memberField = (field: Field | undefined, key: string | number): Field | undefined =>
  field && (typeof key === 'number' ? itemField(field, key) : propertyRules(field, key));

/** The members of a list or an object, as JSON would carry them. */
export const membersOf = (value: object): [string | number, unknown][] =>
  Array.isArray(value)
    ? Array.from(value, (item: unknown, index) => [index, item ?? null])
    : Object.entries(value).filter(([, member]) => member !== undefined);
