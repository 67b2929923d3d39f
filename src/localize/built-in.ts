import {cached} from '../primitives/cached.js';
import {fallbacksOf} from '../primitives/language-tag.js';
import {importBuiltIn} from './built-in-lazy.js';
import {messagesChanged, type Catalog} from './catalogs.js';

interface BuiltIn {
  templates?: Catalog;
  /** Set until the load has ended. It never rejects. */
  loading?: Promise<void>;
}

/** A language's built-in messages. The first call for a language other than English starts their load. */
export let builtInOf = cached((language): BuiltIn => {
  const fallbacks = fallbacksOf(language);
  const builtIn: BuiltIn = {};
  if (fallbacks.length > 0 && !fallbacks.includes('en')) {
    builtIn.loading = importBuiltIn(fallbacks)
      .catch((error: unknown) => {
        console.warn(`editorfor: no messages for ${language}.`, error);
        return undefined;
      })
      .then((templates) => {
        Object.assign(builtIn, {templates, loading: undefined});
        if (templates) messagesChanged();
      });
  }
  return builtIn;
});

/** Replaces loading with translations that are already imported. */
export function provideBuiltIn(find: (language: string) => Catalog | undefined): void {
  builtInOf = cached((language) => ({templates: find(language)}));
}
