import {parseExactly, stringifyExactly} from '../primitives/exact-json.js';
import {nestingIssueOf} from '../validation/nesting.js';
import type {Converter} from './converter.js';

const write = (value: unknown) => (value == null ? '' : stringifyExactly(value, 2));

function refuseNumber(text: string): never {
  throw new RangeError(`${text} cannot be stored exactly as a number`);
}

/** For a value with no usable description. Its reason is the parser's own message. */
export const jsonConverter: Converter = {
  parse(text) {
    try {
      const value = text.trim() ? parseExactly(text, refuseNumber) : null;
      const reason = nestingIssueOf(value)?.params.cause;
      return reason ? {ok: false, reason} : {ok: true, value};
    } catch (error) {
      return {ok: false, reason: (error as Error).message};
    }
  },
  format: write,
  display: (value) => (typeof value === 'string' ? value : write(value)),
  explain: (reason) => reason,
};
