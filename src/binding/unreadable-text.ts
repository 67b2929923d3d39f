/** What a field's text stands for, as far as a binder cares. */
export type PostedKind = 'string' | 'integer' | 'number' | 'date';

/**
 * Text that a binder may take for a value, where the field has refused it. ASP.NET reads the German `1,2345` as
 * 12345, and `05.04.25` as 4 May. Half a date has no text, which is how no date is posted.
 */
const MISREAD: Record<Exclude<PostedKind, 'string'>, RegExp> = {
  integer: /^[-+]?\d*(\.0*)?(e[-+]?\d+)?$/i,
  number: /^[-+(]?\s*[\d,]*\.?\d*(e[-+]?\d+)?\s*[-+)]?$/i,
  date: /^[-+\d\s.,:/TZ]*([AP]M)?$/i,
};

/** What is posted for text that cannot be read: that text, with a `?` after it if a binder would not refuse it. */
export const postedAsTyped = (text: string, kind: PostedKind): string =>
  kind !== 'string' && MISREAD[kind].test(text.trim()) ? `${text}?` : text;
