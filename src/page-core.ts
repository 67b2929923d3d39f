// What a page needs of the core. The `editorfor` entry exports it beside the elements.
export type {PostAs} from './binding/names.js';
export {defineEnum, type DefinedEnum, type DefineEnumOptions} from './schema/enums/define-enum.js';
export type {EnumType} from './enums/enum-type.js';
export type {EnumMember} from './enums/member.js';
export {registerMessages, type Catalog} from './localize/catalogs.js';
export {humanize} from './localize/humanize.js';
export {showUntranslatedKeys} from './localize/labels.js';
export {registerMessageLoader} from './localize/loader.js';
export {loadMessages} from './localize/loading.js';
export {readJsonFile} from './resources/read-json-file.js';
export type {SchemaSource} from './schema/documents/open-schema.js';
export type {Field, FieldKind, Provider} from './schema/field.js';
export type {Overlay} from './schema/documents/overlay.js';
export {registerProvider} from './schema/providers.js';
export type {InputOf, OutputOf} from './schema/standard/standard.js';
export type {Issue} from './validation/issue.js';
export {formatAmount, parseAmount, type AmountOptions} from './converters/amount.js';
export {
  registerConverter,
  type ConverterContext,
  type CustomConverter,
  type TextMap,
} from './converters/custom-converters.js';
export type {Parsed} from './primitives/parsed.js';
