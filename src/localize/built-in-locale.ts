import {fallbacksOf} from './language-tag.js';

/**
 * The entry for a language in a table of the built-in translations, which goes by base language:
 * any Portuguese gets pt-BR, but only Simplified Chinese gets zh-Hans.
 */
export function builtInEntry<Entry>(
  table: Readonly<Record<string, Entry>>,
  language: string,
): Entry | undefined {
  const tag = fallbacksOf(language).find((fallback) => Object.hasOwn(table, fallback));
  return tag === undefined ? undefined : table[tag];
}
