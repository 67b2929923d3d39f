import {cached} from '../primitives/cached.js';
import {isObject} from '../primitives/json.js';
import {canonicalTag, fallbacksOf} from '../primitives/language-tag.js';
import {registrationsChanged} from '../primitives/registrations.js';

/** `{key: text}`, or the `templates` object of a module that `lit-localize build` wrote. */
export type Catalog = Readonly<Record<string, string | object>>;

/** Texts by key, for each locale. A text marks its values as `{0}`, `{1}`. */
export type Layer = Map<string, Map<string, string>>;

const registered: Layer = new Map();
/** The app's catalogs, strongest first: those registered directly, then one layer for each loader. */
export const layers = [registered];

const findCatalogs = (language: string): readonly Map<string, string>[] =>
  fallbacksOf(language).flatMap((tag) => layers.flatMap((layer) => layer.get(tag) ?? []));

/** The app's catalogs that serve a language, best first. */
export let catalogsOf = cached(findCatalogs);

export function messagesChanged(): void {
  catalogsOf = cached(findCatalogs);
  registrationsChanged();
}

/** The text of a catalog's entry. An `html` template has none, since labels are never markup. */
export function entryText(entry: unknown): string | undefined {
  if (typeof entry === 'string') return entry;
  if (!isObject(entry) || !entry.strTag) return undefined;
  const {strings, values} = entry as {strings: string[]; values: number[]};
  return strings.reduce((text, part, index) => `${text}{${values[index - 1]}}${part}`);
}

export function addToLayer(layer: Layer, locale: string, catalog: Catalog): void {
  const tag = canonicalTag(locale);
  if (!tag) throw new RangeError(`"${locale}" is not a language tag such as de or pt-BR.`);
  if (!isObject(catalog)) throw new TypeError(`The catalog for ${tag} must be an object of texts.`);
  const texts = layer.get(tag) ?? new Map<string, string>();
  const add = (entries: object, prefix: string) => {
    for (const [key, entry] of Object.entries(entries)) {
      const text = entryText(entry);
      // An empty text is one that nobody has translated yet.
      if (text) texts.set(prefix + key, text);
      else if (isObject(entry) && !Array.isArray(entry.strings)) add(entry, `${prefix}${key}.`);
    }
  };
  add(catalog, '');
  layer.set(tag, texts);
  messagesChanged();
}

/** Adds texts for a locale. Catalogs merge, and the later text wins for a key. */
export const registerMessages = (locale: string, catalog: Catalog): void =>
  addToLayer(registered, locale, catalog);
