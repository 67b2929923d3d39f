// Stored years are Gregorian, and a Thai 2568 or a Persian 1404 is not meant as one.
import {cached} from '../primitives/cached.js';
import {own} from '../primitives/json.js';

/** The calendars that are in daily use, whether or not an engine makes them the default of the region's locales. */
const CALENDARS = {AF: 'persian', IR: 'persian', SA: 'islamic-umalqura', TH: 'buddhist'};

/** This year in the locale's own calendar, or `NaN` where that is the Gregorian one. */
const localYearOf = /* @__PURE__ */ cached((locale): number => {
  const {calendar, region = ''} = new Intl.Locale(locale);
  const years = new Intl.DateTimeFormat(locale, {
    calendar: calendar ?? (own(CALENDARS, region) as string | undefined),
    numberingSystem: 'latn',
    year: 'numeric',
  });
  const year = Number(years.formatToParts().find(({type}) => type === 'year')?.value);
  return Math.abs(year - new Date().getFullYear()) > 1 ? year : NaN;
});

/** Whether a year is near enough to this year in the locale's own calendar to be meant as one of that. */
export const isLocalYear = (year: number, locale: string): boolean =>
  Math.abs(year - localYearOf(locale)) < 200;
