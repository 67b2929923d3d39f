import type {Field} from '../schema/field.js';
import {asText, type Converter} from './converter.js';

/** Formats and templates for text that never starts or ends with a space, as pasted and completed text often does. */
const UNSPACED = /^((idn-)?(email|hostname)|[ui]ri(-reference)?|url|uuid|ipv[46])$/;

/** The text that counts, of what a person has entered. As in MVC, spaces alone do not fill in a required field. */
export function meantText({format = '', template = '', required, nullable}: Field, text: string): string {
  if (UNSPACED.test(format) || UNSPACED.test(template)) return text.trim();
  return required && !nullable && !text.trim() ? '' : text;
}

/** Converts a string. The text that was loaded is taken as it is. */
export function plainTextConverter(field: Field, loaded: unknown): Converter {
  // A text input gives line feeds alone, so a text that came with CRLF gets those back.
  const hasCrLf = typeof loaded === 'string' && loaded.includes('\r\n');
  return {
    parse(typed) {
      const text = hasCrLf ? typed.replace(/\r?\n/g, '\r\n') : typed;
      return {ok: true, value: (text === loaded ? text : meantText(field, text)) || null};
    },
    format: asText,
    display: asText,
    explain: asText,
  };
}
