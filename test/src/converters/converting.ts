import {openSchema} from '../../../src/schema/documents/open-schema.js';
import {readField} from '../../../src/schema/read-field.js';
import type {ConverterOptions} from '../../../src/converters/base-converter.js';
import {converterFor, converterReady} from '../../../src/converters/converter-for.js';
import type {Parsed} from '../../../src/primitives/parsed.js';

/** The value, or the reason why there is none. */
export const outcome = (parsed: Parsed<unknown>): unknown => (parsed.ok ? parsed.value : parsed.reason);

/** Engines differ in the spaces that they write. */
export const plainSpaces = (text: string): string => text.replace(/\s/g, ' ');

export async function converterOf(schema: object, options: Partial<ConverterOptions> = {}) {
  const field = readField([openSchema(schema)]);
  await converterReady(field);
  const converter = converterFor(field, {language: 'en', locale: 'en-US', ...options});
  return {
    ...converter,
    read: (text: string) => outcome(converter.parse(text)),
    shown: (value: unknown) => plainSpaces(converter.display(value)),
  };
}
