import type {DateKind} from '../../primitives/iso-date.js';
import {dateFormat} from '../date-converter.js';
import {numberFormat} from '../write-number.js';
import type {Composite} from './composite.js';
import {type DatePart, datePattern, type DateWriter} from './date-pattern.js';

type Options = Intl.DateTimeFormatOptions;

/** Throws what `Intl` throws for options that it rejects. */
export const intlDateWriter = (options: Options, locale: string): DateWriter => {
  const plain = dateFormat(locale, {...options, timeZone: 'UTC'});
  const showsZone = !!options.timeZoneName || options.timeStyle === 'full' || options.timeStyle === 'long';
  const zoned = (options.timeZone || showsZone) && new Intl.DateTimeFormat(locale, options);
  return {
    write({clock, offset, fraction = ''}) {
      const time = clock + Number(fraction.padEnd(3, '0').slice(0, 3));
      if (zoned && offset !== undefined) return zoned.format(time - offset);
      // A value with no zone must not be labelled with one.
      const zone = showsZone && plain.formatToParts(time).find(({type}) => type === 'timeZoneName')?.value;
      return zone ? plain.format(time).replace(zone, '').trim() : plain.format(time);
    },
    parts:
      zoned || plain.resolvedOptions().calendar !== 'gregory'
        ? undefined
        : ({clock}) => plain.formatToParts(clock),
  };
};

const SHORT_DATE: Options = {dateStyle: 'short'};
const LONG_DATE: Options = {dateStyle: 'full'};
const SHORT_TIME: Options = {timeStyle: 'short'};
const LONG_TIME: Options = {timeStyle: 'medium'};
const MONTH_DAY: Options = {month: 'long', day: 'numeric'};
const YEAR_MONTH: Options = {year: 'numeric', month: 'long'};

/** .NET's standard formats that follow the locale: a date, a time, or one after the other. */
const LOCAL: Record<string, Options[]> = {
  d: [SHORT_DATE],
  D: [LONG_DATE],
  f: [LONG_DATE, SHORT_TIME],
  F: [LONG_DATE, LONG_TIME],
  U: [LONG_DATE, LONG_TIME],
  g: [SHORT_DATE, SHORT_TIME],
  G: [SHORT_DATE, LONG_TIME],
  t: [SHORT_TIME],
  T: [LONG_TIME],
  m: [MONTH_DAY],
  M: [MONTH_DAY],
  y: [YEAR_MONTH],
  Y: [YEAR_MONTH],
};

const ROUND_TRIP = 'yyyy-MM-ddTHH:mm:ss.fffffffK';
const RFC_1123 = "ddd, dd MMM yyyy HH:mm:ss 'GMT'";

/** .NET's standard formats that read the same everywhere. */
const INVARIANT: Record<string, string> = {
  o: ROUND_TRIP,
  O: ROUND_TRIP,
  r: RFC_1123,
  R: RFC_1123,
  s: 'yyyy-MM-ddTHH:mm:ss',
  u: 'yyyy-MM-dd HH:mm:ssZ',
};

/** A `DateOnly` and a `TimeOnly` write their own half of `O` and `R`. */
const HALVES: Partial<Record<DateKind, Record<string, string>>> = {
  date: {O: 'yyyy-MM-dd', R: 'ddd, dd MMM yyyy'},
  time: {O: 'HH:mm:ss.fffffff', R: 'HH:mm:ss'},
};

/** Several writers as one, with `between` between each two. */
const joined = (writers: DateWriter[], between: string[]): DateWriter => ({
  write: (moment) => writers.map((writer, index) => writer.write(moment) + (between[index] ?? '')).join(''),
  parts: writers.every(({parts}) => parts)
    ? (moment) =>
        writers.flatMap((writer, index): DatePart[] => [
          ...(writer.parts?.(moment) ?? []),
          {type: 'literal', value: between[index] ?? ''},
        ])
    : undefined,
});

/** A format's items with the text between them; `undefined` when one of them has no format. */
export const itemsWriter = ({items, texts}: Composite<DateWriter | undefined>): DateWriter | undefined =>
  items.every((item) => !!item) ? joined(items, texts.slice(1, -1)) : undefined;

/** .NET writes four digits of the year, also in a short date and for the year 1. */
const withFullYear = (options: Options, locale: string): DateWriter => {
  const writer = intlDateWriter(options, locale);
  const fullYear = numberFormat(locale, {minimumIntegerDigits: 4, useGrouping: false});
  const isShortYear = ({type, value}: DatePart) => type === 'year' && value.length < 4;
  const parts: DateWriter['parts'] = (moment) =>
    (writer.parts?.(moment) ?? []).map((part) =>
      isShortYear(part) ? {...part, value: fullYear.format(new Date(moment.clock).getUTCFullYear())} : part,
    );
  return {
    parts,
    write: (moment) =>
      writer.parts?.(moment).some(isShortYear)
        ? parts(moment)
            .map(({value}) => value)
            .join('')
        : writer.write(moment),
  };
};

const standardWriter = (letter: string, locale: string, kind: DateKind) => {
  const pieces = LOCAL[letter];
  if (!pieces) return datePattern(HALVES[kind]?.[letter.toUpperCase()] ?? INVARIANT[letter] ?? '', 'en-US');
  const writers = pieces.map((options) => withFullYear({...options, calendar: 'gregory'}, locale));
  return joined(writers, writers.length > 1 ? [' '] : []);
};

/** A .NET date and time format, standard or custom; `undefined` when it is not supported. */
export const dotnetDateWriter = (
  specifier: string,
  locale: string,
  kind: DateKind,
): DateWriter | undefined => {
  if (specifier.length > 1) return datePattern(specifier, locale);
  const writer = standardWriter(specifier, locale, kind);
  return writer && /[rRuU]/.test(specifier)
    ? {write: ({clock, offset = 0}) => writer.write({clock: clock - offset})}
    : writer;
};
