import {getOrInsert} from '../primitives/get-or-insert.js';
import {listOf} from '../primitives/json-type.js';
import {isObject, own} from '../primitives/json.js';
import {compilePattern} from '../primitives/pattern.js';
import {driversBehind, withDrivers, type PropertyPath} from './unions/driver-marks.js';
import type {Field} from './field.js';
import {inOrderOf} from './lineage.js';
import {namedKeys, partsOf, UNIONS} from './parts.js';
import {readField} from './read-field.js';
import type {SchemaNode} from './documents/schema-node.js';

/** As in ASP.NET, for a property with no `x-order`. */
const DEFAULT_ORDER = 10_000;

interface MemberRules {
  required: Set<unknown>;
  /** The names that get a field although no schema describes them. */
  mentioned: Set<unknown>;
  ownerTypes: string[];
  patterns: Map<SchemaNode, [RegExp | undefined, SchemaNode][]>;
  declared?: Field[];
}

const memberRules = new WeakMap<Field, MemberRules>();

const keysOf = (node: SchemaNode, keyword: string) =>
  isObject(node.raw[keyword]) ? Object.keys(node.raw[keyword]) : [];

/** The names in "this one or that one is required". */
const requiredAlternatives = (part: SchemaNode) =>
  UNIONS.flatMap((keyword) => {
    const branches = part.children(keyword);
    const onlyRequire = branches.every(({raw}) => raw.required && !raw.properties && !raw.$ref && !raw.allOf);
    return onlyRequire ? branches.flatMap(({raw}) => listOf(raw.required)) : [];
  });

function memberRulesOf(field: Field): MemberRules {
  return getOrInsert(memberRules, field, () => {
    const required = new Set(field.parts.flatMap(({raw}) => listOf(raw.required)));
    const alternatives =
      field.kind === 'object' && !isClosed(field) ? field.parts.flatMap(requiredAlternatives) : [];
    return {
      required,
      mentioned: new Set([...required, ...field.parts.flatMap(namedKeys).map(String), ...alternatives]),
      ownerTypes: field.typeName ? [field.typeName, ...field.baseTypes] : [],
      patterns: new Map(
        field.parts.map((part) => [
          part,
          keysOf(part, 'patternProperties').map((pattern) => [
            compilePattern(pattern),
            part.child('patternProperties', pattern),
          ]),
        ]),
      ),
    };
  });
}

/** The schemas under a keyword that describe something, which `false` does not. */
const described = (parts: readonly SchemaNode[], keyword: string) =>
  parts.flatMap((part) => (part.raw[keyword] ? part.child(keyword) : []));

const restrictsOptions = (node: SchemaNode) =>
  partsOf([node]).some(({raw}) => ['const', 'enum', 'not', ...UNIONS].some((keyword) => keyword in raw));

/** What one part declares of a property. A condition leaves the options of the fields that drive it alone. */
function declarationIn(field: Field, part: SchemaNode, name: string, isDescribed: boolean): SchemaNode[] {
  if (own(part.raw.properties, name) === undefined) return [];
  const node = part.child('properties', name);
  if (!isDescribed) return [node];
  const paths = driversBehind(field.parts, part).flatMap(([first, ...rest]) =>
    first === name ? [rest] : [],
  );
  if (paths.some((path) => !path.length)) return restrictsOptions(node) ? [] : [node];
  return withDrivers(node, paths);
}

/** A key that `propertyNames` lists is labelled as its member is. */
function keyTitle({parts}: Field, name: string): SchemaNode[] {
  return parts.flatMap((part) => {
    const keys = part.raw.propertyNames ? readField([part.child('propertyNames')]).enum : undefined;
    const member = keys?.members.find(({value}) => String(value) === name);
    return member ? part.implied({title: member.label}) : [];
  });
}

const rankedIn = ({lineage}: Field, nodes: readonly SchemaNode[]) =>
  nodes.length > 1 ? inOrderOf(lineage, nodes) : undefined;

/** The field of a property that is declared, fits a pattern, or is described as additional. */
export const propertyField = (field: Field, name: string): Field | undefined =>
  readProperty(field, name, name);

/** `propertyField` where no label is needed. A dictionary's entries then share one field, unless a provider may read its name. */
export function propertyRules(field: Field, name: string): Field | undefined {
  const isNamed = field.parts.some(
    ({raw, registry}) => registry.providers.length || own(raw.properties, name),
  );
  return readProperty(field, name, isNamed || memberRulesOf(field).mentioned.has(name) ? name : '');
}

