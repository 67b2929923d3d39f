// A hyphen before a digit is a sign or a range, unless it follows a letter.
const SEPARATORS = /[\s_]+|-+(?=\p{L})|(?<=\p{L})-+/gu;

// In order: `firstName`, `XMLHttp` (but not the plural `IDs`), `Line1`.
const WORD_STARTS =
  /(?<=[\p{Ll}\d]\p{M}*)(?=\p{Lu}\p{M}*\p{Ll})|(?<=\p{Ll}\p{M}*)(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})|(?<=\p{L}{2})(?=\d)/gu;

/** Turns an identifier into words: `firstName`, `first_name` and `FIRST_NAME` all give `First Name`. */
export function humanize(name: string): string {
  if (/^[A-Z][a-z]*$/.test(name)) return name;
  const spaced = name.replace(SEPARATORS, ' ').trim();
  // One word in capitals is taken for an acronym, and several for a constant's name.
  const isConstant = spaced.includes(' ') && !/\p{Ll}/u.test(spaced);
  const words = (isConstant ? spaced.toLowerCase() : spaced).replace(WORD_STARTS, ' ');
  return words.replace(/(?<=^| )\p{Ll}/gu, (first) => first.toUpperCase()) || name;
}
