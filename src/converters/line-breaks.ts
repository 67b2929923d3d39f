import type {Converter} from './converter.js';

export const hasLineBreak = (value: unknown): value is string =>
  typeof value === 'string' && /[\r\n]/.test(value);

/** An `<input>` drops line breaks. Their symbols stand in for them, and can be kept or deleted like any character. */
export const withBreakSymbols = (text: string): string => text.replaceAll('\r', '␍').replaceAll('\n', '␊');

/** A `<textarea>` gives every line break as a line feed. */
const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/**
 * What `typed` stands for, in an input that showed `stored` through `show`. What the edit left alone, at the start and
 * at the end, is taken from `stored`, and the rest goes through `read`.
 */
function applyEdit(
  stored: string,
  typed: string,
  show: (text: string) => string,
  read: (text: string) => string,
): string {
  // Each piece is one character of the input's text.
  const pieces = show('\r\n').length === 1 ? (stored.match(/\r\n|[^]/g) ?? []) : stored.split('');
  const shown = show(stored);
  const shortest = Math.min(shown.length, typed.length);
  let start = 0;
  while (start < shortest && shown[start] === typed[start]) start++;
  let end = 0;
  while (start + end < shortest && shown.at(-1 - end) === typed.at(-1 - end)) end++;
  return (
    pieces.slice(0, start).join('') +
    read(typed.slice(start, typed.length - end)) +
    pieces.slice(pieces.length - end).join('')
  );
}

/** The text that an `<input>` stands for, after an edit of `withBreakSymbols(stored)`. */
export const fromBreakSymbols = (stored: string, typed: string): string =>
  hasLineBreak(stored)
    ? applyEdit(stored, typed, withBreakSymbols, (text) => text.replaceAll('␍', '\r').replaceAll('␊', '\n'))
    : typed;

/** The same for a `<textarea>`. A new line ends in CRLF where a stored one does. */
const fromLineFeeds = (stored: string, typed: string): string =>
  applyEdit(stored, typed, withLineFeeds, (text) =>
    stored.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text,
  );

/** A converter that carries the line breaks of a stored text through an input that cannot hold them as they are. */
export function keepingLineBreaks(converter: Converter, stored: string, isTextarea: boolean): Converter {
  // A converter with a spelling of its own, as JSON has, has seen to them.
  if (converter.format(stored) !== stored) return converter;
  const [show, restore] = isTextarea ? [withLineFeeds, fromLineFeeds] : [withBreakSymbols, fromBreakSymbols];
  return {
    ...converter,
    format: (value) => show(converter.format(value)),
    parse(text) {
      const value = restore(stored, text);
      const parsed = converter.parse(value);
      const isPlainText =
        parsed.ok && typeof parsed.value === 'string' && withLineFeeds(parsed.value) === withLineFeeds(value);
      return isPlainText ? {ok: true, value} : parsed;
    },
  };
}
