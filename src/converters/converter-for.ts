import {lazyModule} from '../primitives/lazy-module.js';
import type {Field} from '../schema/field.js';
import {nativeTypeOf} from '../schema/standard/native-type.js';
import {baseConverter, type ConverterOptions} from './base-converter.js';
import type {Converter} from './converter.js';
import {customConverter, hasConverter} from './custom-converters.js';

/** The code for `x-format`. Until it has loaded, values are shown without their formats. */
export const formatCode = /* @__PURE__ */ lazyModule(
  () => import('./formats/formatted-converter.js'),
  'formattedConverter',
);

/** A promise while the code for a field's `x-format` is on its way. It never rejects. */
export const converterReady = (field: Field): Promise<void> | undefined =>
  field.displayFormat ? formatCode.load() : undefined;

/** Whether a field's text cannot be read yet. Under `P0`, the `30` that means 0.3 would be taken for 30. */
export const lacksFormat = (field: Field): boolean =>
  !!field.formatInEdit &&
  !!field.displayFormat &&
  !formatCode.module &&
  ['string', 'number', 'integer'].includes(field.kind) &&
  !hasConverter(field);

/** An edit keeps the type that was loaded, so a `bigint` field counts as loaded with one. */
const withNativeType = (field: Field, options: ConverterOptions): ConverterOptions =>
  field.kind === 'integer' && typeof options.loaded !== 'bigint' && nativeTypeOf(field) === 'bigint'
    ? {...options, loaded: 0n}
    : options;

/**
 * Cheap enough to call on every render: what is slow to make is cached beneath it. `x-format` applies once
 * `converterReady` has settled.
 */
export const converterFor = (field: Field, options: ConverterOptions): Converter =>
  customConverter({...options, field}) ??
  ((field.displayFormat && formatCode.module?.formattedConverter) || baseConverter)(
    field,
    withNativeType(field, options),
  );
