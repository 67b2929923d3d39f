import {getOrInsert} from '../../primitives/get-or-insert.js';
import {isObject} from '../../primitives/json.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import {ASSERTIONS} from './assertions.js';

const known = new WeakMap<SchemaNode, boolean>();

function omitsValidation(root: SchemaNode): boolean {
  const {$schema} = root.raw;
  if (typeof $schema !== 'string' || !root.registry.unopened.has($schema)) return false;
  const {$vocabulary} = root.follow($schema).raw;
  return isObject($vocabulary) && !Object.keys($vocabulary).some((uri) => uri.endsWith('/validation'));
}

/** False for an assertion where a custom meta-schema, given in `schemas`, leaves out the assertions' vocabulary. */
export function isInVocabulary({resource: {document}}: SchemaNode, keyword: string): boolean {
  const isOmitted = getOrInsert(known, document, () => omitsValidation(document));
  return !(isOmitted && keyword in ASSERTIONS);
}
