export {bindForm, type BindOptions, type BindResult} from './binding/bind-form.js';
export {toFormEntries, type FormEntriesOptions} from './binding/to-form-entries.js';
export {validate, type ValidateOptions} from './validation/validate.js';
export * from './page-core.js';
