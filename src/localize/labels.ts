import {catalogsOf, messagesChanged} from './catalogs.js';
import {appText, appTextOfSource, appTranslates} from './host-app.js';

export type Keys = readonly (string | undefined)[];

let debugging = false;

/** For spotting gaps: while on, a text with no translation shows as `[[key]]`. */
export function showUntranslatedKeys(show = true): void {
  debugging = show;
  messagesChanged();
}

/** False when every look-up would miss, so that callers need not build keys. */
export const hasTranslations = (language: string): boolean =>
  debugging || catalogsOf(language).length > 0 || appTranslates(language);

/** The translation under the first key that has one, else that of the source text. */
export function lookUp(language: string, keys: Keys, sourceText?: string): string | undefined {
  const catalogs = catalogsOf(language);
  const askApp = appTranslates(language);
  if (!debugging && !askApp && !catalogs.length) return undefined;
  for (const key of [...keys, sourceText]) {
    const text = key && (catalogs.find((texts) => texts.has(key))?.get(key) ?? (askApp && appText(key)));
    if (text) return text;
  }
  if (!sourceText) return undefined;
  return (
    (askApp && appTextOfSource(sourceText)) ||
    (debugging ? `[[${keys.find(Boolean) ?? sourceText}]]` : undefined)
  );
}

/** A text that is its own key: a group's name, a null text, a custom message. */
export const textOf = (sourceText: string, language: string): string =>
  lookUp(language, [], sourceText) ?? sourceText;

/** The keys of a type's member, best first. */
export function memberKeys(i18n: string | undefined, typeNames: Keys, member: string): string[] {
  const keys = i18n ? [i18n] : [];
  // .NET resources name `BirthDate` what its JSON calls `birthDate`.
  const spellings = new Set([member, member.replace(/^./, (first) => first.toUpperCase())]);
  for (const type of typeNames) {
    if (!type) continue;
    for (const mark of ['.', '_', '']) for (const name of spellings) keys.push(type + mark + name);
  }
  keys.push(member);
  return keys;
}
