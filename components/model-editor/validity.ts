import {toIssue} from '../../src/form/issues/issue-messages.js';
import {own} from '../../src/primitives/json.js';
import {controlMessage, pendingMessage} from '../../src/validation/messages/control-messages.js';
import type {ValidityIssue} from '../internal/base/form-control.js';
import type {ModelEditor} from './model-editor.js';

const VALIDITY_FLAGS = {
  required: 'valueMissing',
  parse: 'badInput',
  type: 'typeMismatch',
  format: 'typeMismatch',
  pattern: 'patternMismatch',
  minLength: 'tooShort',
  maxLength: 'tooLong',
  minimum: 'rangeUnderflow',
  maximum: 'rangeOverflow',
  multipleOf: 'stepMismatch',
};

/** The one reason that an editor gives its form for being invalid, if it has any. */
export function validityOf({
  controller,
  schemaState,
  language,
  required,
}: Pick<ModelEditor, 'controller' | 'schemaState' | 'language' | 'required'>): ValidityIssue | undefined {
  const {engine, error} = controller;
  if (error) return {flag: 'customError', message: error.message};
  const first = engine?.validation.issues.find(({nonBlocking}) => !nonBlocking);
  if (first) {
    const flag = (own(VALIDITY_FLAGS, first.keyword) ?? 'customError') as ValidityIssue['flag'];
    return {flag, message: toIssue(first).message, showImmediately: true};
  }
  // Until the schema is here nothing would be posted, and until a validator's result is here the value is unchecked.
  if (engine?.validation.pending || schemaState.loading)
    return {flag: 'customError', message: pendingMessage(language), showImmediately: true, isPending: true};
  const value = engine?.store.root.value ?? '';
  return required && (value === '' || (typeof value === 'object' && !Object.keys(value).length))
    ? {flag: 'valueMissing', message: controlMessage('required', language) ?? ''}
    : undefined;
}
