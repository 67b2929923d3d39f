import {lazyModule} from '../primitives/lazy-module.js';
import type {Field} from '../schema/field.js';
import {nativeTypeOf} from '../schema/standard/native-type.js';
import {baseConverter, type ConverterOptions} from './base-converter.js';
import type {Converter} from './converter.js';
import {customConverter} from './custom-converters.js';

/** The code for `x-format`. Should it not load, formats are ignored. */
export const formatCode = /* @__PURE__ */ lazyModule(() => import('./formats/formatted-converter.js'));

/** A promise while the code for a field's `x-format` is on its way. It never rejects. */
export const converterReady = (field: Field): Promise<void> | undefined =>
  field.displayFormat ? formatCode.load() : undefined;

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
