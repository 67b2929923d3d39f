import type {FieldKind} from '../../src/schema/field.js';

export const STRINGS: FieldKind[] = ['string'];
export const NUMBERS: FieldKind[] = ['number', 'integer'];
export const LISTS: FieldKind[] = ['collection'];
export const OBJECTS: FieldKind[] = ['object', 'dictionary'];
