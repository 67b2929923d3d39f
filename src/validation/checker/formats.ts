import {format, ucs2length} from '@cfworker/json-schema';
import {toDecimal} from '../../primitives/decimal.js';
import {dayAtMidnight, readIso} from '../../primitives/iso-date.js';
import {own} from '../../primitives/json.js';
import {compilePattern} from '../../primitives/pattern.js';
import {SchemaError} from '../../schema/schema-error.js';
import {isDuration} from './durations.js';

type Test = (text: string) => boolean;

export function patternOf(source: string): RegExp {
  const pattern = compilePattern(source);
  if (!pattern) throw new SchemaError(`"${source}" is not a JavaScript regular expression`);
  return pattern;
}

const fitsStrictly = (name: string, text: string) => (own(format, name) as Test | undefined)?.(text) ?? true;

/** `@cfworker/json-schema` adds what no picker can show: a leap second, and the year 0. */
const isMoment =
  (kind: 'time' | 'date-time'): Test =>
  (text) =>
    !!readIso(text, kind) || fitsStrictly(kind, text) || fitsStrictly(kind, `${text}Z`);

/** Characters beyond ASCII that can be seen. They may stand in an address wherever a letter may. */
const INTERNATIONAL = /(?![\p{ASCII}\p{Z}\p{Cc}\p{Cs}])[^]/gu;

const international =
  (name: string): Test =>
  (text) =>
    fitsStrictly(name, text.replace(INTERNATIONAL, 'a'));

/** Servers and browsers leave the brackets and bars of a query unescaped, as in `?filter[name]=a|b`. */
const isAddress =
  (name: string): Test =>
  (text) =>
    fitsStrictly(
      name,
      text.replace(/[?#].*/, (query) => query.replace(/[[\]|]/g, '%20')).replace(INTERNATIONAL, '%20'),
    );

/** In either alphabet, and broken into lines or not. */
function isBase64(text: string, needsPadding: boolean): boolean {
  const line = text.replace(/\r?\n/g, '');
  if (!/^[\w+/-]*={0,2}$/.test(line)) return false;
  return needsPadding || line.endsWith('=') ? line.length % 4 === 0 : line.length % 4 !== 1;
}

const isDecimal: Test = (text) => toDecimal(text) !== undefined;

const OWN_FORMATS: Record<string, Test> = {
  date: (text) => fitsStrictly('date', text) || !!dayAtMidnight(text),
  time: isMoment('time'),
  'date-time': isMoment('date-time'),
  duration: isDuration,
  uri: isAddress('uri'),
  iri: isAddress('uri'),
  // The `url` of `@cfworker/json-schema` rejects intranet hosts, and takes exponential time on a long host name.
  url: isAddress('uri'),
  'uri-reference': isAddress('uri-reference'),
  'iri-reference': isAddress('uri-reference'),
  email: international('email'),
  'idn-email': international('email'),
  byte: (text) => isBase64(text, true),
  base64: (text) => isBase64(text, true),
  base64url: (text) => isBase64(text, false),
  regex: (text) => !!compilePattern(text),
  decimal: isDecimal,
  currency: isDecimal,
};

/** An unknown format fits any text. */
export const fitsFormat = (name: string, text: string): boolean =>
  (own(OWN_FORMATS, name) as Test | undefined)?.(text) ?? fitsStrictly(name, text);

/** Counts code points, so that an emoji is one character. */
export const lengthOf: (text: string) => number = ucs2length;
