import {stringifyExactly} from '../primitives/exact-json.js';
import {isObject} from '../primitives/json.js';
import {compilePattern} from '../primitives/pattern.js';
import {mistakeIn, TYPES} from '../schema/keyword-forms.js';
import {partsOf, referredBy, UNIONS} from '../schema/parts.js';
import {SchemaError} from '../schema/schema-error.js';
import {ANY_MEMBER, type SchemaNode} from '../schema/documents/schema-node.js';
import {subtypeSchemas} from '../schema/unions/alternatives.js';
import type {SchemaFile} from './schema-file.js';

const SUBSCHEMAS = [
  ...ANY_MEMBER,
  ...UNIONS,
  'allOf',
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
  'prefixItems',
];
const SCHEMA_MAPS = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];

const brokenPatterns = (patterns: unknown[]) =>
  patterns
    .filter((pattern) => typeof pattern === 'string' && !compilePattern(pattern))
    .map((pattern) => `The pattern ${JSON.stringify(pattern)} is not a JavaScript regular expression.`);

/** What can be wrong with a keyword's value. */
const CHECKS = new Map<string, (value: unknown) => string[]>([
  ['pattern', (value) => brokenPatterns([value])],
  ['patternProperties', (value) => brokenPatterns(Object.keys(value ?? {}))],
  [
    'type',
    (value) =>
      [value]
        .flat()
        .filter((type) => !TYPES.includes(String(type)))
        .map((type) => `${stringifyExactly(type)} is not a JSON Schema type.`),
  ],
  [
    'enum',
    (value) => (Array.isArray(value) && value.length ? [] : ['An enum is a list of at least one value.']),
  ],
  ['properties', (value) => (isObject(value) ? [] : ['"properties" must be an object.'])],
  [
    'x-currency',
    (value) =>
      (
        typeof value === 'string'
          ? /^[a-z]{3}$/i.test(value)
          : isObject(value) && typeof value.from === 'string'
      )
        ? []
        : ['x-currency is an ISO 4217 code such as "EUR", or {"from": "aProperty"}.'],
  ],
]);

function subschemasOf(node: SchemaNode): SchemaNode[] {
  return Object.entries(node.raw).flatMap(([keyword, value]) => {
    if (SUBSCHEMAS.includes(keyword))
      return Array.isArray(value) ? node.children(keyword) : node.child(keyword);
    return SCHEMA_MAPS.includes(keyword) && isObject(value)
      ? Object.keys(value).map((key) => node.child(keyword, key))
      : [];
  });
}

/** What would keep a form from working, each as `file:line: cause (pointer)`. */
export function schemaErrorsIn({roots, describe, overlayErrors}: SchemaFile): string[] {
  const errors = new Set<string>();
  const seen = new Set<unknown>();
  const queue = [...roots];
  for (const node of queue) {
    if (!isObject(node.source) || seen.has(node.source)) continue;
    seen.add(node.source);
    for (const [keyword, value] of Object.entries(node.raw)) {
      const mistake = mistakeIn(node, keyword);
      for (const cause of CHECKS.get(keyword)?.(value) ?? (mistake ? [`${mistake}.`] : []))
        errors.add(describe(cause, node.child(keyword)));
    }
    for (const subschema of subschemasOf(node)) queue.push(subschema);
    try {
      queue.push(referredBy(node) ?? node, ...subtypeSchemas(node));
      partsOf([node]);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      // An error further on is reported when the search gets there.
      if (error.pointer === node.pointer || error.message.includes('levels deep')) {
        errors.add(describe(error.message, node));
      }
    }
  }
  return [...errors, ...overlayErrors()];
}
