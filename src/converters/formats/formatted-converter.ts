import {memoized} from '../../primitives/cached.js';
import {isDateKind, readIso, type DateKind} from '../../primitives/iso-date.js';
import {textRulesOf} from '../../schema/date-spellings.js';
import type {Field} from '../../schema/field.js';
import {baseConverter, currencyOf, textKindOf, type ConverterOptions} from '../base-converter.js';
import {asText, type Converter} from '../converter.js';
import {dateConverter, explainDate, localClock, withoutMidnight} from '../date-converter.js';
import {decimalPlaces, toDecimal} from '../../primitives/decimal.js';
import {marksOf} from '../write-number.js';
import {type Composite, readComposite, without, writeComposite} from './composite.js';
import {dotnetDateWriter, intlDateWriter, itemsWriter} from './date-formats.js';
import {dateReader} from './date-reader.js';
import {dotnetNumberWriter, intlNumberWriter} from './number-formats.js';
import {type NumberType, numberTypeOf} from './number-types.js';
import {mayHoldTimeSpan, timeSpanConverter} from './time-span-converter.js';
import {timeSpanFormat} from './time-span-formats.js';

type Format = NonNullable<Field['displayFormat']>;

const MAX_LENGTH = 200;

const formatOf = (field: Field): Format => field.displayFormat ?? '';

const warnOnce = memoized((format: Format, cause: string) =>
  console.warn(`editorfor: x-format ${JSON.stringify(format)} ${cause}.`),
);

/** The format's writers and the text around them. A bare `{0}` has no writer; an unsupported format warns. */
const compile = <Writer>(
  format: Format,
  fromString: (specifier: string) => Writer | undefined,
  fromOptions: (options: object) => Writer | undefined,
): Composite<Writer | undefined> | undefined => {
  let cause = '';
  try {
    if (typeof format === 'object') {
      const writer = fromOptions(format);
      if (writer) return {items: [writer], texts: ['', '']};
    } else if (typeof format === 'string' && format.length <= MAX_LENGTH) {
      const composite = readComposite(format);
      const writers =
        composite?.items.map((specifier) => (specifier ? fromString(specifier) : undefined)) ?? [];
      if (composite?.items.every((specifier, index) => !specifier || writers[index]))
        return {...composite, items: writers};
    }
  } catch (error) {
    cause = ` (${(error as Error).message})`;
  }
  warnOnce(format, `is not supported for this field, and is ignored${cause}`);
};

const numberFormatOf = memoized((format: Format, locale: string, type: NumberType, currency: string) =>
  compile(
    format,
    (specifier) => dotnetNumberWriter(specifier, locale, type, currency),
    (options) => intlNumberWriter(options, locale, currency),
  ),
);

const dateFormatOf = memoized((format: Format, locale: string, kind: DateKind) =>
  compile(
    format,
    (specifier) => dotnetDateWriter(specifier, locale, kind),
    (options) => intlDateWriter(options, locale),
  ),
);

const dateReaderOf = memoized((format: Format, locale: string, kind: DateKind) => {
  const compiled = dateFormatOf(format, locale, kind);
  const writer = compiled && itemsWriter(compiled);
  const reader = writer && dateReader(writer, kind);
  if (!reader) warnOnce(format, 'cannot be read back, so the editor keeps its picker');
  return reader;
});

const textFormatOf = memoized((format: Format, locale: string, allowsTimeSpan: boolean) =>
  compile(
    format,
    (specifier) => (allowsTimeSpan ? timeSpanFormat(specifier, locale) : undefined),
    () => undefined,
  ),
);

/** Shows `format` at rest, and the exact text for editing wherever that would not read back as the value. */
const editedAs = (base: Converter, format: Converter['format'], parse: Converter['parse']): Converter => ({
  ...base,
  format,
  display: format,
  parse,
  edit(value) {
    const read = parse(format(value));
    return read.ok && base.format(read.value) === base.format(value) ? format(value) : base.format(value);
  },
});

