import {partsOf} from '../parts.js';
import type {SchemaNode} from '../documents/schema-node.js';

/** The names that lead from an object to a property within it, at any depth. */
export type PropertyPath = readonly string[];

const marks = new WeakMap<SchemaNode, {scope: SchemaNode; drivers: readonly PropertyPath[]}>();

/**
 * A schema that a condition adds, after a mark that names the condition's drivers: the properties whose values it
 * tests. The schema must not narrow their options, or a person could never take their choice back.
 */
export function withDrivers(scope: SchemaNode, drivers: readonly PropertyPath[]): SchemaNode[] {
  if (!drivers.length) return [scope];
  const mark = scope.implied({$comment: JSON.stringify(drivers)});
  marks.set(mark, {scope, drivers});
  return [mark, scope];
}

/** The drivers of the conditions through which one of a field's parts came to apply. */
export function driversBehind(parts: readonly SchemaNode[], part: SchemaNode): PropertyPath[] {
  return parts.slice(0, parts.indexOf(part)).flatMap((earlier) => {
    const mark = marks.get(earlier);
    return mark && partsOf([mark.scope]).some(({source}) => source === part.source) ? mark.drivers : [];
  });
}
