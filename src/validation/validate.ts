import {openSchema, type OpenOptions, type SchemaSource} from '../schema/documents/open-schema.js';
import {readField} from '../schema/read-field.js';
import type {SchemaNode} from '../schema/documents/schema-node.js';
import {createChecker} from './checker/checker.js';
import type {Issue} from './issue.js';
import {languageOf} from './language.js';
import {nestingIssueOf} from './nesting.js';
import {metaSchemas} from './meta-schemas.js';
import {toJsonForm} from './native-values.js';
import {askLibrary, issuesOf, type Subject} from './value-issues.js';
import {isInVocabulary} from './checker/vocabulary.js';

export type SchemaOptions = Pick<OpenOptions, 'ref' | 'dialect' | 'schemas' | 'overlay'>;

export interface ValidateOptions extends SchemaOptions {
  /** `false` turns format checks off. */
  formats?: boolean;
  /** The language of the messages. */
  locale?: string;
}

export const openWithMetaSchemas = (schema: SchemaSource, options: SchemaOptions): SchemaNode =>
  openSchema(schema, {...options, schemas: {...metaSchemas(), ...options.schemas}});

function subjectOf(schema: SchemaSource, value: unknown, options: ValidateOptions): Subject {
  const node = openWithMetaSchemas(schema, options);
  const checker = createChecker({formats: options.formats, counts: isInVocabulary});
  const isConverted = node.registry.hasNatives && !nestingIssueOf(value);
  const json = isConverted ? toJsonForm(readField([node]), value, checker) : value;
  return {node, json, checker, language: languageOf(options.locale)};
}

/** Checks a value against a schema. Throws only when `schema` is not one, or has no part named `ref`. */
export function validate(schema: SchemaSource, value: unknown, options: ValidateOptions = {}): Issue[] {
  return issuesOf(subjectOf(schema, value, options), askLibrary(schema, value, options.ref));
}

/** `validate`, which also waits for a Standard Schema's async rules. */
export async function validateAsync(
  schema: SchemaSource,
  value: unknown,
  options: ValidateOptions = {},
): Promise<Issue[]> {
  return issuesOf(subjectOf(schema, value, options), await askLibrary(schema, value, options.ref));
}
