// The form that a keyword's value must have. The reader, the checker and the command line all go by it.
import {toDecimal} from '../primitives/decimal.js';
import {stringifyExactly} from '../primitives/exact-json.js';
import {isObject} from '../primitives/json.js';
import {NUMBER_LIMITS} from '../primitives/number-limits.js';
import type {SchemaNode} from './documents/schema-node.js';
import {SchemaError} from './schema-error.js';

/** `file` is Swagger 2's own. */
export const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null', 'file'];

/** Says what is wrong with a keyword's value, if anything is. */
type Check = (value: unknown, keyword: string, node: SchemaNode) => string | false;

const type: Check = (value) => {
  const unknown = [value].flat().filter((name) => !TYPES.includes(name as string));
  return unknown.length > 0 && `type has ${stringifyExactly(unknown[0])}, which is not a JSON Schema type`;
};

const list: Check = (value, keyword) => !Array.isArray(value) && `${keyword} is not a list`;

/** Swagger's `required: true` is about the value's place, and asks nothing of the value. */
const names: Check = (value, ...rest) => !['true', 'false'].includes(String(value)) && list(value, ...rest);

/** PHP writes an empty map as `[]`. */
const map: Check = (value, keyword) =>
  !isObject(value) && !(Array.isArray(value) && !value.length) && `${keyword} is not an object`;

export const isSchema = (value: unknown): boolean => typeof value === 'object' || typeof value === 'boolean';

const schema: Check = (value, keyword, {pointer}) =>
  !isSchema(value) && `${pointer}/${keyword} is not a schema`;

const number: Check = (value, keyword) => !toDecimal(value) && `${keyword} is not a number`;

/** Draft 4 has flags among the limits, and some schemas give a date a `minimum`. */
const limit: Check = (value, keyword, node) =>
  typeof value !== 'boolean' &&
  (node.raw.type === 'number' || node.raw.type === 'integer') &&
  number(value, keyword, node);

const KEYWORDS_BY_CHECK: [Check, readonly string[]][] = [
  [type, ['type']],
  [list, ['enum', 'allOf', 'anyOf', 'oneOf', 'prefixItems']],
  [names, ['required']],
  [map, ['properties', 'patternProperties', 'dependencies', 'dependentRequired', 'dependentSchemas']],
  [schema, ['items', 'additionalProperties', 'propertyNames', 'contains', 'not', 'if']],
  [number, ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties']],
  [limit, NUMBER_LIMITS],
];

const CHECKS = new Map(
  KEYWORDS_BY_CHECK.flatMap(([check, keywords]) => keywords.map((keyword) => [keyword, check] as const)),
);

/** Why a keyword cannot be used as it is written. Serializers write `null` for one that is not set. */
export function mistakeIn(node: SchemaNode, keyword: string): string | undefined {
  const value = node.raw[keyword];
  return (value != null && CHECKS.get(keyword)?.(value, keyword, node)) || undefined;
}

const errorAt = (pointer: string, mistake: string) =>
  new SchemaError(`The schema has a mistake: ${mistake}.`, pointer);

/** The first mistake in one subschema's own keywords. */
export function formErrorOf(node: SchemaNode): SchemaError | undefined {
  const {source, parent} = node;
  // A `required` list that has slipped into `properties` looks like this.
  const isMisplacedList = parent?.isMap && Array.isArray(source) && source.length > 0;
  if (isMisplacedList || (source !== undefined && !isSchema(source)))
    return errorAt(node.pointer, `${stringifyExactly(source)} is not a schema`);
  for (const keyword in node.raw) {
    const mistake = mistakeIn(node, keyword);
    if (mistake) return errorAt(`${node.pointer}/${keyword}`, mistake);
  }
  return undefined;
}
