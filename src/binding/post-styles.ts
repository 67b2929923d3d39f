import type {Field} from '../schema/field.js';
import type {FormEntry} from './form-entries.js';
import type {PostAs} from './names.js';
import {appendedRows, aspNetPlaceholder, bracketPlaceholder, indexedRows} from './rows.js';

/** How one `post-as` spells a model. `servers.ts` has how its server reads that. */
export interface PostStyle {
  /** Names are `Address[City]` and `Tags[]`, not `Address.City` and `Tags`. */
  brackets?: boolean;
  /** Rows are `Items[][Price]`, with no index. */
  append?: boolean;
  /** Booleans are `1` and `0`. */
  digits?: boolean;
  /** `__Invariant` names the numbers and dates, and the null containers, which have no entry of their own. */
  invariant?: boolean;
  /** What follows the name in the blank entry of an empty row or dictionary value. */
  placeholder?: (field: Field | undefined, value: unknown) => string;
  /** Completes the entries of a list's rows, so that the server tells the rows apart. */
  join?: (rows: FormEntry[][], name: string, field: Field | undefined) => FormEntry[][];
}

export const POST_STYLES: Record<PostAs, PostStyle> = {
  dots: {},
  aspnet: {invariant: true, placeholder: aspNetPlaceholder, join: indexedRows},
  brackets: {brackets: true},
  php: {brackets: true, placeholder: bracketPlaceholder, digits: true},
  rails: {brackets: true, placeholder: bracketPlaceholder, append: true, join: appendedRows},
  json: {},
};

/** An element's attribute may be absent or misspelt. */
export const styleOf = (postAs?: PostAs | null): PostStyle => POST_STYLES[postAs as PostAs] ?? {};
