import {isObject} from '../primitives/json.js';
import {canonicalTag, fallbacksOf} from '../primitives/language-tag.js';
import {addToLayer, layers, messagesChanged, type Catalog, type Layer} from './catalogs.js';
import {fetchCatalog} from './fetch-catalog.js';
import {messageSources, type MessageSource} from './loading.js';

/** A catalog, a lit-localize or JSON module, or what `parseCatalog` returns. Nothing means there is none. */
type Loaded = Catalog | {messages: Catalog} | {templates: Catalog} | {default: Catalog} | null | undefined;

/** A URL with `{locale}` in it, or a function that gives a locale's catalog. */
export type MessageLoader = string | ((locale: string) => Loaded | Promise<Loaded>);

export interface MessageLoaderOptions {
  /** The locales that have a catalog. Without it, `de-CH` asks for both `de-CH` and `de`. */
  locales?: readonly string[];
  /** Called for a failed load, in place of a console warning. */
  onError?: (error: unknown, locale: string) => void;
}

const WRAPPER_KEYS = ['templates', 'messages', 'default', 'locale'];

const catalogIn = (loaded: NonNullable<Loaded>) =>
  (['templates', 'messages', 'default']
    .map((name) => (loaded as Catalog)[name])
    // A catalog may have a group of texts by one of these names, beside other keys.
    .find((inner) => isObject(inner) && Object.keys(loaded).every((key) => WRAPPER_KEYS.includes(key))) ??
    loaded) as Catalog;

/**
 * Fetches catalogs when their language is first needed. Each is kept under its own locale, so a
 * slow one cannot override a later switch. Returns a function that removes the loader and its texts.
 */
export function registerMessageLoader(
  loader: MessageLoader,
  {locales, onError}: MessageLoaderOptions = {},
): () => void {
  if (typeof loader === 'string' && !loader.includes('{locale}')) {
    throw new TypeError(`Put {locale} in the URL pattern "${loader}".`);
  }
  const layer: Layer = new Map();
  const loads = new Map<string, Promise<void> | undefined>();
  const failed = new Set<string>();

  const load = async (tag: string, locale: string) => {
    try {
      const loaded = await (typeof loader === 'string'
        ? fetchCatalog(loader, locale, !locales)
        : loader(locale));
      if (loaded) addToLayer(layer, tag, catalogIn(loaded));
    } catch (error) {
      failed.add(tag);
      if (onError) onError(error, locale);
      else console.warn(`editorfor: the catalog for ${locale} did not load.`, error);
    }
  };

  const source: MessageSource = (language, retry) =>
    fallbacksOf(language).map((tag) => {
      const locale = locales ? locales.find((listed) => canonicalTag(listed) === tag) : tag;
      if (locale && (!loads.has(tag) || (retry && failed.delete(tag)))) {
        const end = () => {
          loads.set(tag, undefined);
        };
        loads.set(tag, load(tag, locale).then(end, end));
      }
      return loads.get(tag);
    });

  // Rank goes by the order of registration, not by which catalog comes first.
  layers.splice(1, 0, layer);
  messageSources.add(source);
  messagesChanged();
  return () => {
    if (messageSources.delete(source)) layers.splice(layers.indexOf(layer), 1);
    messagesChanged();
  };
}
