import type {Field} from './field.js';

/** Whether a field's own description calls it a password or write-only. Any one of its parts is enough. */
export const marksSecret = ({writeOnly, format, template, parts}: Field): boolean =>
  !!writeOnly ||
  format === 'password' ||
  template === 'password' ||
  parts.some(
    ({raw}) => raw.writeOnly === true || raw.format === 'password' || raw['x-template'] === 'password',
  );
