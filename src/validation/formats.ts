import {format, ucs2length} from '@cfworker/json-schema';
import {SchemaError} from '../schema/schema-error.js';
import {toDecimal} from '../values/decimal.js';
import {own} from '../values/json.js';

type Test = (text: string) => boolean;

const patterns = new Map<string, RegExp>();

/** Escapes such as `\@` are common in real schemas, and legal only without the `u` flag. */
export function patternOf(source: string): RegExp {
  for (const flags of ['u', '']) {
    try {
      if (!patterns.has(source))
        patterns.set(source, new RegExp(flags ? unicodeSafe(source) : source, flags));
      return patterns.get(source)!;
    } catch {
      // The next flags may fit.
    }
  }
  throw new SchemaError(`"${source}" is not a regular expression`);
}

/** Keeps `\p{L}` working in a pattern that also escapes plain punctuation. */
const unicodeSafe = (source: string) =>
  source.replace(/\\(.)/g, (escape, mark: string) =>
    /[ -#%-',\-:->@_`~]/.test(mark) ? `\\x${mark.charCodeAt(0).toString(16)}` : escape,
  );

/** .NET, Python and the browser's own pickers all write local times with no offset. */
const offsetOptional =
  (name: string): Test =>
  (text) =>
    format[name]!(text) || format[name]!(`${text}Z`);

const isDecimal: Test = (text) => toDecimal(text) !== undefined;

const OWN_FORMATS: Record<string, Test> = {
  time: offsetOptional('time'),
  'date-time': offsetOptional('date-time'),
  // The library's `url` refuses intranet hosts, and takes exponential time on a long host name.
  url: (text) => format.uri!(text),
  // NSwag gives this format to a TimeSpan, which travels as `1.02:03:04`.
  duration: (text) =>
    /^-?(\d+\.)?\d\d:\d\d:\d\d(\.\d+)?$/.test(text) || format.duration!(text.replace(/\.\d+S$/, 'S')),
  regex(text) {
    try {
      return !!new RegExp(text);
    } catch {
      return format.regex!(text);
    }
  },
  decimal: isDecimal,
  currency: isDecimal,
};

/** An unknown format fits any text. */
export const fitsFormat = (name: string, text: string): boolean =>
  ((own(OWN_FORMATS, name) ?? own(format, name)) as Test | undefined)?.(text) ?? true;

/** Counts code points, so that an emoji is one character. */
export const lengthOf: (text: string) => number = ucs2length;
