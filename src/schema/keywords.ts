import {toDecimal} from '../primitives/decimal.js';
import {isObject, type JsonObject} from '../primitives/json.js';
import {NUMBER_LIMITS, type NumberLimit, type NumberRange} from '../primitives/number-limits.js';
import type {Field} from './field.js';
import type {SchemaNode} from './documents/schema-node.js';
import {vendorProperties} from './vendor-keywords.js';

/** Gives a property's value where two parts of a schema both set it. */
type Merge = (outer: never, inner: never) => unknown;

const mergeMaps = (outer: unknown, inner: unknown) =>
  isObject(outer) && isObject(inner) ? {...inner, ...outer} : outer;

/** A value whose `typeof` is not among `types` is ignored. Without `merge`, the outermost part wins. */
type Keyword = [property: keyof Field, types: readonly string[] | 'any', merge?: Merge];

const STRING = ['string'];
const BOOLEAN = ['boolean'];
const NUMBER = ['number'];
const OBJECT = ['object'];

const KEYWORDS = new Map(
  Object.entries<Keyword>({
    title: ['title', STRING],
    description: ['description', STRING],
    default: ['default', 'any'],
    const: ['const', 'any'],
    examples: ['examples', OBJECT],
    format: ['format', STRING],
    readOnly: ['readOnly', BOOLEAN],
    writeOnly: ['writeOnly', BOOLEAN],
    deprecated: ['deprecated', BOOLEAN],

    minimum: ['minimum', NUMBER, Math.max],
    maximum: ['maximum', NUMBER, Math.min],
    exclusiveMinimum: ['exclusiveMinimum', NUMBER, Math.max],
    exclusiveMaximum: ['exclusiveMaximum', NUMBER, Math.min],
    multipleOf: ['multipleOf', NUMBER],
    minLength: ['minLength', NUMBER, Math.max],
    maxLength: ['maxLength', NUMBER, Math.min],
    pattern: ['pattern', STRING],
    minItems: ['minItems', NUMBER, Math.max],
    maxItems: ['maxItems', NUMBER, Math.min],
    uniqueItems: ['uniqueItems', BOOLEAN],
    minProperties: ['minProperties', NUMBER, Math.max],
    maxProperties: ['maxProperties', NUMBER, Math.min],

    'x-template': ['template', STRING],
    'x-order': ['order', NUMBER],
    'x-group': ['group', STRING],
    'x-span': ['span', NUMBER],
    'x-columns': ['columns', NUMBER],
    'x-label-position': ['labelPosition', STRING],
    'x-hidden': ['hidden', ['boolean', 'string']],
    'x-scaffold': ['scaffold', BOOLEAN],
    'x-currency': ['currency', ['string', 'object']],
    'x-format': ['displayFormat', ['string', 'object']],
    'x-format-in-edit': ['formatInEdit', BOOLEAN],
    'x-null-text': ['nullText', STRING],
    'x-placeholder': ['placeholder', STRING],
    'x-attributes': ['attributes', OBJECT, mergeMaps],
    'x-meta': ['meta', 'any', mergeMaps],
    'x-i18n': ['i18n', STRING],
    'x-messages': ['messages', OBJECT, mergeMaps],
  }),
);

/** Draft 4 makes a limit exclusive with a flag beside it. */
function modernName(keyword: string, raw: JsonObject): string {
  if (keyword === 'minimum' && raw.exclusiveMinimum === true) return 'exclusiveMinimum';
  if (keyword === 'maximum' && raw.exclusiveMaximum === true) return 'exclusiveMaximum';
  return keyword;
}

/** Reads the keywords of all parts into a field. Other libraries' keywords fill in what those leave unset. */
export function readKeywords(parts: readonly SchemaNode[], field: Field): void {
  const properties = field as unknown as Record<string, unknown>;
  for (const {raw} of parts) {
    for (const name in raw) {
      const keyword = KEYWORDS.get(modernName(name, raw));
      if (!keyword || raw[name] === undefined) continue;
      const [property, types, merge] = keyword;
      // A field has the nearest double, with which a template can calculate. `exactLimitsOf` has every digit.
      const value = types === NUMBER && toDecimal(raw[name]) ? Number(raw[name]) : raw[name];
      if (types !== 'any' && !types.includes(typeof value)) continue;
      const outer = properties[property];
      if (outer === undefined) properties[property] = value;
      else if (merge) properties[property] = merge(outer as never, value as never);
    }
  }
  for (const {raw} of parts) {
    for (const [property, value] of vendorProperties(raw)) properties[property] ??= value;
  }
}

/** A field's limits as its schema spells them, also where a double cannot hold one. */
export function exactLimitsOf(field: Field): NumberRange {
  const limits: NumberRange = Object.fromEntries(NUMBER_LIMITS.map((name) => [name, field[name]]));
  for (const {raw} of field.parts) {
    for (const name of NUMBER_LIMITS) {
      const limit = modernName(name, raw) as NumberLimit;
      if (toDecimal(raw[name]) && Number(raw[name]) === field[limit]) limits[limit] = raw[name];
    }
  }
  return limits;
}
