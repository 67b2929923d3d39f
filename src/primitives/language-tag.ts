import {cached} from './cached.js';

/** The tag as `Intl` spells it (`de_ch` and `de-CH@euro` give `de-CH`), or `undefined` when it is no language tag. */
export const canonicalTag = cached((tag): string | undefined => {
  try {
    return Intl.getCanonicalLocales(tag.trim().replace(/@.*/, '').replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
});

/** The locales that serve a language, best first: `de-CH`, `de`. `zh-CN` and `zh` also find `zh-Hans`. */
export const fallbacksOf = cached((language): readonly string[] => {
  const tag = canonicalTag(language);
  if (!tag) return [];
  const subtags = tag.split('-');
  const tags = subtags.map((_, index) => subtags.slice(0, subtags.length - index).join('-'));
  if (subtags[0] === 'zh') tags.splice(-1, 0, `zh-${new Intl.Locale(tag).maximize().script}`);
  return tags;
});
