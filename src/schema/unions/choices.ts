import {getOrInsert} from '../../primitives/get-or-insert.js';
import {isObject, own} from '../../primitives/json.js';
import {branchesFor, branchOf, tagNameOf, type Branch} from './branches.js';
import {subtypesOf, type Subtypes} from './discriminator.js';
import type {Field} from '../field.js';
import {branchesOf, partsOf, referredBy, soleBranch, UNIONS} from '../parts.js';
import type {SchemaNode} from '../documents/schema-node.js';
import {fieldAtPath} from '../structure.js';
import {driversOf, type Driver} from './union-drivers.js';

/** A point where the schema leaves the form of a value open: a union, a list of types, or subtypes. */
export interface Choice {
  /** The same whenever this choice is met again. */
  id: string;
  holder: SchemaNode;
  /** What the choice is made by. */
  keyword: 'oneOf' | 'anyOf' | 'type' | 'discriminator';
  branches: Branch[];
  /** The property that tells the branches apart. A chooser stands in for its field. */
  tagName?: string;
  /** What a `discriminator` says. With it, the tag alone names the branch. */
  subtypes?: Subtypes;
  /** Where the field names a subtype: the branches for that type, and for those that extend it. */
  family?: Branch[];
  /** The fields beside the union that decide it. With none, a person does. */
  drivers: Driver[];
}

const known = new WeakMap<Field, Choice[]>();

/** Keywords that call for other controls, where the rest only narrow what a control accepts. */
const STRUCTURE = ['items', 'prefixItems', 'patternProperties', 'additionalProperties'];
const COMPOSITION = ['properties', '$ref', 'allOf', 'anyOf', 'oneOf'];

/** Whether a branch leaves a field's controls as they are. `allowed` are keywords that its properties may have too. */
export function onlyConstrains(field: Field, {node, field: branch}: Branch, allowed: string[] = []): boolean {
  const isSameType = branch.types.every(
    (type) => field.types.includes(type) || (type === 'integer' && field.kind === 'number'),
  );
  if (!isSameType || (field.kind === 'any' && branch.kind !== 'any')) return false;
  const holdsValues = ['object', 'dictionary', 'collection', 'any'].includes(field.kind);
  const narrows = ([name, schema]: [string, unknown]) =>
    schema === false ||
    (field.parts.some(({raw}) => own(raw.properties, name)) &&
      ['const', ...STRUCTURE, ...COMPOSITION].every(
        (keyword) => allowed.includes(keyword) || own(schema, keyword) === undefined,
      ));
  return partsOf([node]).every(
    ({raw}) =>
      STRUCTURE.every((keyword) => typeof raw[keyword] !== 'object') &&
      !(holdsValues && (raw.oneOf ?? raw.anyOf ?? raw.enum)) &&
      Object.entries(isObject(raw.properties) ? raw.properties : {}).every(narrows),
  );
}

const hasPart = (parts: readonly SchemaNode[], type: SchemaNode) =>
  parts.some(({source}) => source === (referredBy(type) ?? type).source);

function subtypeChoice(field: Field, holder: SchemaNode, subtypes: Subtypes): Choice[] {
  const {property, tags, fallback, unmapped} = subtypes;
  const branches = [...tags].map(([tag, type]) => branchOf(type, [property, tag]));
  if (fallback && !branches.some(({node}) => node.source === fallback.source))
    branches.push({...branchOf(fallback), tags: []});
  const named = [...tags.values()].filter(
    (type) => type.source !== holder.source && hasPart(field.parts, type) && !unmapped.includes(type),
  );
  const family = branches.filter(({node}) => named.every((type) => hasPart(partsOf([node]), type)));
  const choice = {id: `${holder.id}`, holder, branches, tagName: property, subtypes, drivers: []};
  return branches.length
    ? [{...choice, keyword: 'discriminator', family: named.length ? family : undefined}]
    : [];
}

/** The discriminator that all branches inherit from a base type, as in Swashbuckle's `oneOf`. */
function inheritedSubtypes(nodes: readonly SchemaNode[]): Subtypes | undefined {
  const base = partsOf(nodes.slice(0, 1)).find(({raw}) => raw.discriminator);
  return base && nodes.every((node) => hasPart(partsOf([node]), base)) ? subtypesOf(base) : undefined;
}

function unionChoice(field: Field, holder: SchemaNode, keyword: (typeof UNIONS)[number]): Choice[] {
  const nodes = branchesOf(holder, keyword);
  if (nodes.length < 2 || soleBranch(holder, keyword)) return [];
  const subtypes = subtypesOf(holder);
  const branches = branchesFor(nodes, subtypes ?? inheritedSubtypes(nodes));
  const choice = {id: holder.id + keyword, holder, keyword, branches, tagName: tagNameOf(branches)};
  if (subtypes?.isClosed || subtypes?.fallback)
    return [{...choice, tagName: subtypes.property, subtypes, drivers: []}];
  const addsFields = !branches.every((branch) => onlyConstrains(field, branch, ['const']));
  const drivers = driversOf(field, holder, branches, addsFields);
  // A tag that has no control of its own can only be set by a chooser.
  const setsHiddenTag = choice.tagName !== undefined && fieldAtPath(field, [choice.tagName])?.hidden;
  if (!drivers.length && !addsFields && !setsHiddenTag) return [];
  return [{...choice, drivers}];
}

function choicesAt(field: Field, holder: SchemaNode): Choice[] {
  const subtypes = subtypesOf(holder);
  const listed = UNIONS.flatMap((keyword) => branchesOf(holder, keyword));
  return subtypes && (!listed.length || listed.some((type) => hasPart(field.parts, type)))
    ? subtypeChoice(field, holder, subtypes)
    : UNIONS.flatMap((keyword) => unionChoice(field, holder, keyword));
}

function typeChoice(field: Field): Choice[] {
  const holder = field.parts.find(({raw}) => Array.isArray(raw.type));
  if (!holder || field.kind !== 'any' || field.types.length < 2) return [];
  const branches = field.types.map((type) => branchOf(holder.implied({type})));
  return [{id: `${holder.id}type`, holder, keyword: 'type', branches, drivers: []}];
}

const hasBranches = ({raw}: SchemaNode) => raw.oneOf ?? raw.anyOf ?? raw.discriminator;

/** The choices that a field leaves open. Once one is made, the refined field may have more. */
export function choicesOf(field: Field): readonly Choice[] {
  // What is edited as JSON needs no choice of controls.
  if (field.template === 'json' || (field.types.length < 2 && !field.parts.some(hasBranches))) return [];
  return getOrInsert(known, field, () => {
    const holders = field.enum ? [] : field.parts.filter(hasBranches);
    return [...holders.flatMap((holder) => choicesAt(field, holder)), ...typeChoice(field)];
  });
}
