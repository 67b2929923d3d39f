import {listOf} from '../../primitives/json-type.js';
import {isObject, own} from '../../primitives/json.js';
import {listedValues} from '../../schema/constants.js';
import {subtypeOf, subtypesOf} from '../../schema/unions/discriminator.js';
import {readField} from '../../schema/read-field.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import {checkNumber, checkRequired, keysOf} from './assertions.js';
import {patternOf} from './formats.js';
import {areOneFamily} from './generator-rules.js';
import {likelyBranches} from './listed-values.js';
import {isUnknownTag, visitValue, type Keywords, type Visit} from './visit.js';

const passes = (visit: Visit) => !visit.issues.length;

const indexesOf = (value: unknown) => [...listOf(value).keys()];

const isDeclared = ({raw}: SchemaNode, key: string) =>
  own(raw.properties, key) !== undefined ||
  (!!raw.patternProperties && keysOf(raw.patternProperties).some((pattern) => patternOf(pattern).test(key)));

/** Applies one subschema to some members. A hole in a list counts as `null`, as it does in JSON. */
function checkMembers(visit: Visit, keys: (string | number)[], ...place: [string, ...string[]]) {
  if (!keys.length) return;
  const scoped = visit.scoped.scope.enter(visit.node.child(...place));
  for (const key of keys) {
    if (visit.isFull) return;
    if (scoped.node.source === false) visit.fail(place[0], {property: key}, key);
    else visit.descend(scoped, key, own(visit.value, key) ?? null);
  }
}

function checkTuple(visit: Visit, keyword: string) {
  visit.node
    .children(keyword)
    .slice(0, listOf(visit.value).length)
    .forEach((node, index) =>
      visit.descend(visit.scoped.scope.enter(node), index, own(visit.value, index) ?? null),
    );
}

const contains = (visit: Visit, index: number) =>
  passes(visit.attempt(visit.node.child('contains'), own(visit.value, index) ?? null));

/** Whether a value's tag names none of a discriminator's types. The base type's own name is one, and so is a tag that a subtype maps. */
function hasUnknownTag({node, value}: Visit): boolean {
  const subtypes = subtypesOf(node);
  if (!subtypes?.isClosed || subtypeOf(subtypes, value)) return false;
  const tag = own(value, subtypes.property) ?? undefined;
  const mapsIt = (type: SchemaNode) => subtypesOf(type)?.tags.has(tag as string);
  return tag !== undefined && tag !== node.typeName && ![...subtypes.tags.values()].some(mapsIt);
}

/** A key is always text, so a schema for keys that allows only numbers or booleans means their spellings. */
function keyAsValue(schema: SchemaNode, key: string): unknown {
  const field = readField([schema]);
  const listed = listedValues(field);
  if (listed) return listed.includes(key) ? key : (listed.find((value) => String(value) === key) ?? key);
  const isNumeric =
    field.types.length > 0 && field.types.every((type) => type === 'integer' || type === 'number');
  return isNumeric && String(Number(key)) === key ? Number(key) : key;
}

function checkUnion(visit: Visit, _: unknown, keyword: string) {
  const {node, schemaErrors, value, scoped} = visit;
  // A discriminator has already named the branch, or found that the tag names none.
  if (node.raw.discriminator && (visit.subtypes.length || hasUnknownTag(visit))) return;
  const likely = likelyBranches(visit, keyword);
  const tried = likely.map((branch) => visit.attempt(branch));
  const matches = tried.filter(passes);
  // One branch that surely fits settles an `anyOf`, whatever is broken in the others.
  if (keyword === 'anyOf' && matches.some((match) => !match.schemaErrors.length))
    Object.assign(visit, {schemaErrors, undecided: false});
  // Subtypes overlap with their base type, and an open enum with its free text.
  const mayOverlap = () =>
    keyword === 'anyOf' ||
    matches.some((match) => match.subtypes.length) ||
    !!readField([node]).enum ||
    areOneFamily(matches);
  const fits = matches.length > 1 ? mayOverlap() : matches.length === 1;
  // An issue explains every branch, the unlikely ones too.
  const branches =
    fits || likely.length === listOf(node.raw[keyword]).length
      ? tried
      : node.children(keyword).map((branch) => visit.attempt(branch));
  visit.applied = visit.applied.concat(fits ? matches : branches);
  if (!fits)
    visit.issues.push({
      keyword,
      params: {},
      node,
      value,
      branches: branches.map((branch) => branch.issues),
      checker: (schema, other) =>
        other === undefined ? [] : visitValue(scoped.scope.enter(schema), other).issues,
    });
  else if (typeof value !== 'object') checkNumber(visit);
}

function checkDependencies(visit: Visit, dependencies: unknown, keyword: string) {
  if (!isObject(visit.value)) return;
  for (const name of keysOf(dependencies)) {
    const dependency = own(dependencies, name);
    if (own(visit.value, name) === undefined) continue;
    if (Array.isArray(dependency)) checkRequired(visit, dependency, 'required');
    else visit.apply(visit.node.child(keyword, name));
  }
}

/** A dynamic reference leads to the outermost resource that has the same anchor as its plain target. */
function followDynamic(visit: Visit, reference: unknown, keyword: string) {
  const target = visit.node.follow(String(reference));
  const name = String(reference).split('#')[1] ?? '';
  const isAnchor = ({raw}: SchemaNode) =>
    keyword === '$dynamicRef' ? raw.$dynamicAnchor === name : raw.$recursiveAnchor === true;
  const candidates = visit.scoped.scope.roots.flatMap((root) => {
    try {
      return isAnchor(target) ? root.follow(`#${name}`) : [];
    } catch {
      return [];
    }
  });
  visit.apply(candidates.find(isAnchor) ?? target);
}

