import {equal, own} from '../../primitives/json.js';
import {tagIn, tagNameOf, type Branch} from './branches.js';
import {propertyTests} from './conditions.js';
import {listedValues} from '../constants.js';
import {driversBehind, type PropertyPath} from './driver-marks.js';
import type {Field} from '../field.js';
import {partsOf} from '../parts.js';
import {readField} from '../read-field.js';
import type {SchemaNode} from '../documents/schema-node.js';
import {fieldAtPath, isEditableAt, propertiesOf} from '../structure.js';

/** A field declared beside a union, whose value says which branches can apply. */
export interface Driver {
  path: PropertyPath;
  field: Field;
  /** For each branch, the values that it allows the field, where it lists them. */
  values: Map<Branch, readonly unknown[] | undefined>;
  /** It also drives the condition that the union stands under. */
  isInherited: boolean;
}

const LIMITS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'not'];

/** Whether a field's control offers a fixed set of values. */
export const hasOptions = (field: Field): boolean => field.kind === 'boolean' || !!listedValues(field);

/** What a schema says of a value that could tell one branch from another. */
function restrictionOf(schemas: readonly SchemaNode[]): unknown {
  const limits = partsOf(schemas).flatMap(({raw}) =>
    LIMITS.flatMap((keyword) => (raw[keyword] === undefined ? [] : [[keyword, raw[keyword]]])),
  );
  return listedValues(readField(schemas)) ?? (limits.length ? limits : undefined);
}

/** The fields beside a union that every branch restricts, and not all alike. */
function restrictedFields(field: Field, holder: SchemaNode, branches: readonly Branch[]): Driver[] {
  const inherited = driversBehind(field.parts, holder);
  const tests = branches.map(({node}) => propertyTests(node));
  const paths = new Map(tests.flat().map(({path}) => [JSON.stringify(path), path]));
  return [...paths.values()].flatMap((path) => {
    const beside = fieldAtPath(field, path);
    const isInherited = inherited.some((other) => equal(other, path));
    if (!beside || !(isInherited || isEditableAt(field, path))) return [];
    const schemas = tests.map((all) => all.flatMap((test) => (equal(test.path, path) ? test.schema : [])));
    const restrictions = schemas.map(restrictionOf);
    const differs = restrictions.some((restriction) => !equal(restriction, restrictions[0]));
    if (!isInherited && (!differs || restrictions.includes(undefined))) return [];
    const values = branches.map(
      (branch, index) => [branch, listedValues(readField(schemas[index] ?? []))] as const,
    );
    return {path, field: beside, values: new Map(values), isInherited};
  });
}

/** Whether each value of a driver leaves at most one branch. */
function separates({values}: Driver): boolean {
  const lists = [...values.values()];
  const all = lists.flat();
  return !lists.includes(undefined) && new Set(all).size === all.length;
}

/**
 * The fields that decide a union, in the order in which they do. With any, the union is a condition and gets no
 * chooser. `addsFields` says that its branches do more than restrict what is declared beside them.
 */
export function driversOf(
  field: Field,
  holder: SchemaNode,
  branches: readonly Branch[],
  addsFields: boolean,
): Driver[] {
  const isObjectUnion = branches.every(({field: {types}}) => types.every((type) => type === 'object'));
  if (field.kind !== 'object' || !isObjectUnion) return [];
  const order = propertiesOf(field).map(({name}) => name);
  const drivers = restrictedFields(field, holder, branches).sort(
    (a, b) =>
      Number(b.isInherited) - Number(a.isInherited) ||
      order.indexOf(a.path[0] ?? '') - order.indexOf(b.path[0] ?? ''),
  );
  const [first] = drivers;
  if (!first || first.isInherited || !addsFields) return drivers;

  // A chooser serves better than a text input that takes a few exact words.
  const isTypedTag = !hasOptions(first.field) && branches.every((branch) => tagIn(branch, first.path[0]));
  const tagName = tagNameOf(branches);
  const hasOwnTag = tagName !== undefined && field.parts.every(({raw}) => !own(raw.properties, tagName));
  return isTypedTag || (hasOwnTag && !drivers.some(separates)) ? [] : drivers;
}
