import {isObject} from '../primitives/json.js';
import {branchSchemas, conditionalSchemas, subtypeSchemas} from '../schema/unions/alternatives.js';
import type {Field} from '../schema/field.js';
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
      const branches = branchSchemas(part).filter(
        ({source}) => !field.parts.some((applied) => applied.source === source),
      );
      for (const branch of [...branches, ...subtypeSchemas(part)]) {
        const alone = readField([branch]);
        fields.add(alone);
        queue.push(alone.typeName ? alone : refineField(field, [branch]));
      }
      for (const node of conditionalSchemas(part)) queue.push(refineField(field, [node]));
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
