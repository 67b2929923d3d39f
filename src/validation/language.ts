import {defaultLanguage} from '../localize/host-app.js';
import {canonicalTag} from '../primitives/language-tag.js';

/** The language that a caller's `locale` option names, or else the page's. */
export function languageOf(locale: string | undefined): string {
  const language = locale ? canonicalTag(locale) : defaultLanguage();
  if (!language) throw new RangeError(`"${locale}" is not a locale. Use a tag such as "de-DE".`);
  return language;
}
