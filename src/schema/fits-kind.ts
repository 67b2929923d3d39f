import {typeOf} from '../primitives/json-type.js';
import type {Field} from './field.js';

const TYPE_OF_KIND: Partial<Record<string, string>> = {
  collection: 'array',
  dictionary: 'object',
  integer: 'number',
};

/** Whether a value is of the sort that a field's controls can hold. */
export function fitsKind({kind}: Field, value: unknown): boolean {
  const type = typeOf(value);
  return kind === 'any' || kind === 'enum' || (TYPE_OF_KIND[kind] ?? kind) === (TYPE_OF_KIND[type] ?? type);
}
