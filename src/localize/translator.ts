import type {msg} from '@lit/localize';
import {cached} from '../primitives/cached.js';
import {fallbacksOf} from '../primitives/language-tag.js';
import {builtInOf} from './built-in.js';
import {entryText} from './catalogs.js';
import {lookUp} from './labels.js';

/** Where an app's catalog rewords a built-in message, or gives it in a language that is not built in. */
export const BUILT_IN_PREFIX = 'editorfor.';

/** Whether an app has reworded only the more general of two messages. Its words then stand for both. */
export const rewordsOnly = (language: string, generalId: string, specificId: string): boolean =>
  !!lookUp(language, [BUILT_IN_PREFIX + generalId]) && !lookUp(language, [BUILT_IN_PREFIX + specificId]);

const numbersOf = cached(
  (language) => new Intl.NumberFormat(fallbacksOf(language), {maximumFractionDigits: 20}),
);
const pluralsOf = cached((language) => new Intl.PluralRules(fallbacksOf(language)));

/** A text's plain pieces, and between them what stood in braces. */
const piecesOf = cached((text) => text.split(/\{(\d|\w+:[^{}]*)\}/));

/** Fills in `{0}`, and picks from `{one:row|other:rows}` by the first number, in one pass so that values stay text. */
const fill = (text: string, values: readonly (string | number)[], language: string, textLanguage: string) =>
  piecesOf(text).reduce((filled, piece, index) => {
    if (index % 2 === 0) return filled + piece;
    const form = (category: string) => piece.match(`(?:^|\\|)${category}:([^|]*)`)?.[1];
    const value = piece.includes(':')
      ? (form(pluralsOf(textLanguage).select(Number(values.find((value) => typeof value === 'number')))) ??
        form('other'))
      : values[Number(piece)];
    return filled + (typeof value === 'number' ? numbersOf(language).format(value) : (value ?? `{${piece}}`));
  });

/**
 * The `msg` for built-in text in one language. It has the type of the real one, which is how
 * `lit-localize extract` finds its calls. Until a language has loaded, it gives English.
 */
export const translator = cached(
  (language) =>
    ((template: string | {values: (string | number)[]}, {id}: {id: string}) => {
      const translated =
        lookUp(language, [BUILT_IN_PREFIX + id]) ?? entryText(builtInOf(language).templates?.[id]);
      if (typeof template === 'string') return translated ?? template;
      const {values} = template;
      const text = translated ?? entryText({...template, values: [...values.keys()]}) ?? '';
      return fill(text, values, language, translated ? language : 'en');
    }) as unknown as typeof msg,
);
