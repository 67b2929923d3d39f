import {normalize} from '../read-number.js';
import {marksOf} from '../write-number.js';
import {constantText, type TimeSpan, timeSpanOf} from './time-span.js';
import {escapeRegExp, type Token, tokenizeTime} from './tokens.js';

/** Writes lengths of time in one format, and reads them back. */
export interface TimeSpanFormat {
  write: (span: TimeSpan) => string;
  /** Absent where the format writes what is stored, or text that cannot name one value. */
  read?: (text: string) => TimeSpan | undefined;
}

/** The part that each symbol shows, and how often the symbol may be repeated. */
const SYMBOLS = {
  d: {part: 'days', longest: 8},
  h: {part: 'hours', longest: 2},
  m: {part: 'minutes', longest: 2},
  s: {part: 'seconds', longest: 2},
  f: {part: 'fraction', longest: 7},
  F: {part: 'fraction', longest: 7},
} as const;

const meaningOf = ({symbol}: Token) => (symbol ? SYMBOLS[symbol[0] as keyof typeof SYMBOLS] : undefined);

function writeToken(token: Token, span: TimeSpan): string {
  const {text} = token;
  const part = meaningOf(token)?.part;
  if (!part) return text;
  if (part !== 'fraction') return `${span[part]}`.padStart(text.length, '0');
  const digits = span.fraction.slice(0, text.length);
  return text.startsWith('F') ? digits.replace(/0+$/, '') : digits;
}

const readerOf = (source: string): TimeSpanFormat['read'] => {
  const shape = RegExp(`^${source}$`);
  return (text) => {
    const parts = shape.exec(normalize(text).trim())?.groups;
    return parts && timeSpanOf(parts);
  };
};

function patternReader(tokens: Token[]): TimeSpanFormat['read'] {
  const parts = tokens.map((token) => meaningOf(token)?.part);
  if (parts.some((part, index) => part && parts.indexOf(part) !== index)) return;
  const largest = Object.values(SYMBOLS).find(({part}) => parts.includes(part))?.part;
  const pieces = tokens.map(({text}, index) => {
    const part = parts[index];
    if (!part) return escapeRegExp(normalize(text)).replaceAll(' ', ' ?');
    // Numbers that touch are told apart by their width alone.
    if (parts[index - 1] ?? parts[index + 1]) return `(?<${part}>\\d{${text.length}})`;
    if (part === 'fraction') return '(?<fraction>\\d{0,7})';
    // The largest part may run over, as 90 minutes do in `90:00`.
    if (part === largest) return `(?<${part}>\\d{1,7})`;
    return `(?<${part}>${part === 'hours' ? '[01]?\\d|2[0-3]' : '[0-5]?\\d'})`;
  });
  return readerOf(pieces.join(''));
}

function customFormat(pattern: string): TimeSpanFormat | undefined {
  const tokens = tokenizeTime(pattern, /d+|h+|m+|s+|f+|F+/) ?? [];
  const isTooLong = (token: Token) => token.text.length > (meaningOf(token)?.longest ?? Infinity);
  if (!tokens.some(meaningOf) || tokens.some(isTooLong)) return;
  return {
    write: (span) => tokens.map((token) => writeToken(token, span)).join(''),
    read: patternReader(tokens),
  };
}

/** `G` writes every part, and `g` only those that it needs. */
function generalFormat(isLong: boolean, locale: string): TimeSpanFormat {
  const {decimal} = marksOf(locale, {numberingSystem: 'latn'});
  const pad = (number: number) => `${number}`.padStart(2, '0');
  return {
    write({isNegative, days, hours, minutes, seconds, fraction}) {
      const digits = isLong ? fraction : fraction.replace(/0+$/, '');
      return [
        isNegative ? '-' : '',
        days || isLong ? `${days}:` : '',
        `${isLong ? pad(hours) : hours}:${pad(minutes)}:${pad(seconds)}`,
        digits && decimal + digits,
      ].join('');
    },
    read: readerOf(
      '(?<sign>-)?(?:(?<days>\\d{1,8}):)?(?<hours>[01]?\\d|2[0-3]):(?<minutes>[0-5]\\d):(?<seconds>[0-5]\\d)' +
        '(?:[.,](?<fraction>\\d{1,7}))?',
    ),
  };
}

/** A .NET `TimeSpan` format, standard or custom, such as `hh\:mm`; `undefined` when it is none. */
export function timeSpanFormat(specifier: string, locale: string): TimeSpanFormat | undefined {
  if (specifier.length > 1) return customFormat(specifier);
  if (specifier === 'g' || specifier === 'G') return generalFormat(specifier === 'G', locale);
  return ['c', 't', 'T'].includes(specifier) ? {write: constantText} : undefined;
}
