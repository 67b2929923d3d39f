import type {Parsed} from '../primitives/parsed.js';
import {marksOf} from './write-number.js';

const DECIMAL_MARKS = ['.', ',', '٫'];
const GROUP_MARKS = ['.', ',', '٬', ' ', "'"];

export const unparsable = (reason: string): Parsed<never> => ({ok: false, reason});

// Unicode keeps each script's digits in a run of ten from zero, and some runs touch.
const digitValue = (digit: string) => {
  let distance = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(Number(digit.codePointAt(0)) - distance - 1))) distance++;
  return `${distance % 10}`;
};

/** One spelling for each digit, space, apostrophe, minus and letter, and no invisible marks. */
export const normalize = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[’‘ʼ′´`]/g, "'")
    .normalize('NFKC')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\p{Pd}−˗➖]/gu, '-')
    .replace(/\p{Nd}/gu, digitValue)
    .toLowerCase();

/** Normalized text, or `undefined` for what is too long, spans several cells, or holds the likes of `²` and `½`. */
export const normalizeLine = (text: string): string | undefined => {
  if (text.length > 1000 || /\p{No}/u.test(text)) return;
  const line = normalize(text).trim();
  return /[^\S ]/.test(line) ? undefined : line;
};

/** The digits as an invariant number, if they are well formed with these marks. */
const readWith = (body: string, group: string, decimal: string, size = 3) => {
  const [whole = '', fraction = '', extra] = body.split(decimal);
  const groups = group ? whole.split(group) : [whole];
  const isGrouped = RegExp(`^(\\d*|[1-9]\\d{0,${size - 1}}(\t\\d{${size}})+|[1-9]\\d?(\t\\d\\d)+\t\\d{3})$`);
  return extra === undefined && /^\d*$/.test(fraction) && isGrouped.test(groups.join('\t'))
    ? (groups.join('').replace(/^0+/, '') || '0') + (fraction && `.${fraction}`)
    : undefined;
};

/**
 * Reads a normalized line in which a tab stands for a unit, such as the currency. The result keeps the decimals as
 * they were typed. With `mayBeThousands`, three decimals after a short whole part are `ambiguous`.
 */
export const readNumber = (
  text: string,
  locale: string,
  options: Intl.NumberFormatOptions = {},
  mayBeThousands = false,
): Parsed<string> => {
  const own = marksOf(locale, options);
  const [, before = '', body = '', after = ''] =
    /^([-+( \t]*)([^\t]*?)([-+) \t]*)$/.exec(
      // Chinese numerals are digits only where the locale counts in them, and `42,-` is a whole amount.
      own.digits
        .reduce((line, digit, value) => line.replaceAll(digit, `${value}`), text)
        .replace(/(\d[.,])--?/, '$1'),
    ) ?? [];
  const signs = (before + after).replace(/\s/g, '');
  if (!/\d/.test(body) || !['', '-', '+', '()'].includes(signs) || /\t.*\t/.test(`${before}\n${after}`))
    return unparsable('invalid');
  const signed = (value: string): Parsed<string> => ({
    ok: true,
    value: /[-(]/.test(signs) && /[1-9]/.test(value) ? `-${value}` : value,
  });

  // A locale with digits of its own has a second pair of marks for Latin ones.
  for (const {group, decimal, size} of [own, marksOf(locale, {...options, numberingSystem: 'latn'})]) {
    const value = readWith(body, normalize(group), decimal, size);
    if (!value) continue;
    return mayBeThousands && /^[1-9]\d{0,2}\t\d{3}$/.test(body.replace(decimal, '\t'))
      ? unparsable('ambiguous')
      : signed(value);
  }

  const readings = new Set<string | undefined>();
  for (const decimal of DECIMAL_MARKS)
    for (const group of GROUP_MARKS) readings.add(readWith(body, group, decimal));
  readings.delete(undefined);
  const [only] = readings;
  if (readings.size > 1) return unparsable('ambiguous');
  return only ? signed(only) : unparsable('invalid');
};
