import type {SchemaNode} from '../schema/schema-node.js';
import {isObject} from '../values/json.js';
import {ASSERTIONS} from './assertions.js';
import type {Keywords} from './visit.js';

const known = new WeakMap<SchemaNode, boolean>();

function omitsValidation(root: SchemaNode): boolean {
  const {$schema} = root.raw;
  if (typeof $schema !== 'string' || !root.library.unopened.has($schema)) return false;
  const {$vocabulary} = root.follow($schema).raw;
  return isObject($vocabulary) && !Object.keys($vocabulary).some((uri) => uri.endsWith('/validation'));
}

/** Leaves out the assertions where a custom meta-schema, given in `schemas`, leaves out their vocabulary. */
export function vocabulary({resource: {document}}: SchemaNode, keywords: Keywords): Keywords {
  if (!known.has(document)) known.set(document, omitsValidation(document));
  return known.get(document)
    ? Object.fromEntries(Object.entries(keywords).filter(([keyword]) => !(keyword in ASSERTIONS)))
    : keywords;
}
