import {memoized} from '../primitives/cached.js';
import type {DateKind} from '../primitives/iso-date.js';
import type {Converter} from './converter.js';
import {explainDate, localClock, pickerTypeOf} from './date-converter.js';
import {
  dateOrderOf,
  joinDay,
  readInOrder,
  readTime,
  writeInOrder,
  writeTime,
  type DateUnit,
} from './date-order.js';
import {unparsable} from './read-number.js';

/** `TT.MM.JJJJ`: each unit's initial in the reader's language, or its name in a script that has no capitals. */
const placeholderOf = /* @__PURE__ */ memoized((locale: string, language: string) => {
  const names = new Intl.DisplayNames(language, {type: 'dateTimeField'});
  const textOf = (unit: DateUnit, length: number) => {
    const name = names.of(unit) ?? unit;
    return /^\p{Cased}/u.test(name) ? name.charAt(0).toUpperCase().repeat(length) : name;
  };
  return joinDay(dateOrderOf(locale), {
    year: textOf('year', 4),
    month: textOf('month', 2),
    day: textOf('day', 2),
  });
});

const SHORT_YEAR = /^\d{1,3}-\d\d-\d\d(?!\d)/;

const SAMPLES = {date: '2025-12-31', time: '14:30', 'date-time': '2025-12-31T14:30'};

/** Makes a converter of ISO text serve a text input, in which a date or time is typed as the locale writes it or as ISO. */
export function dateTextConverter(
  iso: Converter,
  kind: DateKind,
  {locale, language}: {locale: string; language: string},
): Converter {
  const order = dateOrderOf(locale);
  const [read, write] = kind === 'time' ? [readTime, writeTime] : [readInOrder, writeInOrder];
  const fitsPicker = (value: unknown) => localClock(value, kind) !== undefined;
  const format = (value: unknown) =>
    fitsPicker(value) ? write(iso.format(value), order) : iso.format(value);
  const converter: Converter = {
    ...iso,
    format,
    parse(typed) {
      const asIso = iso.parse(typed);
      const text = (!asIso.ok && read(typed, order)) || typed;
      if (kind !== 'time' && SHORT_YEAR.test(text)) return unparsable('short-year');
      // Midnight is as a server writes a date, and no time of day that a person could mean.
      const hasStrayTime = kind === 'date' && text !== typed && text.includes('T');
      return hasStrayTime ? unparsable('invalid') : iso.parse(text);
    },
    explain: (reason) =>
      reason === 'invalid' ? explainDate(kind, language, format(SAMPLES[kind])) : iso.explain(reason),
    inputType: () => 'text',
  };
  // A time gets no button, as Firefox and Safari on a desktop have no picker for it to open.
  if (kind === 'time') return {...converter, placeholder: '--:--'};
  return {
    ...converter,
    placeholder: placeholderOf(locale, language) + (kind === 'date' ? '' : ' --:--'),
    picker: (value) => ({type: pickerTypeOf(kind), value: fitsPicker(value) ? iso.format(value) : ''}),
  };
}
