import {describeField, provide, typesOf, type FieldPlacement} from './describe-field.js';
import {readEnum} from './enums/enum-spellings.js';
import type {Field, FieldKind} from './field.js';
import {keywordErrorOf} from './keyword-error.js';
import {branchesOf, partsOf, UNIONS} from './parts.js';
import {withProvidedRules} from './provided-rules.js';
import {SchemaError} from './schema-error.js';
import type {SchemaNode} from './documents/schema-node.js';

const TYPED_KINDS: readonly FieldKind[] = ['string', 'number', 'integer', 'any'];

/** Other libraries mark any value as secret, also one that no password input can hold. */
const isUnmaskable = ({template, kind, parts}: Field) =>
  template === 'password' && !TYPED_KINDS.includes(kind) && !parts.some(({raw}) => raw['x-template']);

/** The type that every branch of a union has, where the schema around it names none. */
function sharedType(part: SchemaNode): SchemaNode[] {
  return UNIONS.flatMap((keyword) => {
    const types = new Set(branchesOf(part, keyword).flatMap((branch) => typesOf(partsOf([branch])) ?? 'any'));
    if (types.has('number')) types.delete('integer');
    return types.size === 1 && !types.has('any') ? part.implied({type: [...types]}) : [];
  });
}

function read(nodes: readonly SchemaNode[], place: FieldPlacement): Field {
  let field = describeField(nodes, place);
  const {parts} = field;
  if (!field.types.length) field = describeField([...nodes, ...parts.flatMap(sharedType)], place);
  // A list of `true` and `false` is still a boolean, and so is a choice of `true` alone.
  const isBoolean = field.kind === 'boolean' && (field.const === true || parts.some(({raw}) => raw.enum));
  const members = isBoolean ? undefined : readEnum(parts);
  if (members) Object.assign(field, {kind: 'enum', enum: members});
  if (isUnmaskable(field)) Object.assign(field, {template: undefined, writeOnly: true});
  const error = keywordErrorOf(parts);
  if (error) field.error = error;
  return withProvidedRules(field, provide(field));
}

const idsOf = (nodes: readonly SchemaNode[]) => nodes.map(({id}) => id);

/** The field that these schemas describe together. A broken reference fails this field alone, in `error`. */
export function readField(nodes: readonly SchemaNode[], place: FieldPlacement = {}): Field {
  const {ranked = [], required, typeName, ownerTypes, name} = place;
  const key = [idsOf(nodes), idsOf(ranked), required, typeName, ownerTypes, name].join('|');
  const fields = nodes[0]?.registry.fields;
  let field = fields?.get(key);
  if (!field) {
    try {
      field = read(nodes, place);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      field = {...describeField([], place), error};
    }
    fields?.set(key, field);
  }
  return field;
}

/** A field with more schemas applied to it: a chosen branch, or a condition that holds. */
export const refineField = (
  {parts, lineage, name, required, ownerTypes}: Field,
  nodes: readonly SchemaNode[],
  typeName?: string,
): Field =>
  readField([...parts, ...nodes], {name, required, ownerTypes, typeName, ranked: [...lineage, ...nodes]});
