import type {Converter} from './converter.js';
import type {Parsed} from './parsed.js';

/** Text that a person is typing, or has left unreadable. It is kept apart from the value. */
export interface Draft {
  text: string;
  parsed: Parsed<unknown>;
  /** The converter that it was begun with, which goes on reading it if the language changes. */
  converter: Converter;
}
