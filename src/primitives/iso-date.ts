export type DateKind = 'date' | 'time' | 'date-time';

/** Where each kind's text lies in a full ISO date-time. */
const SPANS = {date: [0, 10], time: [11, 19], 'date-time': [0, 19]} as const;

export const MINUTE = 60_000;

export const isDateKind = (format: string): format is DateKind => Object.hasOwn(SPANS, format);

/** A reading of a clock and calendar, as the UTC time that reads the same, so that no time zone can move it. */
export type Clock = number;

export interface Moment {
  clock: Clock;
  /** The decimals of a second, with their point. */
  fraction: string;
  /** `Z` or an offset as it is written, or empty. */
  zone: string;
  /** In milliseconds. It means nothing without a `zone`. */
  offset: number;
  /** What stands between the date and the time. */
  separator: string;
}

export const isoOf = (clock: Clock, kind: DateKind): string =>
  new Date(clock).toISOString().slice(...SPANS[kind]);

const DATE_TIME = /^((?!0000)\d{4}-\d\d-\d\d)([t ])(\d\d:\d\d)(?:(:\d\d)(\.\d+)?)?(.*)$/i;
/** `Z`, `+01:00`, `+0100`, PostgreSQL's `+01`, Ruby's ` UTC`, and after any of them Java's `[Europe/Paris]`. */
const ZONE = /^(z| ?utc| ?([-+])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?)(?:\[[\w/+:-]+\])?$/i;

export function readZone(text: string): Pick<Moment, 'zone' | 'offset'> | undefined {
  if (!text) return {zone: '', offset: 0};
  const [, zone, sign, hours = 0, minutes = 0, seconds = 0] = ZONE.exec(text) ?? [];
  const size = (Number(hours) * 60 + Number(minutes)) * MINUTE + Number(seconds) * 1000;
  return zone ? {zone, offset: sign === '-' ? -size : size} : undefined;
}

/** Splits ISO text of one kind, in any of the spellings that servers write. */
export function readIso(value: unknown, kind: DateKind): Moment | undefined {
  if (typeof value !== 'string') return undefined;
  const text = kind === 'date' ? `${value}T00:00` : kind === 'time' ? `2000-01-02T${value}` : value;
  const [, day, separator = 'T', minutes, seconds = ':00', fraction = '', rest = ''] =
    DATE_TIME.exec(text) ?? [];
  const iso = `${day}T${minutes}${seconds}`;
  const clock = Date.parse(`${iso}Z`);
  const zone = readZone(rest);
  // Engines roll the 30th of February over into March.
  if (!zone || Number.isNaN(clock) || isoOf(clock, 'date-time') !== iso) return undefined;
  return {clock, fraction, separator, ...zone};
}

/** The day of a date that is written with a time of midnight, as .NET writes a `DateTime` that is marked as a date. */
export function dayAtMidnight(value: unknown): string | undefined {
  const moment = readIso(value, 'date-time');
  const isMidnight = moment && isoOf(moment.clock, 'time') === '00:00:00' && !Number(moment.fraction);
  return isMidnight ? isoOf(moment.clock, 'date') : undefined;
}
