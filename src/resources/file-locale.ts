import {canonicalTag} from '../primitives/language-tag.js';

/** .NET's older names, which are not language tags. */
const LEGACY_CULTURES = new Map([
  ['zh-chs', 'zh-Hans'],
  ['zh-cht', 'zh-Hant'],
]);

export const cultureTag = (name: string): string | undefined =>
  LEGACY_CULTURES.get(name.toLowerCase()) ?? canonicalTag(name);

/** Most short words are well-formed tags (`App`, `api`, `Id`), so the language must be one in use. */
function asLocale(word = ''): string | undefined {
  if (!/^([a-z]{2,3}|[A-Z]{2}|[a-zA-Z]{2,3}([-_][a-zA-Z\d]{2,4}){1,2})$/.test(word)) return undefined;
  const tag = cultureTag(word);
  if (!tag) return undefined;
  const {language, script} = new Intl.Locale(tag);
  const isKnown = (type: 'language' | 'script', code: string) =>
    new Intl.DisplayNames('en', {type, fallback: 'none'}).of(code) !== undefined;
  if (script && !isKnown('script', script)) return undefined;
  const inUse = /^[a-z]{3}/i.test(word)
    ? word.toLowerCase().startsWith(language) && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0
    : isKnown('language', language);
  return inUse ? tag : undefined;
}

/** The locale in a file's name: `Enums.de.resx`, `pt-BR.json`, `labels_fr.xlf`, `locales/de/labels.json`. */
export function localeOfFile(fileName: string): string | undefined {
  const [name = '', folder] = fileName
    .replace(/[?#][^/\\]*$/, '')
    .split(/[/\\]/)
    .reverse();
  const stem = name.replace(/\.[^.]*$/, '');
  const dotted = asLocale(stem.split('.').at(-1));
  // .NET knows only that spelling, and `Product_Id.resx` is not Indonesian.
  if (dotted || /\.resx$/i.test(name)) return dotted;
  return asLocale(/_([a-z]{2}(?:[-_][A-Z]\w+)*)$/.exec(stem)?.[1]) ?? asLocale(folder);
}
