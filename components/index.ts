export * from '../src/page-core.js';
export type {SchemaErrorDetail, SchemaErrorEvent} from './base/schema-error-event.js';
// First, as it brings the schema reader that the next two would otherwise wait for.
export * from './enum-select/index.js';
export * from './bool-toggle/index.js';
export * from './currency-input/index.js';
export * from './model-editor/index.js';
export {ModelDisplay, setSanitizer} from './model-display/index.js';
