import {format, ucs2length} from '@cfworker/json-schema';
import {compileAsWritten, compilePattern} from '../schema/pattern.js';
import {SchemaError} from '../schema/schema-error.js';
import {toDecimal} from '../values/decimal.js';
import {own} from '../values/json.js';

type Test = (text: string) => boolean;

export function patternOf(source: string): RegExp {
  const pattern = compilePattern(source);
  if (!pattern) throw new SchemaError(`"${source}" is not a JavaScript regular expression`);
  return pattern;
}

const fitsStrictly = (name: string, text: string) => (own(format, name) as Test | undefined)?.(text) ?? true;

/** .NET, Python and the browser's own pickers all write local times with no offset. */
const offsetOptional =
  (name: string): Test =>
  (text) =>
    fitsStrictly(name, text) || fitsStrictly(name, `${text}Z`);

const isDecimal: Test = (text) => toDecimal(text) !== undefined;

const OWN_FORMATS: Record<string, Test> = {
  time: offsetOptional('time'),
  'date-time': offsetOptional('date-time'),
  // The library's `url` refuses intranet hosts, and takes exponential time on a long host name.
  url: (text) => fitsStrictly('uri', text),
  // NSwag gives this format to a TimeSpan, which travels as `1.02:03:04`.
  duration: (text) =>
    /^-?(\d+\.)?\d\d:\d\d:\d\d(\.\d+)?$/.test(text) || fitsStrictly('duration', text.replace(/\.\d+S$/, 'S')),
  regex: (text) => !!compileAsWritten(text),
  decimal: isDecimal,
  currency: isDecimal,
};

/** An unknown format fits any text. */
export const fitsFormat = (name: string, text: string): boolean =>
  (own(OWN_FORMATS, name) as Test | undefined)?.(text) ?? fitsStrictly(name, text);

/** Counts code points, so that an emoji is one character. */
export const lengthOf: (text: string) => number = ucs2length;
