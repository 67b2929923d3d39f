import {dateFormat} from '../date-converter.js';
import {type Token, tokenizeTime} from './tokens.js';

/** A stored date or time, ready to write. */
interface LocalMoment {
  /** What the person's clock reads, as the UTC time that reads the same. */
  clock: number;
  /** How many milliseconds that clock is ahead of UTC; absent for a value with no zone. */
  offset?: number;
  /** The digits after the seconds. */
  fraction?: string;
  /** Whether the value was stored with `Z`, and not with an offset. */
  isUtc?: boolean;
}

export interface DatePart {
  type: Intl.DateTimeFormatPartTypes;
  value: string;
}

/** Writes dates and times in one format. */
export interface DateWriter {
  write: (moment: LocalMoment) => string;
  /** The same text in pieces, for reading it back. Absent where it does not show the person's own clock. */
  parts?: (moment: LocalMoment) => DatePart[];
}

const pad = (number: number, length: number) => `${number}`.padStart(length, '0');

const partOf = (locale: string, options: Intl.DateTimeFormatOptions, type: string, date: Date | number) =>
  dateFormat(locale, {calendar: 'gregory', numberingSystem: 'latn', ...options})
    .formatToParts(date)
    .find((part) => part.type === type)?.value ?? '';

/** A month's name is declined beside a day in the likes of Russian, and is a bare number there in Japanese. */
const monthName = (locale: string, month: 'long' | 'short', date: Date, withDay: boolean) => {
  const name = withDay ? partOf(locale, {month, day: 'numeric'}, 'month', date) : '';
  return /\p{L}/u.test(name) ? name : dateFormat(locale, {calendar: 'gregory', month}).format(date);
};

const offsetText = (offset: number | undefined, length: number) => {
  if (offset === undefined) return '';
  const minutes = Math.abs(offset) / 60_000;
  const hours = (offset < 0 ? '-' : '+') + pad(Math.floor(minutes / 60), Math.min(length, 2));
  return length < 3 ? hours : `${hours}:${pad(minutes % 60, 2)}`;
};

const separator = (locale: string, options: Intl.DateTimeFormatOptions, usual: string) =>
  /\d\p{Cf}?([-./:] ?)\d/u.exec(dateFormat(locale, {...options, numberingSystem: 'latn'}).format(0))?.[1] ??
  usual;

interface Context extends LocalMoment {
  date: Date;
  length: number;
  locale: string;
  withDay: boolean;
}

const twoDigits =
  (type: DatePart['type'], read: (date: Date) => number) =>
  ({date, length}: Context): [DatePart['type'], string] => [type, pad(read(date), Math.min(length, 2))];

/** What each symbol of a custom format writes. `length` is how often it is repeated. */
const SYMBOLS: Record<string, (context: Context) => [DatePart['type'], string]> = {
  y: ({date, length}) => [
    'year',
    pad(length < 3 ? date.getUTCFullYear() % 100 : date.getUTCFullYear(), length),
  ],
  M: ({date, length, locale, withDay}) => [
    'month',
    length < 3
      ? pad(date.getUTCMonth() + 1, length)
      : monthName(locale, length > 3 ? 'long' : 'short', date, withDay),
  ],
  d: ({date, length, locale}) =>
    length < 3
      ? ['day', pad(date.getUTCDate(), length)]
      : ['weekday', partOf(locale, {weekday: length > 3 ? 'long' : 'short'}, 'weekday', date)],
  H: twoDigits('hour', (date) => date.getUTCHours()),
  h: twoDigits('hour', (date) => date.getUTCHours() % 12 || 12),
  m: twoDigits('minute', (date) => date.getUTCMinutes()),
  s: twoDigits('second', (date) => date.getUTCSeconds()),
  f: ({fraction = '', length}) => ['fractionalSecond', fraction.padEnd(length, '0').slice(0, length)],
  F: ({fraction = '', length}) => ['fractionalSecond', fraction.slice(0, length).replace(/0+$/, '')],
  t: ({date, length, locale}) => [
    'dayPeriod',
    partOf(locale, {hour: 'numeric', hourCycle: 'h12'}, 'dayPeriod', date).slice(
      0,
      length > 1 ? undefined : 1,
    ),
  ],
  g: ({date, locale}) => ['era', partOf(locale, {era: 'short'}, 'era', date)],
  z: ({offset, length}) => ['timeZoneName', offsetText(offset, length)],
  K: ({offset, isUtc}) => ['timeZoneName', isUtc && offset === 0 ? 'Z' : offsetText(offset, 3)],
  '/': ({locale}) => ['literal', separator(locale, {dateStyle: 'short'}, '/')],
  ':': ({locale}) => ['literal', separator(locale, {timeStyle: 'short'}, ':')],
};

/** Whether the nearest `d` before or after a token is a day's number, and not its name. .NET looks in quotes too. */
const isBesideDay = (tokens: Token[], index: number) => {
  const runs = (among: Token[]) => among.flatMap(({text}) => text.match(/d+/g) ?? []);
  return [runs(tokens.slice(0, index)).at(-1), runs(tokens.slice(index))[0]].some(
    (run) => run && run.length < 3,
  );
};

/** A .NET custom date and time format, such as `dd MMM yyyy`; `undefined` when it is none. */
export const datePattern = (pattern: string, locale: string): DateWriter | undefined => {
  const tokens = tokenizeTime(pattern, /y+|M+|d+|H+|h+|m+|s+|f+|F+|t+|g+|z+|[K/:]|YY|DD/, true) ?? [];
  const has = (symbols: RegExp) => tokens.some(({symbol}) => symbol && symbols.test(symbol));
  // .NET would print `YYYY` and `DD`, which belong to other libraries, as they stand.
  if (!has(/[a-z]/i) || has(/[YD]|f{8}|F{8}/)) return;
  const parts = (moment: LocalMoment) => {
    const date = new Date(moment.clock);
    const written: DatePart[] = [];
    for (const [index, {symbol, text}] of tokens.entries()) {
      const withDay = !!symbol?.startsWith('MMM') && isBesideDay(tokens, index);
      const context = {...moment, date, length: text.length, locale, withDay};
      const [type, value] = SYMBOLS[symbol?.[0] ?? '']?.(context) ?? (['literal', text] as const);
      // `ss.FFF` drops its dot along with the digits.
      const last = symbol?.[0] === 'F' && !value && written.findLast((part) => part.value);
      if (last) last.value = last.value.replace(/\.$/, '');
      written.push({type, value});
    }
    return written;
  };
  return {
    parts,
    write: (moment) =>
      parts(moment)
        .map(({value}) => value)
        .join(''),
  };
};
