import {memoized} from '../primitives/cached.js';
import type {Converter} from './converter.js';
import {explainDate, localClock, pickerTypeOf} from './date-converter.js';
import {dateOrderOf, joinDay, readInOrder, writeInOrder, type DateUnit} from './date-order.js';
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

/** Makes a converter of ISO text serve a text input, in which a date is typed in the locale's order or as ISO. */
export function dateTextConverter(
  iso: Converter,
  kind: 'date' | 'date-time',
  {locale, language}: {locale: string; language: string},
): Converter {
  const order = dateOrderOf(locale);
  const fitsPicker = (value: unknown) => localClock(value, kind) !== undefined;
  const format = (value: unknown) =>
    fitsPicker(value) ? writeInOrder(iso.format(value), order) : iso.format(value);
  // The year is Gregorian, and a Thai 2568 or a Persian 1404 is not meant as one.
  const isOwnYear = (text: string) => Math.abs(parseInt(text) - (order.ownYear ?? NaN)) < 200;
  return {
    ...iso,
    format,
    parse(typed) {
      const asIso = iso.parse(typed);
      const text = (!asIso.ok && readInOrder(typed, order)) || typed;
      // Midnight is as a server writes a date, and no time of day that a person could mean.
      const hasStrayTime = kind === 'date' && text !== typed && text.includes('T');
      return isOwnYear(text) || hasStrayTime ? unparsable('invalid') : iso.parse(text);
    },
    explain: (reason) =>
      reason === 'invalid'
        ? explainDate(kind, language, format(kind === 'date' ? '2025-12-31' : '2025-12-31T14:30'))
        : iso.explain(reason),
    inputType: () => 'text',
    placeholder: placeholderOf(locale, language) + (kind === 'date' ? '' : ' --:--'),
    picker: (value) => ({type: pickerTypeOf(kind), value: fitsPicker(value) ? iso.format(value) : ''}),
  };
}
