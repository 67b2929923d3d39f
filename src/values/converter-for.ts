import type {Field} from '../schema/field.js';
import {placesOf} from './amount.js';
import {amountConverter, currencyCode} from './amount-converter.js';
import {asText, type Converter} from './converter.js';
import {customConverter} from './custom-converters.js';
import {dateConverter, type DateKind} from './date-converter.js';
import {decimalPlaces, toDecimal} from './decimal.js';
import {numberConverter} from './number-converter.js';
import {withStoredType} from './stored-number.js';

export {hasConverter, registerConverter} from './custom-converters.js';

export interface ConverterOptions {
  language: string;
  locale: string;
  /** The currency, where the field takes it from a sibling property. */
  currency?: unknown;
  /** The value first loaded, whose type and spelling an edit keeps. */
  loaded?: unknown;
}

/** How a field's text is read. */
export type Reading = DateKind | 'currency' | 'percent' | 'decimal' | 'number' | 'integer' | 'string';

const plainText: Converter = {
  parse: (text) => ({ok: true, value: text || null}),
  format: asText,
  display: asText,
  explain: asText,
};

/** Formats that make a number even of a field whose type is `string`. */
export const readingOf = ({kind, format = '', currency}: Field): Reading => {
  const isNumber = kind === 'number' || kind === 'integer';
  if (currency || format === 'currency') return 'currency';
  if (format === 'percent' || (format === 'decimal' && kind !== 'integer')) return format;
  if (isNumber) return kind;
  if (/^(date|time|date-time)$/.test(format)) return format as DateKind;
  return /^u?int(32|64)$/.test(format) ? 'integer' : /^(double|float)$/.test(format) ? 'number' : 'string';
};

/** The converter of a field as if it had no `x-format`. `places` is the count of decimals that a format asks for. */
export const baseConverter = (field: Field, options: ConverterOptions, places?: number): Converter => {
  const {language, locale, loaded} = options;
  const reading = readingOf(field);
  if (reading === 'string') return plainText;
  if (reading === 'date' || reading === 'time' || reading === 'date-time')
    return dateConverter(reading, locale, language, loaded);

  const isInteger = reading === 'integer' || field.kind === 'integer';
  let converter: Converter;
  if (reading === 'currency') {
    const money = {locale, currency: currencyCode(options.currency) ?? currencyCode(field.currency)};
    // A finer `multipleOf` allows prices such as 1.459 a litre.
    const finest = Math.max(placesOf(money), decimalPlaces(toDecimal(field.multipleOf)), places ?? 0);
    converter = amountConverter({...money, fractionDigits: isInteger ? 0 : finest}, language, field);
  } else {
    const style = {
      locale,
      isInteger,
      isPercent: reading === 'percent',
      places: reading === 'decimal' ? 2 : 0,
    };
    converter = numberConverter(style, language, field);
  }
  return withStoredType(converter, field.types, loaded);
};

/** Cheap enough to call on every render: what is slow to make is cached beneath it. */
export const converterFor = (field: Field, options: ConverterOptions): Converter =>
  customConverter({...options, field}) ?? baseConverter(field, options);

/** Pending while the code for a field's `x-format` is on its way. */
export const converterReady = (_field: Field): Promise<void> | undefined => undefined;
