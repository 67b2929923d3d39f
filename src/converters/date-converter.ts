import {str} from '@lit/localize';
import {translator} from '../localize/translator.js';
import {memoized} from '../primitives/cached.js';
import {
  dayAtMidnight,
  isoOf,
  MINUTE,
  readIso,
  type Clock,
  type DateKind,
  type Moment,
} from '../primitives/iso-date.js';
import {fitsRules, spellingsInOtherZones, spellingsOf, type TextRules} from '../schema/date-spellings.js';
import {asText, type Converter} from './converter.js';
import type {Picker} from './draft.js';
import {isLocalYear} from './local-year.js';
import {unparsable} from './read-number.js';

export const dateFormat = /* @__PURE__ */ memoized(
  (locale: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, {timeZone: 'UTC', ...options}),
);

/** How far the person's clock is ahead of UTC. A time has no date, so it takes today's offset. */
const localOffset = (instant: number, kind: DateKind) =>
  Math.round((kind === 'time' ? new Date() : new Date(instant)).getTimezoneOffset()) * -MINUTE;

/** What the person's own clock reads at a stored value. A value with no zone is taken as it is written. */
export const localClock = (value: unknown, kind: DateKind): Clock | undefined => {
  const read = readIso(value, kind);
  if (!read?.zone) return read?.clock;
  const instant = read.clock - read.offset;
  const clock = instant + localOffset(instant, kind);
  // The first and last instants that .NET writes fall outside the years 1 to 9999 in most zones.
  return readIso(isoOf(clock, 'date-time'), 'date-time') && clock;
};

/** A stored value as the text that is displayed for it: a date's time of midnight is left out. */
export const withoutMidnight = (value: unknown, kind: DateKind): unknown =>
  (kind === 'date' ? dayAtMidnight(value) : undefined) ?? value;

export const pickerTypeOf = (kind: DateKind): Picker['type'] =>
  kind === 'date-time' ? 'datetime-local' : kind;

/** The person's offset when their clock has a reading. In an hour that repeats there are two, and the loaded one holds. */
function offsetAtClock(clock: Clock, kind: DateKind, loaded: Moment | undefined): number {
  const held = loaded?.zone ? localOffset(loaded.clock - loaded.offset, kind) : undefined;
  if (held !== undefined && localOffset(clock - held, kind) === held) return held;
  return localOffset(kind === 'time' ? 0 : Date.parse(isoOf(clock, kind)), kind);
}

const yearOf = (clock: Clock | undefined) => new Date(clock ?? NaN).getUTCFullYear();

/** The spellings of what the person's clock reads: in the zone that was loaded, then in whatever else a schema may want. */
function localSpellings(typed: Moment, kind: DateKind, loaded: unknown, rules: TextRules): string[] {
  const offset = offsetAtClock(typed.clock, kind, readIso(loaded, kind));
  const usual = readIso(loaded, kind) ?? {zone: kind === 'date-time' ? 'Z' : '', offset: 0, separator: 'T'};
  const clock = usual.zone ? typed.clock - offset + usual.offset : typed.clock;
  const spellings = spellingsOf({...usual, clock, fraction: typed.fraction}, kind);
  if (spellings.some((text) => fitsRules(text, rules))) return spellings;
  return [
    ...spellings,
    ...spellingsInOtherZones({...typed, offset}, kind, rules),
    ...spellingsOf(typed, kind),
  ];
}

/**
 * Converts between ISO values and the text of a native picker. An edit keeps the zone of `loaded`, and takes the
 * first spelling that fits `rules`.
 */
export const dateConverter = (
  kind: DateKind,
  locale: string,
  language: string,
  loaded: unknown,
  rules: TextRules,
): Converter => {
  const cut = (clock: Clock) => isoOf(clock, kind);
  const format = (value: unknown) => {
    const clock = localClock(value, kind);
    return clock === undefined ? asText(value) : cut(clock).replace(/(:\d\d):00$/, '$1');
  };
  const display = (value: unknown) => {
    const clock = localClock(withoutMidnight(value, kind), kind);
    return clock === undefined
      ? asText(value)
      : dateFormat(locale, {
          dateStyle: kind === 'time' ? undefined : 'medium',
          timeStyle: kind === 'date' ? undefined : clock % MINUTE ? 'medium' : 'short',
        }).format(clock);
  };
  return {
    parse(typed) {
      const text = typed.trim();
      const read = readIso(text, kind);
      if (!text) return {ok: true, value: null};
      if (!read)
        return kind === 'date' && dayAtMidnight(text) ? {ok: true, value: text} : unparsable('invalid');
      const spellings = read.zone
        ? [...spellingsOf(read, kind), ...spellingsInOtherZones(read, kind, rules)]
        : localSpellings(read, kind, loaded, rules);
      const isLoaded = !read.zone && !read.fraction && read.clock === localClock(loaded, kind);
      if (isLoaded) spellings.unshift(loaded as string);
      const value = spellings.find((spelling) => fitsRules(spelling, rules)) ?? spellings[0];
      return format(value) === format(text) || read.zone ? {ok: true, value} : unparsable('no-such-time');
    },
    doubt(value) {
      const [clock, loadedClock] = [value, loaded].map((date) =>
        localClock(withoutMidnight(date, kind), kind),
      );
      const year = yearOf(clock);
      // The year 1 is .NET's unset date, and no year that an edit means to keep.
      const isLoadedYear = year === 1 ? clock === loadedClock : year === yearOf(loadedClock);
      if (kind === 'time' || isLoadedYear) return undefined;
      // A picker turns a typed `25` into the year 0025.
      if (year < 1000) return 'short-year';
      return isLocalYear(year, locale) ? 'invalid' : undefined;
    },
    format,
    display,
    explain(reason) {
      const msg = translator(language);
      if (reason === 'no-such-time')
        return msg('This time does not exist in your time zone', {id: 'noSuchTime'});
      if (reason === 'short-year') return msg('Enter a four-digit year, like 2025', {id: 'shortYear'});
      const sample = cut(Date.UTC(2025, 11, 31, 14, 30));
      return explainDate(kind, language, reason === 'incomplete' ? display(sample) : format(sample));
    },
    inputType(value) {
      if (asText(value) && localClock(value, kind) === undefined) return 'text';
      return pickerTypeOf(kind);
    },
  };
};

export const explainDate = (kind: DateKind, language: string, example: string): string => {
  const msg = translator(language);
  return kind === 'time'
    ? msg(str`Enter a time like ${example}`, {id: 'badTime'})
    : msg(str`Enter a date like ${example}`, {id: 'badDate'});
};
