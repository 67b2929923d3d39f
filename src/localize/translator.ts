import type {msg} from '@lit/localize';
import {builtInOf} from './built-in.js';
import {entryText} from './catalogs.js';
import {lookUp} from './labels.js';
import {cached, fallbacksOf} from './language-tag.js';

/** Where an app's catalog rewords a built-in message, or gives it in a language that is not built in. */
export const BUILT_IN_PREFIX = 'editorfor.';

const numbersOf = cached(
  (language) => new Intl.NumberFormat(fallbacksOf(language), {maximumFractionDigits: 20}),
);
const pluralsOf = cached((language) => new Intl.PluralRules(fallbacksOf(language)));

/** Fills in `{0}`, and picks from `{one:row|other:rows}` by the first number, in one pass so that values stay text. */
const fill = (text: string, values: readonly (string | number)[], language: string, textLanguage: string) =>
  text.replace(/\{(?:(\d)|(\w+:[^{}]*))\}/g, (whole, index?: string, forms?: string) => {
    if (!forms) {
      const value = values[Number(index)] ?? whole;
      return typeof value === 'number' ? numbersOf(language).format(value) : value;
    }
    const count = Number(values.find((value) => typeof value === 'number'));
    const form = (category: string) => forms.match(`(?:^|\\|)${category}:([^|]*)`)?.[1];
    return form(pluralsOf(textLanguage).select(count)) ?? form('other') ?? whole;
  });

/**
 * The `msg` for built-in text in one language. It has the type of the real one, which is how
 * `lit-localize extract` finds its calls. Until a language has loaded, it answers in English.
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
