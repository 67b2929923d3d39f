import {equal} from '../../primitives/json.js';
import {constantOf} from '../constants.js';
import type {Subtypes} from './discriminator.js';
import type {Field} from '../field.js';
import {referredBy} from '../parts.js';
import {readField} from '../read-field.js';
import type {SchemaNode} from '../documents/schema-node.js';
import {propertiesOf} from '../structure.js';

/** One form that a value may take. */
export interface Branch {
  /** Unique among the branches of its choice. A type that has several tags is a branch for each. */
  id: string;
  /** The branch as the schema lists it. */
  node: SchemaNode;
  /** What it describes by itself, for its label. */
  field: Field;
  /** The constant properties that tell it from the others. */
  tags: [name: string, value: unknown][];
}

export const tagIn = (branch: Branch | undefined, name: string | undefined): unknown =>
  branch?.tags.find(([other]) => other === name)?.[1];

export function branchOf(node: SchemaNode, tag?: [name: string, value: unknown]): Branch {
  const field = readField([node]);
  if (tag) return {id: `${node.id}:${String(tag[1])}`, node, field, tags: [tag]};
  const tags = propertiesOf(field).flatMap((property): Branch['tags'] =>
    constantOf(property) === undefined ? [] : [[property.name, constantOf(property)]],
  );
  return {id: `${node.id}`, node, field, tags};
}

/** The branches for a union's schemas, with the tags that a discriminator gives them. */
export function branchesFor(nodes: readonly SchemaNode[], subtypes?: Subtypes): Branch[] {
  const branches = nodes.flatMap((node) => {
    const {source} = referredBy(node) ?? node;
    const named = [...(subtypes?.tags ?? [])].filter(([, type]) => type.source === source);
    return subtypes && named.length
      ? named.map(([tag]) => branchOf(node, [subtypes.property, tag]))
      : branchOf(node);
  });
  // A `true` that no branch contradicts is a checkbox for the person to check, such as consent.
  const isTag = ([name, value]: Branch['tags'][number]) =>
    value !== true || branches.some((other) => (tagIn(other, name) ?? true) !== true);
  return branches.map((branch) => ({...branch, tags: branch.tags.filter(isTag)}));
}

/** The property that every branch has a tag in, and not all the same one. */
export function tagNameOf(branches: readonly Branch[]): string | undefined {
  return branches[0]?.tags.find(([name, first]) => {
    const tags = branches.map((branch) => tagIn(branch, name));
    return !tags.includes(undefined) && tags.some((tag) => !equal(tag, first));
  })?.[0];
}
