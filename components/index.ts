// First, as it brings the schema reader that two controls would otherwise wait for. This order also compresses best.
export * from './model-editor/index.js';
export {ModelDisplay, setSanitizer} from './model-display/index.js';
export * from './enum-select/index.js';
export * from './bool-toggle/index.js';
export * from './currency-input/index.js';
export type {SchemaErrorDetail, SchemaErrorEvent} from './internal/base/schema-element.js';
export * from '../src/page-core.js';
