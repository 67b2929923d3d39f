import type {FormControl} from '../internal/base/form-control.js';

const FLAGS = [
  'badInput',
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooShort',
  'tooLong',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'customError',
] as const;

/** Whether the element's validity is not known yet, as a validator is pending or its schema is loading. */
export function isWaiting(element: FormControl): boolean {
  // Reading `validity` brings the states up to date.
  return element.willValidate && !!element.validity && element.matches(':state(pending), :state(loading)');
}

/** The element's validity as Angular's errors: each flag that is set, with the message. */
export function errorsOf(element: FormControl): Record<string, string> | null {
  if (!element.willValidate) return null;
  const {validity, validationMessage} = element;
  // An element blocks a native form with a custom error while it waits. Angular has a status for that.
  const flags = FLAGS.filter((flag) => validity[flag] && !(flag === 'customError' && isWaiting(element)));
  return flags.length ? Object.fromEntries(flags.map((flag) => [flag, validationMessage])) : null;
}
