import {listOf} from '../primitives/json-type.js';
import {equal} from '../primitives/json.js';
import {hasOnlyType, spellsNumber} from './number-shapes.js';
import {SchemaError} from './schema-error.js';
import type {SchemaNode} from './documents/schema-node.js';

export const UNIONS = ['oneOf', 'anyOf'] as const;
export const MAX_DEPTH = 128;

export function referredBy(node: SchemaNode): SchemaNode | undefined {
  const ref = node.raw.$ref ?? node.raw.$dynamicRef ?? node.raw.$recursiveRef;
  return typeof ref === 'string' ? node.follow(ref) : undefined;
}

/** OpenAPI 3.0 and Swagger allow `null` with a flag, and not with a type. */
export const isMarkedNullable = ({raw}: SchemaNode): boolean =>
  raw.nullable === true || raw['x-nullable'] === true;

export function isNullSchema(node: SchemaNode): boolean {
  return [node, referredBy(node) ?? node].some(
    ({raw}) => equal([raw.type].flat(), ['null']) || raw.const === null || equal(raw.enum, [null]),
  );
}

/** The branches of a `oneOf` or `anyOf`, less those that only allow `null`. */
export const branchesOf = (node: SchemaNode, keyword: string): SchemaNode[] =>
  node.children(keyword).filter((branch) => !isNullSchema(branch));

/** The values that a schema lists in `const`, `enum` or a union of those. Nothing when it allows others too. */
function valuesListedIn(node: SchemaNode, seen = new Set<unknown>()): readonly unknown[] | undefined {
  if (seen.has(node.source)) return [];
  seen.add(node.source);
  for (const part of partsOf([node])) {
    if (part.raw.const !== undefined) return [part.raw.const];
    if (Array.isArray(part.raw.enum)) return listOf(part.raw.enum);
    for (const keyword of UNIONS) {
      const lists = branchesOf(part, keyword).map((branch) => valuesListedIn(branch, seen));
      if (lists.length && !lists.includes(undefined)) return lists.flat();
    }
  }
  return undefined;
}

/** The keys of a dictionary whose `propertyNames` lists them all. They are as good as declared. */
export function namedKeys(node: SchemaNode): readonly string[] {
  if (!node.raw.propertyNames) return [];
  const values = valuesListedIn(node.child('propertyNames')) ?? [];
  return values.filter((value) => typeof value !== 'object').map(String);
}

/** The branches of a union that holds one number, and its spelling as a string. */
export function numberAndSpelling(
  node: SchemaNode,
  keyword: string,
): [number: SchemaNode, spelling: SchemaNode] | undefined {
  const branches = node.children(keyword);
  const ofType = (type: string) => branches.find(({raw}) => raw.type === type);
  const spelling = ofType('string');
  const number = ofType('number') ?? ofType('integer');
  if (!spelling || !number || !spellsNumber(spelling.raw, number.raw, node.raw)) return undefined;
  // Python's `Decimal | int` adds a branch that a number with no limits covers.
  const isCovered = ({raw}: SchemaNode) => raw.type === 'integer' && hasOnlyType(number.raw);
  return branchesOf(node, keyword).every(
    (branch) => branch === number || branch === spelling || isCovered(branch),
  )
    ? [number, spelling]
    : undefined;
}

/** The branch that a union comes down to: beside `null`, or a number beside its spelling as a string. */
export function soleBranch(node: SchemaNode, keyword: string): SchemaNode | undefined {
  const branches = branchesOf(node, keyword);
  return branches.length < 2 ? branches[0] : numberAndSpelling(node, keyword)?.[0];
}

const isComposed = (node: SchemaNode) =>
  node.raw.allOf ?? node.raw.oneOf ?? node.raw.anyOf ?? referredBy(node);

/**
 * Every subschema that always applies to a value, through references, `allOf` and nullable wrappers.
 * The outermost comes first, or last with `basesFirst`.
 */
export function partsOf(nodes: readonly SchemaNode[], basesFirst = false): SchemaNode[] {
  if (nodes.length === 1 && !nodes.some(isComposed)) return [...nodes];
  const parts: SchemaNode[] = [];
  const seen = new Set<unknown>();
  const trail: unknown[] = [];
  const visit = (node: SchemaNode | undefined) => {
    if (!node) return;
    const {source, raw} = node;
    if (trail.includes(source))
      throw new SchemaError('The schema refers to itself in a loop that describes no data.', node.pointer);
    if (trail.length > MAX_DEPTH)
      throw new SchemaError(`The schema is nested over ${MAX_DEPTH} levels deep.`, node.pointer);
    if (seen.has(source)) return;
    // Two `true` schemas are two places, which an overlay may tell apart.
    const identity = typeof source === 'object' ? source : node;
    seen.add(identity);
    trail.push(identity);
    if (!basesFirst) parts.push(node);
    visit(referredBy(node));
    node.children('allOf').forEach(visit);
    for (const keyword of UNIONS) if (raw[keyword]) visit(soleBranch(node, keyword));
    if (basesFirst) parts.push(node);
    trail.pop();
  };
  nodes.forEach(visit);
  return parts;
}
