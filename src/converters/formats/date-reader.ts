import {readIso, type DateKind} from '../../primitives/iso-date.js';
import {normalize} from '../read-number.js';
import type {DateWriter} from './date-pattern.js';
import {escapeRegExp} from './tokens.js';

/** Reads text as a local ISO date-time. What the format leaves out is taken from the clock reading `rest`. */
type DateReader = (text: string, rest: number) => string | undefined;

const SAMPLE = Date.UTC(2001, 10, 23, 16, 45, 56);
const NARROWEST = Date.UTC(2001, 0, 1, 1, 1, 1);
const WIDEST = Date.UTC(2048, 11, 28, 22, 58, 59);
const NUMERIC = ['year', 'month', 'day', 'hour', 'minute', 'second'];

const pad = (number: number, length = 2) => `${number}`.padStart(length, '0');

/**
 * Learns to read a format from what it writes, so `Intl` options and .NET patterns share one reader.
 * `undefined` when its text cannot name one value: it has no year, say, or twelve hours with no AM or PM.
 */
export const dateReader = ({parts, write}: DateWriter, kind: DateKind): DateReader | undefined => {
  if (!parts) return;
  const at = (clock: number) => parts({clock}).map(({type, value}) => ({type, value: normalize(value)}));
  const textOf = (wanted: string, clock: number) => at(clock).find(({type}) => type === wanted)?.value ?? '';
  const series = (type: string, length: number, clock: (index: number) => number) =>
    Array.from({length}, (_, index) => textOf(type, clock(index)));
  const names = {
    month: series('month', 12, (month) => Date.UTC(2001, month, 23)),
    weekday: series('weekday', 7, (day) => Date.UTC(2001, 10, day + 1)),
    dayPeriod: series('dayPeriod', 24, (hour) => Date.UTC(2001, 10, 23, hour)),
  };
  const hours = series('hour', 24, (hour) => Date.UTC(2001, 10, 23, hour));
  const sample = at(SAMPLE).filter(({type, value}) => value || type !== 'literal');
  const types: string[] = sample.map(({type}) => type);
  const isNumber = (index: number) =>
    NUMERIC.includes(types[index] ?? '') && /^\d+$/.test(sample[index]?.value ?? '');

  const touches = (index: number) => isNumber(index) && (isNumber(index - 1) || isNumber(index + 1));

  const hasAll = (kind === 'time' ? ['hour'] : ['year', 'month']).every((type) => types.includes(type));
  const hourCount = new Set(hours.map((hour, index) => `${hour} ${names.dayPeriod[index]}`)).size;
  const isClear =
    types.every((type, index) => type === 'month' || !NUMERIC.includes(type) || isNumber(index)) &&
    types.every((type, index) => type === 'literal' || types.indexOf(type) === index) &&
    !types.some((type) => type === 'fractionalSecond' || type === 'timeZoneName') &&
    (types.includes('hour') ? hourCount === 24 : !types.includes('dayPeriod')) &&
    (!types.includes('month') || new Set(names.month).size === 12);
  if (!hasAll || !isClear) return;

  const pieces = sample.map(({type, value}, index) => {
    if (isNumber(index)) {
      // Numbers that touch are told apart by their width alone.
      if (touches(index)) return `(?<${type}>\\d{${type === 'year' ? value.length : 2}})`;
      if (type !== 'year') return `(?<${type}>\\d\\d?)(?!\\d)`;
      return value.length > 2 ? '(?<year>\\d{4})(?!\\d)' : '(?<year>\\d{4}|\\d\\d?)(?!\\d)';
    }
    if (type === 'month' || type === 'weekday' || type === 'dayPeriod')
      return `(?<${type}>${[...new Set(names[type])].map(escapeRegExp).join('|')})`;
    return escapeRegExp(value).replace(/ +/g, ' ?');
  });
  const shape = RegExp(`^${pieces.join('')}$`);

  const read: DateReader = (text, rest) => {
    const groups = shape.exec(normalize(text).trim().replace(/ +/g, ' '))?.groups;
    if (!groups) return;
    const other = new Date(rest);
    const {
      year = pad(other.getUTCFullYear(), 4),
      month = `${other.getUTCMonth() + 1}`,
      dayPeriod = '',
    } = groups;
    const {day, hour, minute = other.getUTCMinutes(), second = other.getUTCSeconds()} = groups;
    // As in .NET, two digits stand for a year from 1950 to 2049.
    const century = Number(year) < 50 ? 2000 : 1900;
    const fullYear = Number(year) + (year.length > 2 ? 0 : century);
    const monthNumber = /^\d+$/.test(month) ? Number(month) : names.month.indexOf(month) + 1;
    const fullHour = hour
      ? hours.findIndex(
          (shown, index) => Number(shown) === Number(hour) && names.dayPeriod[index] === dayPeriod,
        )
      : other.getUTCHours();
    // A day that is not shown gives way when the new month is too short for it.
    return (day ? [Number(day)] : [other.getUTCDate(), 1])
      .map(
        (date) =>
          `${pad(fullYear, 4)}-${pad(monthNumber)}-${pad(date)}T${pad(fullHour)}:${pad(Number(minute))}:${pad(Number(second))}`,
      )
      .find((iso) => readIso(iso, 'date-time'));
  };
  // The likes of `Mdyyyy` write text whose numbers cannot be told apart again.
  const readsBack = (clock: number) => Date.parse(`${read(write({clock}), clock)}Z`) === clock;
  return [SAMPLE, NARROWEST, WIDEST].every(readsBack) ? read : undefined;
};
