import {own, type JsonObject} from '../../primitives/json.js';
import type {Branch} from '../../schema/unions/branches.js';
import type {Choice} from '../../schema/unions/choices.js';
import type {PropertyPath} from '../../schema/unions/driver-marks.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import {hasOptions, type Driver} from '../../schema/unions/union-drivers.js';
import type {Checker} from '../checker/checker.js';
import type {NestedIssue} from '../checker/nested-issue.js';

/** What the drivers' values leave of a union. */
export interface Narrowing {
  branches: Branch[];
  /** The drivers that were tested. */
  consulted: PropertyPath[];
  /** Schemas that leave each driver the options that the ones before it allow. */
  options: SchemaNode[];
  /** The first driver that could narrow it further, and has no value. */
  awaited?: Driver;
  /** The driver whose value none of the branches accepts. */
  rejected?: Driver;
}

/** The issues of the value at a path within the one that was checked. */
export const issuesAt = (issues: readonly NestedIssue[], path: PropertyPath): readonly NestedIssue[] =>
  path.reduce((outer, name) => outer.flatMap(({key, causes}) => (key === name && causes) || []), issues);

/** The values that some branches allow a driver, where each lists them. */
export function allowedBy(branches: readonly Branch[], {values}: Driver): unknown[] | undefined {
  const lists = branches.map((branch) => values.get(branch));
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat())];
}

/** A schema that leaves one property only these values. */
export const restrict = (holder: SchemaNode, path: PropertyPath, values: readonly unknown[]): SchemaNode =>
  holder.implied(
    path.reduceRight<JsonObject>((schema, name) => ({properties: {[name]: schema}}), {enum: values}),
  );

/** Lets each driver in turn rule out the branches that reject its value, as a country does before its city. */
export function narrowUnion(
  {holder, branches, drivers}: Choice,
  value: unknown,
  checker: Checker,
): Narrowing {
  const narrowing: Narrowing = {branches, consulted: [], options: []};
  for (const driver of drivers) {
    const {path, field, isInherited} = driver;
    const remaining = narrowing.branches;
    if (remaining.length === 1) break;
    narrowing.consulted.push(path);

    const allowed = allowedBy(remaining, driver);
    const keepsOptions = isInherited || (remaining === branches && hasOptions(field));
    if (allowed && !keepsOptions) narrowing.options.push(restrict(holder, path, allowed));

    if (path.reduce(own, value) === undefined) {
      narrowing.awaited ??= driver;
      continue;
    }
    const accepting = remaining.filter(({node}) => !issuesAt(checker(node, value), path).length);
    if (!accepting.length) return {...narrowing, rejected: driver};
    if (accepting.length < remaining.length) narrowing.branches = accepting;
  }
  return narrowing.branches.length === 1 ? {...narrowing, awaited: undefined} : narrowing;
}
