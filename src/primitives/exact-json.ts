import {toDecimal} from './decimal.js';
import {jsonFormOf} from './json-form.js';
import {isBlob} from './object-kinds.js';

/** A double holds any number of up to 15 digits, unless its exponent is far out. */
const MAY_BE_INEXACT = /\d[\d.]{15}|\de[+-]?\d{3}/i;

/** Parses JSON without losing a digit: what a double cannot hold becomes a `bigint`, or else what `inexact` makes of its text. */
export function parseExactly(json: string, inexact = (text: string): unknown => text): unknown {
  // The first reading rejects what is not JSON, so that below every string has its closing quote.
  const plain: unknown = JSON.parse(json);
  if (!MAY_BE_INEXACT.test(json)) return plain;
  const marker = `${Math.random()}`;
  // One pattern for a whole string would overflow the stack on a long one.
  let inString = false;
  const marked = json.replace(/\\.|"|-?\d[\d.e+-]*/gi, (token) => {
    if (token === '"') inString = !inString;
    const isExact =
      inString ||
      token === '"' ||
      (Number.isFinite(Number(token)) && toDecimal(Number(token)) === toDecimal(token));
    return isExact ? token : `"${marker}${token}"`;
  });
  if (marked === json) return plain;
  return JSON.parse(marked, (_, value: unknown) => {
    if (typeof value !== 'string' || !value.startsWith(marker)) return value;
    const token = value.slice(marker.length);
    return /^-?\d{1,1000}$/.test(token) ? BigInt(token) : inexact(token);
  });
}

/** Generators print a short number with the noise of its double, as `0.10000000000000001`, and mean 0.1. */
function doubleOrText(text: string): unknown {
  const double = Number(text);
  const digits = text.replace(/e.*|\D/gi, '').replace(/^0+/, '').length;
  const isShort = Number.isFinite(double) && Number(double.toPrecision(15)) === double;
  const isPrinted = digits > 15 && digits <= 100 && toDecimal(double.toPrecision(digits)) === toDecimal(text);
  return isShort && isPrinted ? double : text;
}

/** `parseExactly` for a schema or an overlay. */
export const parseDocument = (json: string): unknown => parseExactly(json, doubleOrText);

/** JSON with all the digits of a `bigint`, and the contents of a `Set` or a `Map`. A file has no JSON, and is left out. */
export function stringifyExactly(value: unknown, indent?: number): string {
  const marker = `${Math.random()}`;
  const json = JSON.stringify(
    value,
    (_, member: unknown) => {
      if (typeof member === 'bigint') return marker + `${member}`;
      return isBlob(member) ? undefined : jsonFormOf(member);
    },
    indent,
  ) as string | undefined;
  return json?.replace(RegExp(`"${marker}(-?\\d+)"`, 'g'), '$1') ?? '';
}
