import {cached} from '../primitives/cached.js';
import {fallbacksOf} from '../primitives/language-tag.js';
import {retryLater} from '../primitives/lazy-module.js';
import {importBuiltIn} from './built-in-lazy.js';
import {messagesChanged, type Catalog} from './catalogs.js';

interface BuiltIn {
  templates?: Catalog;
  /** Set until the load has ended. It never rejects. */
  loading?: Promise<void>;
}

async function load(builtIn: BuiltIn, language: string): Promise<void> {
  try {
    builtIn.templates = await importBuiltIn(fallbacksOf(language));
  } catch (error) {
    console.warn(`editorfor: no messages for ${language}.`, error);
    retryLater(() => load(builtIn, language));
  }
  builtIn.loading = undefined;
  if (builtIn.templates) messagesChanged();
}

/** A language's built-in messages. The first call for a language other than English starts their load. */
export let builtInOf = cached((language): BuiltIn => {
  const fallbacks = fallbacksOf(language);
  const builtIn: BuiltIn = {};
  if (fallbacks.length > 0 && !fallbacks.includes('en')) builtIn.loading = load(builtIn, language);
  return builtIn;
});

/** Replaces loading with translations that are already imported. */
export function provideBuiltIn(find: (language: string) => Catalog | undefined): void {
  builtInOf = cached((language) => ({templates: find(language)}));
}
