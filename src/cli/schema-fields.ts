import {isObject} from '../primitives/json.js';
import {subtypesOf} from '../schema/unions/discriminator.js';
import type {Field} from '../schema/field.js';
import {branchesOf, UNIONS} from '../schema/parts.js';
import {readField, refineField} from '../schema/read-field.js';
import {SchemaError} from '../schema/schema-error.js';
import type {SchemaNode} from '../schema/documents/schema-node.js';
import {itemField, propertiesOf, tupleLength} from '../schema/structure.js';

const membersOf = (part: SchemaNode, keyword: string) =>
  Object.entries(isObject(part.raw[keyword]) ? part.raw[keyword] : {}).flatMap(([key, schema]) =>
    isObject(schema) ? part.child(keyword, key) : [],
  );

const present = (part: SchemaNode, ...keywords: string[]) =>
  keywords.flatMap((keyword) => (isObject(part.raw[keyword]) ? part.child(keyword) : []));

/** The subtypes that a discriminator leads to, with the one for a tag that it does not know. */
export function subtypeNodes(node: SchemaNode): SchemaNode[] {
  const subtypes = subtypesOf(node);
  if (!subtypes) return [];
  return [...subtypes.tags.values(), ...(subtypes.fallback ? [subtypes.fallback] : [])];
}

/** Every field that a form could show for these schemas, in any branch and under any condition. */
export function allFields(roots: readonly SchemaNode[]): Field[] {
  const fields = new Set<Field>();
  const entered = new Set<string>();
  // A queue, since a long chain of types would overflow the stack.
  const queue: Field[] = [];
  const add = (field: Field) => {
    fields.add(field);
    queue.push(field);
  };

  const enter = (field: Field) => {
    // Each subschema is entered once for each type name, which ends recursive and multiplying references.
    const fresh = field.parts.filter(({id}) => !entered.has(`${id} ${field.typeName}`));
    for (const {id} of fresh) entered.add(`${id} ${field.typeName}`);
    // What is edited as JSON, as a value that is itself a schema is, shows no texts within it.
    if (!fresh.length || field.enum || field.template === 'json') return;
    propertiesOf(field).forEach(add);
    if (field.parts.some(({raw}) => raw.items ?? raw.prefixItems)) {
      for (let index = 0; index <= tupleLength(field); index++) add(itemField(field, index));
    }
    for (const part of fresh) {
      const entries = present(part, 'additionalProperties', 'unevaluatedProperties');
      for (const entry of [...entries, ...membersOf(part, 'patternProperties')]) add(readField([entry]));
      const branches = UNIONS.flatMap((keyword) => branchesOf(part, keyword)).filter(
        ({source}) => !field.parts.some((applied) => applied.source === source),
      );
      for (const branch of [...branches, ...subtypeNodes(part)]) {
        const alone = readField([branch]);
        fields.add(alone);
        queue.push(alone.typeName ? alone : refineField(field, [branch]));
      }
      const conditional = [
        ...present(part, 'then', 'else'),
        ...membersOf(part, 'dependentSchemas'),
        ...membersOf(part, 'dependencies'),
      ];
      for (const node of conditional) queue.push(refineField(field, [node]));
    }
  };

  for (const root of roots) {
    add(readField([root]));
    for (const field of queue) {
      try {
        enter(field);
      } catch (error) {
        // The search for schema errors reports it, with its place.
        if (!(error instanceof SchemaError)) throw error;
      }
    }
    queue.length = 0;
  }
  return [...fields];
}
