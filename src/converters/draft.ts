import type {Parsed} from '../primitives/parsed.js';
import type {Converter} from './converter.js';

export type InputType = 'text' | 'textarea' | 'password' | 'date' | 'time' | 'datetime-local';

export type InputMode = 'text' | 'decimal' | 'numeric';

/** Text that a person is typing, or has left unreadable. It is kept apart from the value. */
export interface Draft {
  text: string;
  parsed: Parsed<unknown>;
  /** The converter that it was begun with, which goes on reading it if the language changes. */
  converter: Converter;
  /** The type of input that it was begun in, which must not change under the person's fingers. */
  type?: InputType;
  /** The template that it was typed into. */
  template?: string;
  /** The group mark, for as long as every one in the text is one that the converter wrote. */
  ownMark?: string;
  /** It was left unreadable. Editing it again is a new start, in the locale of that moment. */
  wasLeft?: boolean;
}

/**
 * Adding a digit to `$1,234.50` leaves `$1,2345.50`. The person did not put that mark there, so it says nothing
 * about the number that they mean, and the text is read without it.
 */
export const readDraft = (text: string, converter: Converter, ownMark?: string): Parsed<unknown> =>
  converter.parse(
    ownMark ? text.replace(RegExp(`[${ownMark}](?=\\p{Nd})|(?<=\\p{Nd})[${ownMark}]`, 'gu'), '') : text,
  );
