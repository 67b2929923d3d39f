import {isObject, own} from '../../primitives/json.js';
import {driversBehind, withDrivers, type PropertyPath} from './driver-marks.js';
import type {Field} from '../field.js';
import {MAX_DEPTH, partsOf, UNIONS} from '../parts.js';
import type {SchemaNode} from '../documents/schema-node.js';

export const DEPENDENCIES = ['dependencies', 'dependentSchemas', 'dependentRequired'];

export const hasConditions = ({raw}: SchemaNode): boolean =>
  raw.if !== undefined || DEPENDENCIES.some((keyword) => raw[keyword]);

/** A property whose value a schema says something about. */
export interface PropertyTest {
  path: PropertyPath;
  schema: SchemaNode;
}

/** The innermost properties that a schema describes, whichever branch of a union in it a value takes. */
export function propertyTests(schema: SchemaNode, trail: readonly unknown[] = []): PropertyTest[] {
  if (trail.includes(schema.source) || trail.length > MAX_DEPTH) return [];
  const inner = [...trail, schema.source];
  return partsOf([schema]).flatMap((part) =>
    Object.keys(part.raw.properties ?? {}).flatMap((name) => {
      const property = part.child('properties', name);
      // A whole named type is a description of the property, and no test of one value within it.
      const within = property.raw.properties ? propertyTests(property, inner) : [];
      return within.length
        ? within.map((test) => ({...test, path: [name, ...test.path]}))
        : {path: [name], schema: property};
    }),
  );
}

const testedPaths = new WeakMap<SchemaNode, PropertyPath[]>();

/** The properties whose values an `if` tests, also under `not` or in a union. */
function pathsTestedBy(condition: SchemaNode): PropertyPath[] {
  let paths = testedPaths.get(condition);
  if (!paths) {
    // A condition that contains itself ends here.
    testedPaths.set(condition, []);
    const inner = partsOf([condition]).flatMap((part) => [
      ...UNIONS.flatMap((keyword) => part.children(keyword)),
      ...(part.raw.not ? [part.child('not')] : []),
    ]);
    paths = [...propertyTests(condition).map(({path}) => path), ...inner.flatMap(pathsTestedBy)];
    testedPaths.set(condition, paths);
  }
  return paths;
}

/** The schemas that one outcome of a part's `if` adds to a field. */
export function outcomeSchemas(field: Field, part: SchemaNode, outcome: 'then' | 'else'): SchemaNode[] {
  if (!part.raw[outcome]) return [];
  const drivers = [...driversBehind(field.parts, part), ...pathsTestedBy(part.child('if'))];
  return withDrivers(part.child(outcome), drivers);
}

/** The schemas that a part's dependency keywords add to a field, for the properties that a value has. */
export function dependentSchemas(field: Field, part: SchemaNode, value: unknown): SchemaNode[] {
  return DEPENDENCIES.flatMap((keyword) => {
    const dependencies = part.raw[keyword];
    return Object.entries(isObject(dependencies) ? dependencies : {}).flatMap(([name, dependency]) => {
      if (own(value, name) === undefined) return [];
      if (Array.isArray(dependency)) return part.implied({required: dependency});
      return withDrivers(part.child(keyword, name), [...driversBehind(field.parts, part), [name]]);
    });
  });
}
