import {str} from '@lit/localize';
import {textOf} from '../localize/labels.js';
import {translator} from '../localize/translator.js';
import {parseExactly} from '../primitives/exact-json.js';
import {equal} from '../primitives/json.js';
import type {Parsed} from '../primitives/parsed.js';
import {registrationsChanged} from '../primitives/registrations.js';
import type {Field} from '../schema/field.js';
import {asText, type Converter} from './converter.js';
import {normalize, unparsable} from './read-number.js';

export interface ConverterContext {
  field: Field;
  language: string;
  locale: string;
}

/** Two-way conversion for a `format` of your own. Neither direction sees an empty value. */
export interface CustomConverter<Value = unknown> {
  parse(text: string, context: ConverterContext): Parsed<Value>;
  format(value: Value, context: ConverterContext): string;
  /** The text of a read-only view, where it differs from `format`. */
  display?(value: Value, context: ConverterContext): string;
  /** The message for a reason that `parse` gave. */
  explain?(reason: string, context: ConverterContext): string;
}

/** Each value's text. An object's keys are read as JSON where the field does not take strings. */
export type TextMap = ReadonlyMap<unknown, string> | Readonly<Record<string, string>>;

const registered = new Map<string | undefined, CustomConverter>();

const mapConverter = (map: TextMap): CustomConverter => {
  const entries = ({field: {types}, language}: ConverterContext) =>
    (map instanceof Map
      ? [...(map as ReadonlyMap<unknown, string>)]
      : Object.entries(map as Record<string, string>).map(([key, text]): [unknown, string] => [
          types.length && !types.includes('string') ? parseExactly(key) : key,
          text,
        ])
    ).map(([value, text]) => ({value, text: textOf(text, language)}));
  return {
    parse(typed, context) {
      const [match, ...others] = entries(context).filter(
        ({text}) => normalize(text) === normalize(typed).trim(),
      );
      if (!match) return unparsable('invalid');
      return others.length ? unparsable('ambiguous') : {ok: true, value: match.value};
    },
    format: (stored, context) =>
      entries(context).find(({value}) => equal(value, stored))?.text ?? asText(stored),
    explain(_, context) {
      const msg = translator(context.language);
      const texts = entries(context).map(({text}) => text);
      const choices = new Intl.ListFormat(context.language, {type: 'disjunction'}).format(texts);
      return msg(str`Enter ${choices}`, {id: 'badChoice'});
    },
  };
};

/**
 * Edits and shows every field with this `format` as text. It replaces a built-in format of the same name.
 * @returns A function that takes it away again.
 */
export const registerConverter = <Value>(
  format: string,
  converter: CustomConverter<Value> | TextMap,
): (() => void) => {
  const isMap =
    converter instanceof Map || Object.values(converter).every((text) => typeof text === 'string');
  const custom = converter as CustomConverter;
  if (typeof custom.parse === 'function' && typeof custom.format === 'function')
    registered.set(format, custom);
  else if (isMap) registered.set(format, mapConverter(converter as TextMap));
  else
    throw new TypeError(`The converter for "${format}" needs parse and format functions, or texts by value`);
  const added = registered.get(format);
  registrationsChanged();
  return () => {
    if (registered.get(format) === added) registered.delete(format);
    registrationsChanged();
  };
};

/** Whether a field is edited as text by a registered converter, whatever its kind. */
export const hasConverter = (field: Field): boolean => registered.has(field.format);

// A converter meets half-typed text and data of the wrong shape, and neither may break the form.
const attempt = <Result>(run: () => Result | undefined, fallback: Result): Result => {
  try {
    return run() ?? fallback;
  } catch {
    return fallback;
  }
};

export const customConverter = (context: ConverterContext): Converter | undefined => {
  const custom = registered.get(context.field.format);
  if (!custom) return;
  const writer = (method: 'format' | 'display') => (value: unknown) =>
    value === null || value === undefined
      ? ''
      : attempt(() => custom[method]?.(value, context), asText(value));
  const format = writer('format');
  return {
    parse: (text) =>
      text.trim()
        ? attempt(() => custom.parse(text, context), unparsable('invalid'))
        : {ok: true, value: null},
    format,
    display: custom.display ? writer('display') : format,
    explain(reason) {
      const msg = translator(context.language);
      const example = format(context.field.examples?.[0]);
      return (
        custom.explain?.(reason, context) ??
        (example
          ? msg(str`Enter a value like ${example}`, {id: 'badValueLike'})
          : msg('This is not in the expected format', {id: 'badValue'}))
      );
    },
  };
};
