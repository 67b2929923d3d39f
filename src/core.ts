export {bindForm, bindFormAsync, type BindOptions, type BindResult} from './binding/bind-form.js';
export type {FormEntries} from './binding/posted.js';
export {toFormEntries, type FormEntriesOptions} from './binding/to-form-entries.js';
export {validate, validateAsync, type SchemaOptions, type ValidateOptions} from './validation/validate.js';
export {createForm, type FormOptions} from './form/create-form.js';
export type * from './form-types.js';
export * from './page-core.js';
