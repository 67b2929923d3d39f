import * as adapters from '../adapters.js';
import {lazyAdapters} from '../lazy-adapters.js';
import {openDocument, type OpenOptions} from './open-document.js';
import type {SchemaNode} from './schema-node.js';

export type {OpenOptions, SchemaSource} from './open-document.js';

/** Opens a schema with nothing left to load. Throws a `SchemaError` when it, or the part asked for, is not one. */
export function openSchema(source: unknown, options?: OpenOptions): SchemaNode {
  lazyAdapters.provide(adapters);
  return openDocument(source, options);
}
