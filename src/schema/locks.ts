import type {JsonObject} from '../primitives/json.js';
import type {Field} from './field.js';

/** What keeps a person from editing a field. */
export interface Lock {
  readonly: boolean;
  disabled: boolean;
}

export const LOCK_ATTRIBUTES = ['readonly', 'disabled'];

/** As in HTML, an attribute is on whatever its text is, and its name has no case. */
const isOn = (attributes: JsonObject | undefined, name: string): boolean =>
  !!attributes &&
  Object.entries(attributes).some(([key, value]) => key.toLowerCase() === name && (value ?? false) !== false);

export const lockOfAttributes = (attributes: JsonObject | undefined): Lock => ({
  readonly: isOn(attributes, 'readonly'),
  disabled: isOn(attributes, 'disabled'),
});

/** Locks add up, and none undoes another. */
export const joinLocks = (...locks: (Partial<Lock> | undefined)[]): Lock => ({
  readonly: locks.some((lock) => lock?.readonly),
  disabled: locks.some((lock) => lock?.disabled),
});

/** What a field's own schema says, in `readOnly` and `x-attributes`. It holds for all that is within the field. */
export const lockOfField = ({readOnly, attributes}: Field): Lock =>
  joinLocks({readonly: readOnly}, lockOfAttributes(attributes));
