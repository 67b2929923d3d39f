import {toDecimal} from './decimal.js';
import {jsonFormOf} from './json-form.js';
import {isBlob} from './object-kinds.js';

/** Parses JSON without losing a digit: what a double cannot hold becomes a `bigint`, or else what `inexact` makes of its text. */
export function parseExactly(json: string, inexact = (text: string): unknown => text): unknown {
  // The first reading rejects what is not JSON, so that below every string has its closing quote.
  const plain: unknown = JSON.parse(json);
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
