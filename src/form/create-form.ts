import {formatCode} from '../converters/converter-for.js';
import * as formats from '../converters/formats/formatted-converter.js';
import type {SchemaSource} from '../schema/documents/open-schema.js';
import type {Field} from '../schema/field.js';
import {readField} from '../schema/read-field.js';
import type {TypedSchema} from '../schema/standard/standard.js';
import type {PartialValue} from '../schema/value-types.js';
import {openWithMetaSchemas, type SchemaOptions} from '../validation/validate.js';
import {FormEngine} from './engine/engine.js';
import {formOver, settingsFor, type Form, type FormConfiguration} from './form.js';

export interface FormOptions<Value = unknown> extends SchemaOptions, FormConfiguration<Value> {
  /** The record to load. Without one, the form starts a new one with the schema's defaults. */
  value?: PartialValue<Value> | null;
}

/** Throws when `schema` is not one, or has no part named `ref`. */
export function rootFieldOf(schema: SchemaSource, {ref, dialect, schemas, overlay}: SchemaOptions): Field {
  const field = readField([openWithMetaSchemas(schema, {ref, dialect, schemas, overlay})]);
  if (field.error && !field.parts.length) throw field.error;
  return field;
}

export function createEngine(schema: SchemaSource, given: FormOptions = {}): FormEngine {
  const {value, locale, options, validators, ref} = given;
  // An element can wait for this code, and a synchronous call cannot.
  formatCode.provide(formats);
  return new FormEngine(
    rootFieldOf(schema, given),
    {value},
    {settings: {...settingsFor(locale), options}, rules: {validators, schema: ref ? undefined : schema}},
  );
}

/** Makes a form for a schema. Throws when `schema` is not one, has no part named `ref`, or `value` is past a limit. */
export function createForm<Value = unknown, Output = Value>(
  schema: TypedSchema<Value, Output> | SchemaSource,
  options?: FormOptions<NoInfer<Value>>,
): Form<Value, Output> {
  return formOver(createEngine(schema, options as FormOptions)) as Form<Value, Output>;
}
