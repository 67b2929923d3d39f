import type {Catalog} from './catalogs.js';

/** The built-in messages of a language, when there are any. */
export const importBuiltIn = async (_language: string): Promise<Catalog | undefined> => undefined;
