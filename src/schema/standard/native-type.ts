import {listOf} from '../../primitives/json-type.js';
import {own} from '../../primitives/json.js';
import type {Field} from '../field.js';

/** A type that JSON lacks. Its fields work on a JSON form of it. */
export type NativeType = 'Date' | 'bigint' | 'Set' | 'Map';

/** The keyword that marks the schema of such a JSON form. */
export const NATIVE = '~native';

/** The type that a field's value has in its library, where JSON lacks it. */
export function nativeTypeOf(field: Field | undefined): NativeType | undefined {
  for (const {raw} of field?.parts ?? []) {
    // An enum may be written as a union of constants.
    const type = raw[NATIVE] ?? (field?.enum && own(listOf(raw.anyOf)[0], NATIVE));
    if (type) return type as NativeType;
  }
  return undefined;
}
