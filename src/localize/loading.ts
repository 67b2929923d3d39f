import {builtInOf} from './built-in.js';

/** Starts fetching what a language needs, and returns the fetches still under way. None rejects. */
export type MessageSource = (language: string, retry?: boolean) => (Promise<unknown> | undefined)[];

/** The app's loaders. */
export const messageSources = new Set<MessageSource>();

/** Starts every load that a language needs. Returns nothing once all have ended. `retry` repeats the app's failed ones. */
export function pendingMessages(language: string, retry?: boolean): Promise<void> | undefined {
  const loads = [
    builtInOf(language).loading,
    ...[...messageSources].flatMap((source) => source(language, retry)),
  ].filter((load) => !!load);
  return loads.length > 0 ? Promise.all(loads).then(() => {}) : undefined;
}

/** Resolves when the built-in messages, and every loader's catalogs, for a locale are ready. */
export const loadMessages = async (locale: string): Promise<void> => pendingMessages(locale, true);
