/** The result of reading a person's text. Unreadable text is expected, so it is data and not an exception. */
export type Parsed<T> = {ok: true; value: T} | {ok: false; reason: string};
