import {isObject} from '../../primitives/json.js';
import type {SchemaNode} from '../documents/schema-node.js';
import {branchesOf, UNIONS} from '../parts.js';
import {subtypesOf} from './discriminator.js';

/** The subtypes that a schema's discriminator leads to, with the one for a tag that it does not know. */
export function subtypeSchemas(part: SchemaNode): SchemaNode[] {
  const {tags, fallback} = subtypesOf(part) ?? {};
  return [...(tags?.values() ?? []), ...(fallback ? [fallback] : [])];
}

/** The branches of a schema's unions. */
export const branchSchemas = (part: SchemaNode): SchemaNode[] =>
  UNIONS.flatMap((keyword) => branchesOf(part, keyword));

/** The schemas that a schema's conditions add when they hold. */
export const conditionalSchemas = (part: SchemaNode): SchemaNode[] => [
  ...['then', 'else'].flatMap((keyword) => (isObject(part.raw[keyword]) ? part.child(keyword) : [])),
  ...['dependentSchemas', 'dependencies'].flatMap((keyword) =>
    Object.entries(part.raw[keyword] ?? {}).flatMap(([name, schema]) =>
      isObject(schema) ? part.child(keyword, name) : [],
    ),
  ),
];
