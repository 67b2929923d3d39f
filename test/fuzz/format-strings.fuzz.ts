import assert from 'node:assert/strict';
import fc from 'fast-check';
import {anyLocale, amountLikeText} from '../src/converters/amount-arbitraries.js';
import {converterOf} from '../src/converters/converting.js';

// Most random formats are unsupported, and each would warn.
console.warn = () => undefined;

const formatOf = (...pieces: string[]) =>
  fc.oneof(
    fc.string({unit: fc.constantFrom(...pieces, ...` '"\\-x5`, '{0:', '}'), minLength: 1, maxLength: 10}),
    fc.string({unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 7}),
  );
const numberFormat = formatOf(...'00##.,%‰;()CNFDPEXGBR2', 'E+0', '#,##0', '.00');
const dateFormat = fc.oneof(
  formatOf(...'yMdHhmsfFtgzK/:%. ', 'yyyy', 'MM', 'MMM', 'MMMM', 'dd', 'dddd', 'HH', 'mm', 'tt'),
  fc.constantFrom(
    ...'dDfFgGtTyYsuOR',
    'dd MMM yyyy',
    'dddd, d MMMM yy',
    'yyyyMMdd',
    'Mdyyyy',
    'M/d/yyyy h:mm tt',
  ),
  fc.record(
    {
      dateStyle: fc.constantFrom('short', 'medium', 'long', 'full'),
      timeStyle: fc.constantFrom('short', 'medium'),
    },
    {requiredKeys: []},
  ),
);
const timeSpanFormat = formatOf(...'dhmsfFcgG%', 'dd', 'hh', 'mm', 'ss', 'fff', '\\:', '\\.', "' '");
const inEdit = (format: unknown) => ({'x-format': format, 'x-format-in-edit': true});

export default {
  'the text to edit a number from reads back as that number': fc.asyncProperty(
    numberFormat,
    anyLocale,
    fc.constantFrom('double', 'float', 'percent', 'decimal'),
    fc.oneof(
      fc.double({noNaN: true, noDefaultInfinity: true}),
      fc.integer().map((units) => units / 100),
    ),
    amountLikeText,
    async (pattern, locale, format, value, text) => {
      const converter = await converterOf({type: 'number', format, ...inEdit(pattern)}, {locale});
      assert.doesNotMatch(converter.display(value), /NaN|undefined/);
      assert.equal(converter.read((converter.edit ?? converter.format)(value)), value + 0);
      converter.parse(text);
    },
  ),

  'the text to edit a date from reads back as that date': fc.asyncProperty(
    dateFormat,
    anyLocale,
    fc.constantFrom('date', 'time', 'date-time'),
    fc.date({min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true}),
    fc.constantFrom('', 'Z', '-03:30'),
    async (pattern, locale, format, date, zone) => {
      const iso = date.toISOString();
      const loaded = format === 'date' ? iso.slice(0, 10) : iso.slice(format === 'time' ? 11 : 0, 19) + zone;
      const converter = await converterOf({type: 'string', format, ...inEdit(pattern)}, {locale, loaded});
      assert.doesNotMatch(converter.display(loaded), /NaN|undefined/);
      assert.equal(converter.read((converter.edit ?? converter.format)(loaded)), loaded);
    },
  ),

  'the text to edit a length of time from reads back as that length': fc.asyncProperty(
    timeSpanFormat,
    anyLocale,
    fc.stringMatching(/^-?([1-9]\d{0,2}\.)?[01]\d:[0-5][05]:[0-5][01](\.\d{6}[1-9])?$/),
    fc.string(),
    async (pattern, locale, value, text) => {
      fc.pre(value !== '-00:00:00');
      const converter = await converterOf({type: 'string', format: 'duration', ...inEdit(pattern)}, {locale});
      assert.doesNotMatch(converter.display(value), /NaN|undefined/);
      assert.equal(converter.read((converter.edit ?? converter.format)(value)), value);
      converter.parse(text);
    },
  ),

  'a date typed as its format writes it is shown as it was typed': fc.asyncProperty(
    dateFormat,
    anyLocale,
    fc.date({min: new Date('1950-01-01'), max: new Date('2049-12-31'), noInvalidDate: true}),
    async (pattern, locale, date) => {
      const schema = {type: 'string', format: 'date-time', ...inEdit(pattern)};
      const converter = await converterOf(schema, {locale, loaded: '2000-01-01T00:00:00'});
      // A weekday or era with no day of the month says nothing that can be read back.
      fc.pre(typeof pattern !== 'string' || !/ddd/.test(pattern) || pattern.startsWith('dddd, d'));
      const text = converter.format(date.toISOString().slice(0, 19));
      assert.equal(converter.format(converter.read(text)), text);
    },
  ),
};
