export * from '../src/page-core.js';
export type {Validator, ValidatorIssue} from '../src/model/validators.js';
export type {SchemaErrorDetail, SchemaErrorEvent} from './base/schema-error-event.js';
export * from './bool-toggle/index.js';
export * from './currency-input/index.js';
export * from './enum-select/index.js';
export * from './model-editor/index.js';
export type {ModelOptions} from './model-editor/model-options.js';
export {ModelDisplay, setSanitizer} from './model-display/index.js';
