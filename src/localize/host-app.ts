import {msg, type LocaleStatusEventDetail} from '@lit/localize';
import {canonicalTag, fallbacksOf} from '../primitives/language-tag.js';
import {messagesChanged} from './catalogs.js';

// The cast hides dynamic ids from the extractor. It is made at each call, because `msg` is rebound
// when the app configures it.
type PlainMsg = (template: unknown, options?: {id?: string}) => unknown;

let appLocale: string | undefined;
let pageLanguage: (() => string) | undefined;

// `@lit/localize` tells only the app which locale is active, so this listens from the import onwards.
globalThis.addEventListener?.('lit-localize-status', (event: Event) => {
  const {detail} = event as CustomEvent<LocaleStatusEventDetail>;
  if (detail.status !== 'ready') return;
  appLocale = canonicalTag(detail.readyLocale);
  messagesChanged();
});

export function setPageLanguage(read: () => string): void {
  pageLanguage = read;
}

/** The language where nothing nearer names one: the app's active locale, else the page's. */
export const defaultLanguage = (): string => appLocale ?? pageLanguage?.() ?? 'en';

let idWasRead = false;
const PROBE = {
  get id() {
    idWasRead = true;
    return '';
  },
};

/** Whether the app's own `msg` has translations, and has them in this language. */
export function appTranslates(language: string): boolean {
  // `msg` reads the id only while a catalog is active.
  idWasRead = false;
  (msg as PlainMsg)('', PROBE);
  return idWasRead && fallbacksOf(language).at(-1) === fallbacksOf(defaultLanguage()).at(-1);
}

// Has no text of its own, so a miss gives '', and hands a translation's placeholders back as they are.
const BLANK = {strTag: true, strings: [''], values: ['{0}', '{1}', '{2}', '{3}']};

/** The app's translation with this id. */
export function appText(id: string): string | undefined {
  // `msg` would take an inherited member such as `constructor` for a template.
  const text = !(id in Object.prototype) && (msg as PlainMsg)(BLANK, {id});
  return (typeof text === 'string' && text) || undefined;
}

/** The app's translation of its own `msg(text)`, whose id is a hash of the text. */
export function appTextOfSource(sourceText: string): string | undefined {
  const text = (msg as PlainMsg)(sourceText);
  return typeof text === 'string' && text !== sourceText ? text : undefined;
}
