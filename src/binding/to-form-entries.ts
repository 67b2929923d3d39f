import type {SchemaSource} from '../schema/documents/open-schema.js';
import {readField} from '../schema/read-field.js';
import {createChecker} from '../validation/checker/checker.js';
import {nestingIssueOf} from '../validation/nesting.js';
import {toJsonForm} from '../validation/native-values.js';
import {openWithMetaSchemas, type SchemaOptions} from '../validation/validate.js';
import {formEntriesOf} from './form-entries.js';
import type {PostOptions} from './names.js';
import {POST_STYLES} from './post-styles.js';
import {describe, misreadings, passedLimits} from './misreadings.js';
import {serverOf, warnOfLimit} from './servers.js';

export type FormEntriesOptions = SchemaOptions & PostOptions;

export function checkPostAs({postAs}: PostOptions): void {
  if (postAs && !Object.hasOwn(POST_STYLES, postAs))
    throw new TypeError(`postAs is one of "${Object.keys(POST_STYLES).join('", "')}", not "${postAs}".`);
}

/** The entries that `<model-editor>` would post for a value, without its files. Throws for one that PHP or Rails would misread. */
export function toFormEntries(
  schema: SchemaSource,
  value: unknown,
  options: FormEntriesOptions = {},
): [string, string][] {
  checkPostAs(options);
  const limitIssue = nestingIssueOf(value);
  if (limitIssue) throw new RangeError(`This cannot be posted: ${limitIssue.params.cause}.`);
  const field = readField([openWithMetaSchemas(schema, options)]);
  const checker = createChecker();
  const json = toJsonForm(field, value, checker);
  const [misreading] = misreadings(field, json, options, checker);
  if (misreading) {
    const text = describe(misreading);
    if (!serverOf(options.postAs).onlyWarns) throw new RangeError(text);
    console.warn(`editorfor: ${text}`);
  }
  for (const warning of passedLimits(field, json, options, checker).values()) console.warn(warning);
  const entries = formEntriesOf(field, json, options, checker);
  warnOfLimit(entries.length, options.postAs);
  return entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string');
}
