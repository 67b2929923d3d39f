import type {FieldKind} from '../../src/schema/field.js';
import type {BuiltIn} from '../internal/render/render-context.js';

export const STRINGS: FieldKind[] = ['string'];
export const NUMBERS: FieldKind[] = ['number', 'integer'];
export const PASSWORDS: FieldKind[] = [...STRINGS, ...NUMBERS, 'any'];
export const LISTS: FieldKind[] = ['collection'];
export const OBJECTS: FieldKind[] = ['object', 'dictionary'];

/** One template under each of several names. */
export const named = (names: string[], template: BuiltIn): Record<string, BuiltIn> =>
  Object.fromEntries(names.map((name) => [name, template]));