function readProperty(field: Field, name: string, fieldName: string): Field | undefined {
  const {required, mentioned, ownerTypes, patterns} = memberRulesOf(field);
  const nodes: SchemaNode[] = [];
  for (const part of field.parts) {
    nodes.push(...declarationIn(field, part, name, nodes.length > 0));
    for (const [pattern, node] of patterns.get(part) ?? []) if (pattern?.test(name)) nodes.push(node);
  }
  const isDeclared = nodes.length > 0;
  if (!nodes.length) nodes.push(...described(field.parts, 'additionalProperties'));
  if (!nodes.length) nodes.push(...described(field.parts, 'unevaluatedProperties'));
  if (!nodes.length && mentioned.has(name)) nodes.push(...anything(field));
  if (!nodes.length) return undefined;
  if (!isDeclared && mentioned.has(name)) nodes.unshift(...keyTitle(field, name));
  return readField(nodes, {
    name: fieldName,
    required: required.has(name),
    ownerTypes,
    ranked: rankedIn(field, nodes),
  });
}

/** The fields on the way to a property that `properties` declares, at any depth; none if it is not declared. */
function fieldsOnPath(field: Field, [name, ...rest]: PropertyPath): Field[] {
  if (name === undefined || !field.parts.some(({raw}) => own(raw.properties, name))) return [];
  const property = propertyField(field, name);
  const inner = property ? fieldsOnPath(property, rest) : [];
  return property && inner.length === rest.length ? [property, ...inner] : [];
}

export const fieldAtPath = (field: Field, path: PropertyPath): Field | undefined =>
  fieldsOnPath(field, path).at(-1);

/** Whether a person gets a control for a field. */
export const isEditable = ({readOnly, hidden, scaffold}: Field): boolean =>
  !readOnly && !hidden && scaffold !== false;

export function isEditableAt(field: Field, path: PropertyPath): boolean {
  const fields = fieldsOnPath(field, path);
  return fields.length > 0 && fields.every(isEditable);
}

const anything = ({parts}: Field) => parts.slice(0, 1).map((part) => part.implied({}));

/** A field for a value within `field` that the schema says nothing of. */
export const undescribedField = (field: Field, name = ''): Field => readField(anything(field), {name});

/** The field of any key of an object. A key that fits no pattern of a closed object borrows the first one's. */
export function entryField(field: Field, name: string): Field {
  const [first] = isClosed(field) ? [...memberRulesOf(field).patterns.values()].flat() : [];
  return (
    propertyField(field, name) ?? (first ? readField([first[1]], {name}) : undescribedField(field, name))
  );
}

/** The declared and the required properties: by `x-order`, then a base type's before its subtypes'. */
export function propertiesOf(field: Field): Field[] {
  const known = memberRulesOf(field);
  known.declared ??= [
    ...new Set([
      ...partsOf(field.parts, true).flatMap((part) => keysOf(part, 'properties')),
      ...known.mentioned,
    ]),
  ]
    .flatMap((name) => (typeof name === 'string' && propertyField(field, name)) || [])
    .sort((a, b) => (a.order ?? DEFAULT_ORDER) - (b.order ?? DEFAULT_ORDER));
  return known.declared;
}

/** Whether no value at all may stand here. */
export const isForbidden = ({parts}: Field): boolean =>
  parts.some(({raw}) => raw.not === true || (isObject(raw.not) && !Object.keys(raw.not).length));

/** Whether an object takes no properties but those it describes. */
export const isClosed = ({parts}: Field): boolean =>
  parts.some(({raw}) => raw.additionalProperties === false || raw.unevaluatedProperties === false);

/** Whether the schema invites properties that it does not name. */
export function takesEntries(field: Field): boolean {
  const has = (keyword: string) => field.parts.some(({raw}) => raw[keyword]);
  if (field.parts.some((part) => namedKeys(part).length)) return false;
  const isFreeForm = field.kind === 'dictionary' || (field.kind === 'object' && !has('properties'));
  return (
    has('patternProperties') ||
    (!isClosed(field) && (isFreeForm || has('additionalProperties') || has('unevaluatedProperties')))
  );
}

const tupleKeyword = ({raw}: SchemaNode) => (raw.prefixItems ? 'prefixItems' : 'items');

/** How many leading positions of a list have a schema of their own. */
export const tupleLength = ({parts}: Field): number =>
  Math.max(0, ...parts.map((part) => listOf(part.raw[tupleKeyword(part)]).length));

export function itemField(field: Field, index: number): Field {
  const nodes = field.parts.flatMap((part) => {
    const keyword = tupleKeyword(part);
    if (index < listOf(part.raw[keyword]).length) return part.child(keyword, index);
    const rest = Array.isArray(part.raw.items) ? 'additionalItems' : 'items';
    return part.raw[rest] === undefined ? [] : part.child(rest);
  });
  if (!nodes.length) nodes.push(...described(field.parts, 'unevaluatedItems'));
  return nodes.length ? readField(nodes, {ranked: rankedIn(field, nodes)}) : undescribedField(field);
}

export const holdsMembers = ({kind}: Field): boolean =>
  kind === 'object' || kind === 'dictionary' || kind === 'collection';
