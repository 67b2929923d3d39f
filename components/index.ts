export * from '../src/page-core.js';
export type {Validator, ValidatorIssue} from '../src/model/validators.js';
export type {SchemaErrorDetail, SchemaErrorEvent} from './base/schema-error-event.js';
// First, as it brings the schema reader that the next two would otherwise wait for.
export * from './enum-select/index.js';
export * from './bool-toggle/index.js';
export * from './currency-input/index.js';
export * from './model-editor/index.js';
export type {ModelOptions} from './model-editor/model-options.js';
export {ModelDisplay, setSanitizer} from './model-display/index.js';
export type {BoolAppearance} from './bool-toggle/view.js';
export type {EnumOptionsSource} from './enum-select/options.js';
export type {EnumAppearance} from './enum-select/view.js';
