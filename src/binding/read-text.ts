import {textKindOf} from '../converters/base-converter.js';
import {converterFor} from '../converters/converter-for.js';
import {hasConverter} from '../converters/custom-converters.js';
import type {EnumType} from '../enums/enum-type.js';
import {rewordsOnly, translator} from '../localize/translator.js';
import {toDecimal} from '../primitives/decimal.js';
import {parseExactly} from '../primitives/exact-json.js';
import {readIso, type DateKind} from '../primitives/iso-date.js';
import {fitsRules, spellingsInOtherZones, spellingsOf, textRulesOf} from '../schema/date-spellings.js';
import {own} from '../primitives/json.js';
import type {Field} from '../schema/field.js';
import {messageFor} from '../validation/messages/messages.js';
import {explainNumber, explainUnreadable} from '../validation/messages/number-messages.js';

interface TextOptions {
  /** The language of messages. */
  language: string;
  /** The locale that the text was typed in. Without one it is invariant. */
  locale?: string;
  /** The currency, where the field takes it from a sibling property. */
  currency?: string;
  /** `1` and `0` are booleans too. */
  digits?: boolean;
}

type ParsedEntry = {ok: true; value: unknown} | {ok: false; reason: string; message: string};

const MAX_NUMBER_LENGTH = 1000;

const read = (value: unknown): ParsedEntry => ({ok: true, value});

function fromJson(text: string): unknown {
  try {
    return text.length > MAX_NUMBER_LENGTH * 10 ? undefined : parseExactly(text);
  } catch {
    return undefined;
  }
}

const DIGITS = {1: true, 0: false};

function readMember(
  field: Field,
  type: EnumType,
  text: string,
  {language, locale, digits}: TextOptions,
): ParsedEntry {
  const json = fromJson(text);
  const member =
    type.member(text) ??
    type.member(text.replaceAll('\r\n', '\n')) ??
    (json === undefined ? undefined : type.member(json));
  if (member) return read(member.value);
  const boolean = digits ? own(DIGITS, text) : undefined;
  if (boolean !== undefined && type.member(boolean)) return read(boolean);
  if (type.flags) {
    // Unknown bits are kept, for the validator to flag.
    const hasNames = typeof type.members[0]?.value === 'string';
    if (hasNames && type.isDefined(text)) return read(text);
    if (!hasNames && /^-?\d+$/.test(text) && json !== undefined) return read(json);
  } else if (type.open && !locale) return read(text);
  const parsed = type.parse(text, locale);
  return parsed.ok
    ? parsed
    : {...parsed, message: messageFor({path: [], keyword: 'enum', params: {}}, language, field)};
}

function readBoolean(text: string, {language, digits}: TextOptions): ParsedEntry {
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === 'false') return read(word === 'true');
  if (digits && own(DIGITS, word) !== undefined) return read(own(DIGITS, word));
  const msg = translator(language);
  return {ok: false, reason: 'invalid', message: msg('Choose yes or no', {id: 'typeBoolean'})};
}

/** A number in the type that the schema allows: never a double that has lost a digit. */
function storeNumber(field: Field, text: string, decimal: string): unknown {
  const {types} = field;
  const allowsString = types.includes('string') || !types.length;
  if (allowsString && types.length === 1) return text;
  if (toDecimal(Number(decimal)) === decimal) return Number(decimal);
  if (allowsString) return text;
  return field.kind === 'integer' && !decimal.includes('.') ? BigInt(decimal) : undefined;
}

/** The words of an editor's field, with an example that is invariant, as the entry has to be. */
function notANumberMessage(field: Field, hasDecimals: boolean, language: string): string {
  const isInteger = field.kind === 'integer';
  const isAmount = textKindOf(field) === 'currency';
  const id = hasDecimals ? 'wholeNumber' : isAmount ? 'badAmount' : 'badNumber';
  if (field.messages?.type || rewordsOnly(language, isInteger ? 'typeInteger' : 'typeNumber', id)) {
    const allowed = [isInteger ? 'integer' : 'number'];
    return messageFor({path: [], keyword: 'type', params: {allowed}}, language, field);
  }
  if (hasDecimals) return explainNumber('too-many-decimals', language, '1234');
  return explainUnreadable(isAmount, language, isInteger ? '1234' : isAmount ? '1234.50' : '1234.5');
}

function readNumber(field: Field, typed: string, {language, locale, currency}: TextOptions): ParsedEntry {
  // Reading as text keeps every digit until the type is chosen.
  const converter = () =>
    converterFor(
      {...field, types: ['string'], displayFormat: undefined},
      {language, locale: locale ?? language, currency},
    );
  const parsed = locale ? converter().parse(typed) : ({ok: true, value: typed.trim()} as const);
  if (!parsed.ok) return {...parsed, message: converter().explain(parsed.reason)};
  const text = `${parsed.value as string}`;
  const decimal = text.length > MAX_NUMBER_LENGTH ? undefined : toDecimal(text);
  if (!decimal || (field.kind === 'integer' && decimal.includes('.'))) {
    const message = notANumberMessage(field, !!decimal, language);
    return {ok: false, reason: 'invalid', message};
  }
  const value = storeNumber(field, text, decimal);
  return value === undefined
    ? {ok: false, reason: 'inexact', message: converter().explain('inexact')}
    : read(value);
}

/**
 * A posted time in a spelling that the schema accepts. Native pickers leave out seconds that are zero. A time with
 * no zone never gets one: the person's is unknown, and the server's own does not come into it.
 */
function spellMoment(field: Field, text: string, kind: DateKind): string {
  const rules = textRulesOf(field);
  const usual = text.replace(/^([\d-]+T)?\d\d:\d\d$/, '$&:00');
  const moment = readIso(text, kind);
  if (!moment || fitsRules(usual, rules)) return usual;
  const spellings = [text, ...spellingsOf(moment, kind)];
  if (moment.zone) spellings.push(...spellingsInOtherZones(moment, kind, rules));
  return spellings.find((spelling) => fitsRules(spelling, rules)) ?? usual;
}

/** A browser posts each line break as CRLF, where its input had one line feed to count and to match. */
function spellLines(field: Field, text: string): string {
  const {patterns, minLength, maxLength} = textRulesOf(field);
  const mayHaveOwnRules = field.parts[0]?.registry.isStandard;
  if (!mayHaveOwnRules && !patterns.length && (minLength ?? maxLength) === undefined) return text;
  const typed = text.replaceAll('\r\n', '\n');
  return !fitsRules(typed, {patterns}) && fitsRules(text, {patterns}) ? text : typed;
}

/** Reads the text of one entry, which is not empty, as a field's value. */
export function readText(field: Field, text: string, options: TextOptions): ParsedEntry {
  const {language, locale} = options;
  if (locale && hasConverter(field)) {
    const converter = converterFor(field, {language, locale});
    const parsed = converter.parse(text);
    return parsed.ok ? parsed : {...parsed, message: converter.explain(parsed.reason)};
  }
  if (field.enum) return readMember(field, field.enum, text, options);
  if (field.kind === 'boolean') return readBoolean(text, options);
  const textKind = textKindOf(field);
  if (textKind === 'string' && text.includes('\r\n')) return read(spellLines(field, text));
  if (textKind === 'string' || textKind === 'date') return read(text);
  if (textKind === 'time' || textKind === 'date-time') return read(spellMoment(field, text, textKind));
  return readNumber(field, text, options);
}
