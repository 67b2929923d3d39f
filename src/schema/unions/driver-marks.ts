import {getOrInsert} from '../../primitives/get-or-insert.js';
import {equal} from '../../primitives/json.js';
import {partsOf} from '../parts.js';
import {SchemaNode} from '../documents/schema-node.js';

/** The names that lead from an object to a property within it, at any depth. */
export type PropertyPath = readonly string[];

/**
 * An empty schema that stands among a field's parts before the one that a condition has added. It names the condition's
 * drivers: the properties whose values the condition tests.
 */
class DriverMark extends SchemaNode {
  constructor(
    readonly added: SchemaNode,
    readonly drivers: readonly PropertyPath[],
  ) {
    super({}, added.resource, added);
  }
}

/** Fields are cached by their parts, so the same drivers must give the same mark. */
const marks = new WeakMap<SchemaNode, DriverMark[]>();

/**
 * A schema that a condition adds, after the mark for its drivers. The schema must not narrow their options, or a person
 * could never take their choice back.
 */
export function withDrivers(added: SchemaNode, drivers: readonly PropertyPath[]): SchemaNode[] {
  if (!drivers.length) return [added];
  const known = getOrInsert(marks, added, () => []);
  let mark = known.find((other) => equal(other.drivers, drivers));
  if (!mark) known.push((mark = new DriverMark(added, drivers)));
  return [mark, added];
}

/** The drivers of the conditions through which one of a field's parts came to apply. */
export function driversBehind(parts: readonly SchemaNode[], part: SchemaNode): PropertyPath[] {
  return parts
    .slice(0, parts.indexOf(part))
    .flatMap((earlier) =>
      earlier instanceof DriverMark && partsOf([earlier.added]).some(({source}) => source === part.source)
        ? earlier.drivers
        : [],
    );
}
