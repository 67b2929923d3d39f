import {equal} from '../primitives/json.js';
import type {Parsed} from '../primitives/parsed.js';
import type {Converter} from './converter.js';
import {unparsable} from './read-number.js';

export type InputType = 'text' | 'textarea' | 'password' | 'date' | 'time' | 'datetime-local';

export type InputMode = 'text' | 'decimal' | 'numeric';

/** The browser's picker for a date that is typed as text: the `type` and `value` of its input. */
export interface Picker {
  type: 'date' | 'time' | 'datetime-local';
  value: string;
}

/** Text that a person is typing, or has left unreadable. It is kept apart from the value. */
export interface Draft {
  readonly text: string;
  readonly parsed: Parsed<unknown>;
  /** The converter that it was begun with, which goes on reading it if the language changes. */
  readonly converter: Converter;
  /** The locale of that converter. Only typing has the text read in another. */
  readonly locale?: string;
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

/** Whether it stands for a picker that is half filled in, which gives no text. */
export const isIncomplete = (draft: Draft | undefined): boolean =>
  draft?.parsed.ok === false && draft.parsed.reason === 'incomplete';

/**
 * Adding a digit to `$1,234.50` leaves `$1,2345.50`. The person did not put that mark there, so it says nothing
 * about the number that they mean, and the text is read without it. Where it has come to look like a decimal mark, as
 * in `$1,50`, nobody can tell which they see.
 */
export function readDraft(text: string, converter: Converter, ownMark?: string): Parsed<unknown> {
  const asWritten = converter.parse(text);
  const doubt = asWritten.ok && converter.doubt?.(asWritten.value);
  if (doubt) return unparsable(doubt);
  if (!ownMark) return asWritten;
  const marks = RegExp(`[${ownMark}](?=\\p{Nd})|(?<=\\p{Nd})[${ownMark}]`, 'gu');
  const unmarked = converter.parse(text.replace(marks, ''));
  return asWritten.ok && unmarked.ok && !equal(asWritten.value, unmarked.value)
    ? unparsable('ambiguous')
    : unmarked;
}

/**
 * The draft for a refused amount that reads otherwise now, as when its currency has become the one that was typed.
 * Text with two readings is for the person to settle.
 */
export function rereadAmount(
  draft: Draft,
  converterIn: (locale: string | undefined) => Converter,
): Draft | undefined {
  if (draft.parsed.ok || draft.parsed.reason === 'ambiguous') return undefined;
  const converter = converterIn(draft.locale);
  const parsed = readDraft(draft.text, converter, draft.ownMark);
  return equal(parsed, draft.parsed) ? undefined : {...draft, converter, parsed};
}
