import type {Field} from '../../src/schema/field.js';
import {SchemaError} from '../../src/schema/schema-error.js';
import type {SchemaNode} from '../../src/schema/schema-node.js';
import type {SchemaElement} from './schema-element.js';

/** An element's schema at one moment. With none of these, it has no schema. */
export interface SchemaState {
  root?: SchemaNode;
  field?: Field;
  error?: SchemaError;
  loading?: boolean;
}

export const asSchemaError = (error: unknown, context = ''): SchemaError =>
  error instanceof SchemaError ? error : new SchemaError(context + (error as Error).message);

/** The schema that an element holds itself, as a property or in a child script. */
export const inlineSchemaOf = (host: SchemaElement): unknown =>
  (host.schema === '' ? undefined : host.schema) ??
  host.querySelector(':scope>script[type="application/json"]')?.textContent ??
  undefined;
