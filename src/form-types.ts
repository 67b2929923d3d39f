// The types in the signatures of a form, its fields and its validators. Each entry that gives a form exports them.
export type {InputMode, InputType} from './converters/draft.js';
export type {InputState, TextChange} from './converters/text-entry.js';
export type {EnumOptionsSource, OptionList, OptionLoader} from './enums/options.js';
export type {ChangeCause, FormChange} from './form/engine/change.js';
export type {SubmitHandler} from './form/engine/submission.js';
export type {Chooser} from './form/fields/choosers.js';
export type {FieldActions} from './form/fields/field-actions.js';
export type {FieldPlace, FieldState, ItemOf, KeyInput, LiveFieldState} from './form/fields/field-state.js';
export type {Form, FormConfiguration} from './form/form.js';
export type {
  Validator,
  ValidatorFunction,
  ValidatorIssue,
  ValidatorOptions,
  ValidatorResult,
} from './form/issues/validator.js';
export type {FieldOption} from './form/options/field-options.js';
export type {DependentOptions, ModelOptions} from './form/state/store.js';
export type {TypedSchema} from './schema/standard/standard.js';
export type {PartialValue, PointerOf, ValueAt} from './schema/value-types.js';