/** Checks the members that no other keyword has looked at. */
function checkUnevaluated<Key extends string | number>(
  visit: Visit,
  keyword: string,
  keys: Key[],
  evaluates: (other: Visit, key: Key) => boolean,
) {
  const visits = visit.all();
  if (visits.some((other) => other !== visit && keyword in other.node.raw)) return;
  checkMembers(
    visit,
    keys.filter((key) => !visits.some((other) => evaluates(other, key))),
    keyword,
  );
}

/** The keywords that apply subschemas, in the order in which they run. */
export const APPLICATORS: Keywords = {
  discriminator(visit) {
    const subtypes = subtypesOf(visit.node);
    if (!subtypes) return;
    const subtype = subtypeOf(subtypes, visit.value);
    if (subtype) visit.subtypes.push(subtype);
    else if (hasUnknownTag(visit))
      visit.fail('enum', {allowed: [...subtypes.tags.keys()]}, subtypes.property);
  },
  $ref: (visit, reference) => visit.apply(visit.node.follow(String(reference))),
  $dynamicRef: followDynamic,
  $recursiveRef: followDynamic,
  allOf(visit, _, keyword) {
    for (const node of visit.node.children(keyword)) visit.apply(node);
    // A subtype has no choice to make, and a base type with no mapping cannot know how it is tagged.
    visit.issues = visit.issues.filter(
      (issue) => !isUnknownTag(issue) || own(issue.node.raw.discriminator, 'mapping'),
    );
  },
  anyOf: checkUnion,
  oneOf: checkUnion,
  not(visit) {
    const {node, value} = visit;
    if (passes(visit.attempt(node.child('not'))))
      visit.issues.push({keyword: 'not', params: {}, node, value});
  },
  if(visit) {
    const condition = visit.attempt(visit.node.child('if'));
    const branch = passes(condition) ? 'then' : 'else';
    if (passes(condition)) visit.applied.push(condition);
    if (visit.node.raw[branch] !== undefined) visit.apply(visit.node.child(branch));
  },
  dependencies: checkDependencies,
  dependentRequired: checkDependencies,
  dependentSchemas: checkDependencies,

  properties(visit, properties) {
    const {scoped, node, value} = visit;
    if (!isObject(value)) return;
    scoped.propertyNames ??= keysOf(properties);
    scoped.validMembers ??= [];
    const valid = scoped.validMembers;
    scoped.propertyNames.forEach((name, index) => {
      const member = value[name];
      // In a wide object nearly every member is as it was, and valid.
      if (member === undefined || member === valid[index] || !Object.hasOwn(value, name)) return;
      if (visit.descend(scoped.scope.enter(node.child('properties', name)), name, member))
        valid[index] = member;
    });
  },
  patternProperties(visit, patterns, keyword) {
    const keys = keysOf(visit.value);
    for (const pattern of keysOf(patterns)) {
      const matching = keys.filter((key) => patternOf(pattern).test(key));
      checkMembers(visit, matching, keyword, pattern);
    }
  },
  additionalProperties(visit, schema, keyword) {
    const {node, scoped, value} = visit;
    if (schema === true || !isObject(value)) return;
    // Most keys stand where the schema has them, which saves looking each one up.
    const undeclared = Object.keys(value).filter(
      (key, index) =>
        key !== scoped.propertyNames?.[index] && !isDeclared(node, key) && value[key] !== undefined,
    );
    checkMembers(visit, undeclared, keyword);
  },
  propertyNames(visit, _, keyword) {
    const schema = visit.node.child(keyword);
    for (const property of keysOf(visit.value)) {
      if (!passes(visit.attempt(schema, keyAsValue(schema, property))))
        visit.fail(keyword, {property}, property);
    }
  },

  prefixItems: (visit, _, keyword) => checkTuple(visit, keyword),
  items(visit, items) {
    const {raw} = visit.node;
    const isTuple = Array.isArray(items);
    if (isTuple) checkTuple(visit, 'items');
    const rest = isTuple ? 'additionalItems' : 'items';
    const start = listOf(isTuple ? items : raw.prefixItems).length;
    if (raw[rest] !== undefined) checkMembers(visit, indexesOf(visit.value).slice(start), rest);
  },
  contains(visit) {
    if (!Array.isArray(visit.value)) return;
    const {minContains = 1, maxContains = Infinity} = visit.node.raw as Record<string, number | undefined>;
    const count = indexesOf(visit.value).filter((index) => contains(visit, index)).length;
    if (count < minContains) visit.fail('contains', {limit: minContains});
    if (count > maxContains) visit.fail('maxContains', {limit: maxContains});
  },

  unevaluatedProperties: (visit, _, keyword) =>
    checkUnevaluated(
      visit,
      keyword,
      keysOf(visit.value),
      ({node}, key) => 'additionalProperties' in node.raw || isDeclared(node, key),
    ),
  unevaluatedItems: (visit, _, keyword) =>
    checkUnevaluated(visit, keyword, indexesOf(visit.value), (other, index) => {
      const {raw, resource} = other.node;
      return (
        (Array.isArray(raw.items) ? 'additionalItems' in raw || index < raw.items.length : 'items' in raw) ||
        index < listOf(raw.prefixItems).length ||
        (resource.draft === 2020 && 'contains' in raw && contains(other, index))
      );
    }),
};
