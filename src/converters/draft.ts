import type {Parsed} from '../primitives/parsed.js';
import type {Converter} from './converter.js';

export type InputType = 'text' | 'textarea' | 'password' | 'date' | 'time' | 'datetime-local';

export type InputMode = 'text' | 'decimal' | 'numeric';

/** Text that a person is typing, or has left unreadable. It is kept apart from the value. */
export interface Draft {
  readonly text: string;
  readonly parsed: Parsed<unknown>;
  /** The converter that it was begun with, which goes on reading it if the language changes. */
  readonly converter: Converter;
  /** The type of input that it was begun in, which must not change under the person's fingers. */
  readonly type?: InputType;
  /** The template that it was typed into. */
  readonly template?: string;
  /** The group mark, for as long as every one in the text is one that the converter wrote. */
  readonly ownMark?: string;
  /** It was left unreadable. Editing it again is a new start, in the locale of that moment. */
  readonly wasLeft?: boolean;
}

/** What remains of a draft once its input is left. Text that was read goes, so that its value is shown formatted. */
export const leftDraft = (draft: Draft | undefined): Draft | undefined =>
  draft && !draft.parsed.ok ? {...draft, wasLeft: true} : undefined;

/**
 * Adding a digit to `$1,234.50` leaves `$1,2345.50`. The person did not put that mark there, so it says nothing
 * about the number that they mean, and the text is read without it.
 */
export const readDraft = (text: string, converter: Converter, ownMark?: string): Parsed<unknown> =>
  converter.parse(
    ownMark ? text.replace(RegExp(`[${ownMark}](?=\\p{Nd})|(?<=\\p{Nd})[${ownMark}]`, 'gu'), '') : text,
  );
