import {jsonFormOf} from '../primitives/json-form.js';
import type {Parsed} from '../primitives/parsed.js';
import type {InputMode, Picker} from './draft.js';

/** Turns one field's value into text and back, in one language and locale. */
export interface Converter {
  /** Empty text gives `null`. */
  parse(text: string): Parsed<unknown>;
  /** The reason to refuse a value from a person's keys, where it is well formed and hardly what they meant. */
  doubt?(value: unknown): string | undefined;
  /** The text in the input, at rest. Never throws: an odd stored value is shown as it is. */
  format(value: unknown): string;
  /** The text to start editing from, where `format` may leave something out. */
  edit?(value: unknown): string;
  /** The text of a read-only view. */
  display(value: unknown): string;
  /** The cause of a failed `parse`, with an example, in the person's language. */
  explain(reason: string): string;
  inputType?(value: unknown): 'date' | 'time' | 'datetime-local' | 'text';
  inputMode?: InputMode;
  /** What an empty input shows of the text that it expects. */
  placeholder?: string;
  /** For a date that is typed as text. */
  picker?(value: unknown): Picker;
  /** The mark that `format` writes between thousands. */
  groupMark?: string;
  /** The value after an arrow key; the same value when it can go no further. */
  step?(value: unknown, direction: 1 | -1): unknown;
}

/** Any stored value as text, so that data of the wrong type is still visible. */
export const asText = (value: unknown): string =>
  value === null || value === undefined
    ? ''
    : typeof value === 'object'
      ? JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? `${item}` : jsonFormOf(item)))
      : `${value as string}`;
