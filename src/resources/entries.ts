/** A placeholder in an XLIFF text: its id, and the code that it stands for. */
export interface Placeholder {
  id: string;
  code: string;
}

export type Piece = string | Placeholder;

/** One message of a file. */
export interface CatalogEntry {
  key: string;
  text: string;
  /** Where it starts in the file's text. */
  offset: number;
  /** For a message that `lit-localize extract` wrote: what its template is rebuilt from. */
  template?: {source: readonly Piece[]; target: readonly Piece[]};
}

export interface CatalogEntries {
  /** The locale that the file itself names. */
  locale?: string;
  entries: CatalogEntry[];
}
