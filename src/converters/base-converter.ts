import {currencyCode} from '../primitives/currency.js';
import {isDateKind, type DateKind} from '../primitives/iso-date.js';
import {own} from '../primitives/json.js';
import {hasOwnDateSpelling, textRulesOf} from '../schema/date-spellings.js';
import type {Field} from '../schema/field.js';
import {amountConverter, placesFor} from './amount-converter.js';
import type {Converter} from './converter.js';
import {dateConverter} from './date-converter.js';
import {differsFromBrowser} from './date-order.js';
import {dateTextConverter} from './date-text-converter.js';
import {numberConverter} from './number-converter.js';
import {plainTextConverter} from './plain-text-converter.js';
import {withStoredType} from './stored-number.js';

export interface ConverterOptions {
  language: string;
  locale: string;
  /** The currency, where the field takes it from a sibling property. */
  currency?: unknown;
  /** The value first loaded, whose type and spelling an edit keeps. */
  loaded?: unknown;
}

/** How a field's text is read. */
type TextKind = DateKind | 'currency' | 'percent' | 'decimal' | 'number' | 'integer' | 'string';

export const textKindOf = (field: Field): TextKind => {
  const {kind, format = '', currency} = field;
  if (currency || format === 'currency') return 'currency';
  if (format === 'percent' || (format === 'decimal' && kind !== 'integer')) return format;
  if (kind === 'number' || kind === 'integer') return kind;
  return isDateKind(format) && !hasOwnDateSpelling(field, format) ? format : 'string';
};

export const currencyOf = (field: Field, options: ConverterOptions): string | undefined =>
  currencyCode(options.currency ?? field.currency ?? own(field.displayFormat, 'currency'));

function decimalConverter(field: Field, options: ConverterOptions, places = 0): Converter {
  const {language, locale} = options;
  const textKind = textKindOf(field);
  const isInteger = field.kind === 'integer';
  if (textKind === 'currency') {
    const money = {locale, currency: currencyOf(field, options)};
    const finest = Math.max(placesFor(money, field.multipleOf), places);
    return amountConverter({...money, fractionDigits: isInteger ? 0 : finest}, language, field);
  }
  const style = {
    locale,
    isInteger,
    isPercent: textKind === 'percent',
    places: textKind === 'decimal' ? 2 : 0,
  };
  return numberConverter(style, language, field);
}

/** Each field's latest converter of decimals, which all the rows of a column share. */
const latest = new WeakMap<Field, {key: string; converter: Converter}>();

/** The converter of a field as if it had no `x-format`. `places` is the count of decimals that a format asks for. */
export const baseConverter = (field: Field, options: ConverterOptions, places?: number): Converter => {
  const {language, locale, loaded} = options;
  const textKind = textKindOf(field);
  if (textKind === 'string') return plainTextConverter(field, loaded);
  if (isDateKind(textKind)) {
    const iso = dateConverter(textKind, locale, language, loaded, textRulesOf(field));
    return differsFromBrowser(locale, textKind) ? dateTextConverter(iso, textKind, options) : iso;
  }
  const key = `${language} ${locale} ${currencyOf(field, options)} ${places}`;
  let made = latest.get(field);
  if (made?.key !== key) {
    made = {key, converter: decimalConverter(field, options, places)};
    latest.set(field, made);
  }
  return withStoredType(made.converter, field.types, loaded, language);
};
