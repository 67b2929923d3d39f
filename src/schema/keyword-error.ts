import {isObject} from '../primitives/json.js';
import {formErrorOf} from './keyword-forms.js';
import {lazyAdapters, readPattern} from './lazy-adapters.js';
import {referredBy} from './parts.js';
import {SchemaError} from './schema-error.js';
import type {SchemaNode} from './documents/schema-node.js';

/** Keywords whose subschemas are about the same value as the schema that holds them. */
const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'then', 'else'];
/** Keywords whose subschemas only test a value. No field is made of them, or of anything within them. */
const TESTS = ['propertyNames', 'not', 'if', 'contains'];

function subschemas(node: SchemaNode, keyword: string): SchemaNode[] {
  const value = node.raw[keyword];
  if (Array.isArray(value)) return node.children(keyword);
  if (!isObject(value)) return [];
  return keyword === 'properties'
    ? Object.keys(value).map((name) => node.child(keyword, name))
    : [node.child(keyword)];
}

/** While the adapters load, it is too early to tell. */
const isBroken = (pattern: string) => !readPattern(pattern) && !lazyAdapters.pending;

function patternErrorOf(node: SchemaNode): SchemaError | undefined {
  const {pattern, patternProperties} = node.raw;
  const errorAt = (source: string, ...keys: string[]) =>
    new SchemaError(
      `The pattern ${JSON.stringify(source)} is not a regular expression that JavaScript can run.`,
      node.child(...keys).pointer,
    );
  if (typeof pattern === 'string' && isBroken(pattern)) return errorAt(pattern, 'pattern');
  const key = isObject(patternProperties) && Object.keys(patternProperties).find(isBroken);
  return key ? errorAt(key, 'patternProperties', key) : undefined;
}

function targetOf(node: SchemaNode): SchemaNode[] {
  try {
    const target = referredBy(node);
    return target ? [target] : [];
  } catch {
    // The checker reports a broken reference where it meets one.
    return [];
  }
}

/** The first keyword that a field's value is checked against and that has the wrong form, or cannot be compiled. */
export function keywordErrorOf(parts: readonly SchemaNode[]): SchemaError | undefined {
  const seen = new Set<unknown>();
  const queue = parts.map((node) => ({node, isTest: false}));
  for (const {node, isTest} of queue) {
    if (seen.has(node.source)) continue;
    seen.add(node.source);
    const error = formErrorOf(node) ?? patternErrorOf(node);
    if (error) return error;
    for (const keyword in node.raw) {
      const leadsToTest = isTest || TESTS.includes(keyword);
      const isMemberTest = isTest && (keyword === 'properties' || keyword === 'items');
      if (isMemberTest || TESTS.includes(keyword) || IN_PLACE.includes(keyword))
        for (const inner of subschemas(node, keyword)) queue.push({node: inner, isTest: leadsToTest});
    }
    if (isTest) queue.push(...targetOf(node).map((target) => ({node: target, isTest})));
  }
  return undefined;
}