const formattedNumber = (field: Field, options: ConverterOptions, base: Converter): Converter => {
  const currency = currencyOf(field, options) ?? '';
  const compiled = numberFormatOf(formatOf(field), options.locale, numberTypeOf(field), currency);
  if (!compiled) return base;
  const [writer] = compiled.items;
  const isInteger = field.kind === 'integer';
  const shift = isInteger && field.format === 'percent' && writer?.isPercent ? -2 : 0;
  const display = (value: unknown) => {
    const decimal = toDecimal(value, shift);
    if (!decimal) return asText(value);
    const storedPlaces = /e/i.test(asText(value)) ? 0 : decimalPlaces(asText(value));
    return writeComposite(compiled, (item) => item?.write(decimal, storedPlaces) ?? base.display(value));
  };
  if (!field.formatInEdit) return {...base, display};

  const typed = writer?.isPercent && !isInteger ? {...field, format: 'percent'} : field;
  const exact = baseConverter(typed, options, writer?.places);
  // A unit such as `kg` may be typed too, unless it scales the number as the K of `0,K` does.
  const [, before = '', one = '', after = ''] = /^(\P{Nd}*)(.*\p{Nd})(\P{Nd}*)$/u.exec(display(1)) ?? [];
  const unit = exact.parse(one);
  const isUnit = unit.ok && toDecimal(unit.value) === '1' && !/[-−(.,]$/.test(before) && !/^[-−]/.test(after);
  const parse = (text: string) => {
    const read = exact.parse(text);
    const bare = read.ok || !isUnit ? read : exact.parse(without(text, before, after));
    return bare.ok && bare.value !== null ? bare : read;
  };
  return {...editedAs(exact, display, parse), groupMark: exact.groupMark ?? marksOf(options.locale).group};
};

const formattedDate = (
  field: Field,
  options: ConverterOptions,
  base: Converter,
  kind: DateKind,
): Converter => {
  const {locale, language, loaded} = options;
  const compiled = dateFormatOf(formatOf(field), locale, kind);
  if (!compiled) return base;
  const display = (value: unknown) => {
    const shown = withoutMidnight(value, kind);
    const [read, clock] = [readIso(shown, kind), localClock(shown, kind)];
    if (!read || clock === undefined) return asText(value);
    const offset = read.zone ? clock - read.clock + read.offset : undefined;
    const moment = {clock, offset, fraction: read.fraction.slice(1), isUtc: /z/i.test(read.zone)};
    return writeComposite(compiled, (item) => item?.write(moment) ?? base.display(value));
  };
  // .NET models name the ISO pattern in order to get the native picker.
  const wantsPicker = kind === 'date' && /^(\{0:)?yyyy-MM-dd\}?$/.test(asText(field.displayFormat));
  const reader = field.formatInEdit && !wantsPicker && dateReaderOf(formatOf(field), locale, kind);
  if (!reader) return {...base, display};

  // The locale's own order would be a second reading beside the format's.
  const exact = dateConverter(kind, locale, language, loaded, textRulesOf(field));
  const ofKind = (iso: string) => iso.slice(kind === 'time' ? 11 : 0, kind === 'date' ? 10 : 19);
  const parse = (text: string) => {
    const iso = reader(
      without(text, compiled.texts[0], compiled.texts.at(-1)),
      localClock(loaded, kind) ?? 0,
    );
    return exact.parse(iso ? ofKind(iso) : text);
  };
  return {
    ...editedAs(exact, display, parse),
    inputType: () => 'text',
    explain: (reason) =>
      reason === 'invalid'
        ? explainDate(kind, language, display(ofKind('2025-12-31T14:30:00')))
        : exact.explain(reason),
  };
};

const formattedText = (field: Field, options: ConverterOptions, base: Converter): Converter => {
  const compiled = textFormatOf(formatOf(field), options.locale, mayHoldTimeSpan(field));
  if (!compiled) return base;
  if (compiled.items.some((item) => item)) return timeSpanConverter(field, options, base, compiled);
  const display = (value: unknown) => asText(value) && writeComposite(compiled, () => asText(value));
  return field.formatInEdit ? {...base, format: display, display, edit: asText} : {...base, display};
};

/** The converter of a field that has an `x-format`. */
export const formattedConverter = (field: Field, options: ConverterOptions): Converter => {
  const base = baseConverter(field, options);
  const textKind = textKindOf(field);
  if (textKind === 'string') return formattedText(field, options, base);
  return isDateKind(textKind)
    ? formattedDate(field, options, base, textKind)
    : formattedNumber(field, options, base);
};
