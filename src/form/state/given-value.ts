import type {Field} from '../../schema/field.js';
import {SchemaError} from '../../schema/schema-error.js';
import {holdsMembers} from '../../schema/structure.js';
import {createChecker} from '../../validation/checker/checker.js';
import {toJsonForm, toNativeForm, type Forms} from '../../validation/native-values.js';
import {nestingIssueOf} from '../../validation/nesting.js';
import {initialValue} from './initial-value.js';
import {hasTooManyRows} from './too-many-rows.js';

/** A value as a page gives it. */
export interface GivenValue {
  value: unknown;
  /** It was read from JSON text, and has yet to get its library's types. */
  isJson?: boolean;
  /** It is an element's `defaultValue`. */
  isDefault?: boolean;
}

/** A value that is past one of the limits. */
export class ValueLimitError extends SchemaError {
  constructor(
    cause: string,
    readonly value: unknown,
  ) {
    super(`The value cannot be shown: ${cause}.`);
  }
}

export const tooManyFields = (value: unknown): ValueLimitError =>
  new ValueLimitError('it has more than 50,000 fields', value);

/** Throws for a value that nests too deeply or contains itself. Whatever walks it afterwards may recurse freely. */
export function checkNesting(value: unknown): void {
  const cause = nestingIssueOf(value)?.params.cause;
  if (cause) throw new ValueLimitError(cause, value);
}

interface Reading {
  /** Whether no value means a new one, with its defaults. A display shows only what it is given. */
  startsNew: boolean;
  /** The JSON form that the nodes hold now. */
  shown?: unknown;
}

/** A page's value in both its forms. */
export function formsOf(field: Field, {value, isJson}: GivenValue, {startsNew, shown}: Reading): Forms {
  // Frameworks write `null` or `''` for no value.
  const isNone =
    value === undefined ||
    (value === null && holdsMembers(field)) ||
    (value === '' && field.kind !== 'string');
  const start = isNone ? ((startsNew ? initialValue(field) : null) ?? null) : value;
  if (hasTooManyRows(field, start)) throw tooManyFields(start);
  checkNesting(start);
  const native = isNone || isJson ? toNativeForm(field, start, createChecker()) : start;
  return {json: isNone ? start : toJsonForm(field, native, createChecker(), shown), native};
}
