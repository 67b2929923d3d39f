import type {JsonObject} from '../../../src/primitives/json.js';
import {LOCK_ATTRIBUTES} from '../../../src/schema/locks.js';

/** Attributes that only describe a control. Harmless ones are listed, since HTML keeps gaining harmful ones. */
const ALLOWED_NAMES = [
  'class',
  'title',
  'placeholder',
  'autocomplete',
  'autocapitalize',
  'autocorrect',
  'autofocus',
  'inputmode',
  'enterkeyhint',
  'spellcheck',
  'translate',
  'dir',
  'lang',
  'rows',
  'cols',
  'wrap',
  'size',
  'minlength',
  'maxlength',
  'min',
  'max',
  'step',
  'list',
  'readonly',
  'disabled',
  'tabindex',
  'passwordrules',
];
/** Attributes that are on by being present. The others spell out `true` and `false`. */
const BOOLEAN_NAMES = ['autofocus', 'readonly', 'disabled'];

export const isAllowedAttribute = (name: string): boolean =>
  ALLOWED_NAMES.includes(name.toLowerCase()) || /^(aria|data)-[\w.-]+$/i.test(name);

/** The attributes that a schema may set: no handlers, URLs or styles. */
export function allowedAttributes(given: JsonObject | undefined): JsonObject | undefined {
  if (!given) return undefined;
  const allowed: JsonObject = {};
  for (const [givenName, value] of Object.entries(given)) {
    const name = givenName.toLowerCase();
    // `readonly: false` must not unlock a control that something else locks.
    if (LOCK_ATTRIBUTES.includes(name) && (value ?? false) === false) continue;
    if (!isAllowedAttribute(givenName)) console.warn(`editorfor: x-attributes cannot set "${givenName}".`);
    else allowed[name] = typeof value === 'boolean' && !BOOLEAN_NAMES.includes(name) ? `${value}` : value;
  }
  return allowed;
}
