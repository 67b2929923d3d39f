/**
 * The entry for the first of a language's fallbacks that a table of the built-in translations has.
 * The tables list pt-BR as `pt`, so that it serves any Portuguese.
 */
export const builtInEntry = <Entry>(
  table: Readonly<Record<string, Entry>>,
  fallbacks: readonly string[],
): Entry | undefined =>
  fallbacks.map((tag) => (Object.hasOwn(table, tag) ? table[tag] : undefined)).find(Boolean);
