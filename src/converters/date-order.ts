// How a locale writes a date and a time in numbers, learned from `Intl`.
import {cached, memoized} from '../primitives/cached.js';
import type {DateKind} from '../primitives/iso-date.js';
import {dateFormat} from './date-converter.js';
import {normalize} from './read-number.js';

export type DateUnit = 'year' | 'month' | 'day';

export interface DateOrder {
  units: DateUnit[];
  /** The text after each unit, such as the dots of `31.12.2025`. */
  marks: string[];
  /** The words for before and after noon, where the locale counts twelve hours. */
  periods?: [am: string, pm: string];
  /** They stand before the time, as in Korean. */
  isPeriodFirst: boolean;
  /** The letters that go with any time, such as the Bulgarian `ч`. */
  clockWord: string;
}

const LATIN = {numberingSystem: 'latn'} as const;
const ISO = {units: ['year', 'month', 'day'], marks: ['-', '-', '']} satisfies Partial<DateOrder>;

const lettersOf = (text: string) => normalize(text).replace(/[^\p{L}\p{M}]/gu, '');

function dayOrderOf(locale: string): Pick<DateOrder, 'units' | 'marks'> {
  const options = {...LATIN, calendar: 'gregory', year: 'numeric', month: '2-digit', day: '2-digit'} as const;
  const parts = dateFormat(locale, options).formatToParts(0);
  const found = parts.flatMap(({type}, index) => {
    const next = parts[index + 1];
    const mark = next?.type === 'literal' ? next.value.replace(/\p{Cf}/gu, '').replace(/\s/g, ' ') : '';
    return type === 'year' || type === 'month' || type === 'day' ? [{type, mark}] : [];
  });
  const units = found.map(({type}) => type);
  // Kyrgyz has the year, the day and then the month, which could not be told from ISO.
  if (units.join() === 'year,day,month') return ISO;
  return {units, marks: found.map(({mark}, index) => (index < 2 ? mark : mark.trimEnd()))};
}

export const dateOrderOf = /* @__PURE__ */ cached((locale): DateOrder => {
  const clock = dateFormat(locale, {...LATIN, hour: 'numeric', minute: '2-digit'});
  const [am, pm] = [9, 15].map(
    (hour) => clock.formatToParts(Date.UTC(2000, 0, 1, hour)).find(({type}) => type === 'dayPeriod')?.value,
  );
  return {
    ...dayOrderOf(locale),
    periods: am && pm ? [am, pm] : undefined,
    isPeriodFirst: clock.formatToParts(0)[0]?.type === 'dayPeriod',
    clockWord: am ? '' : lettersOf(new Date(0).toLocaleTimeString(locale)),
  };
});

/** A phone's date input takes no typing, so its order cannot be mistaken. */
const isPhone = () =>
  !!(globalThis as {matchMedia?(query: string): {matches: boolean}}).matchMedia?.('(pointer: coarse)')
    .matches;

/**
 * Whether what is typed in a locale's order and on its clock would be misread by the browser's input, which follows the
 * browser's own locale whatever the page's is.
 */
export const differsFromBrowser = /* @__PURE__ */ memoized((locale: string, kind: DateKind): boolean => {
  const browser = new Intl.DateTimeFormat().resolvedOptions().locale;
  // A bare `en` leaves the region to the browser, so a British reader keeps the British order.
  if (`${browser}-`.startsWith(`${locale}-`) || isPhone()) return false;
  const [ours, theirs] = [dateOrderOf(locale), dateOrderOf(browser)];
  const isOtherOrder = ours.units.join() !== theirs.units.join();
  const isOtherClock = !ours.periods !== !theirs.periods;
  return (kind !== 'time' && isOtherOrder) || (kind !== 'date' && isOtherClock);
});

/** Each unit's text with the locale's marks between. */
export const joinDay = ({units, marks}: DateOrder, texts: Record<DateUnit, string>): string =>
  units.map((unit, index) => texts[unit] + (marks[index] ?? '')).join('');

/** A local ISO time on the locale's clock. */
export function writeTime(iso: string, order: DateOrder): string {
  const [hour, ...rest] = iso.split(':');
  const period = order.periods?.[Number(hour) < 12 ? 0 : 1];
  if (!period) return iso;
  const time = [Number(hour) % 12 || 12, ...rest].join(':');
  return order.isPeriodFirst ? `${period} ${time}` : `${time} ${period}`;
}

/** A local ISO date, with or without a time, as the locale writes it. */
export function writeInOrder(iso: string, order: DateOrder): string {
  const [date = '', time] = iso.split('T');
  const [year = '', month = '', day = ''] = date.split('-');
  return joinDay(order, {year, month, day}) + (time ? ` ${writeTime(time, order)}` : '');
}

const twoDigits = (digits: string | number) => `${digits}`.padStart(2, '0');

/** The hour of the day. Where the locale counts twelve, a bare `2:30` names none. */
function hourOf(digits: string, word: string, {periods, clockWord}: DateOrder): number | undefined {
  const hour = Number(digits);
  const isHalfDay = hour >= 1 && hour <= 12;
  if (!word || word === clockWord) return periods && isHalfDay && !digits.startsWith('0') ? undefined : hour;
  const index = [...(periods?.map(lettersOf) ?? []), 'am', 'pm'].indexOf(word);
  return index >= 0 && isHalfDay ? (hour % 12) + (index % 2) * 12 : undefined;
}

/** Four digits need no mark, as in a browser's input. */
const TIME = /^(\D*)(\d\d|\d(?=\D))(?:[:.]| ?h ?)?(\d\d)(?:[:.](\d\d))?([^\d+-]*)$/;

/** Text on a locale's clock as a local ISO time. It may name a time that does not exist. */
export function readTime(text: string, order: DateOrder): string | undefined {
  const [, before, digits, minutes, seconds = '00', after] = TIME.exec(normalize(text)) ?? [];
  const hour = digits ? hourOf(digits, lettersOf(`${before}${after}`), order) : undefined;
  return hour === undefined ? undefined : `${twoDigits(hour)}:${minutes}:${seconds}`;
}

const DAY = /^(\d{1,4})[-./, 年년]+(\d\d?)[-./, 月월]+(\d{1,4})(?!\d)[日일]?(.*)$/;
/** Eight digits, as a browser's input takes them. A year from 1300 cannot be the month and day of `20121012`. */
const UNMARKED = /^(\d\d)(\d\d)((?:1[3-9]|[2-9]\d)\d\d)(?!\d)(.*)$/;
const UNMARKED_YEAR_FIRST = /^(\d{4})(\d\d)(\d\d)(?!\d)(.*)$/;

/**
 * Text in a locale's order, or with a whole year first, as local ISO text. It may name a day that does not exist, and
 * its year has only the digits that were typed.
 */
export function readInOrder(text: string, order: DateOrder): string | undefined {
  const line = normalize(text).trim();
  const match = DAY.exec(line) ?? (order.units[0] === 'year' ? UNMARKED_YEAR_FIRST : UNMARKED).exec(line);
  if (!match) return undefined;
  const [, ...numbers] = match;
  const units: DateUnit[] = numbers[0]?.length === 4 ? ISO.units : order.units;
  const [year = '', month = '', day = ''] = ISO.units.map((unit) => numbers[units.indexOf(unit)]);
  const rest = (numbers[3] ?? '').replace(normalize(order.marks[2] ?? '').trim(), '');
  const time = /^[., ]*$/.test(rest) ? '' : readTime(rest.replace(/^t(?=\d)/, ''), order);
  return time === undefined
    ? undefined
    : `${year}-${twoDigits(month)}-${twoDigits(day)}${time && `T${time}`}`;
}
