import {listOf} from '../../primitives/json-type.js';
import {own} from '../../primitives/json.js';
import {referredBy} from '../../schema/parts.js';
import {readField} from '../../schema/read-field.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import type {Visit} from './visit.js';

/** NJsonSchema's own output, outside OpenAPI: a base type and a closed type that extends it. */
const isClosedSubtype = ({raw: {allOf}, resource}: SchemaNode) =>
  resource.draft === 4 &&
  !!own(own(allOf, 0), '$ref') &&
  own(own(allOf, 1), 'additionalProperties') === false;

/** Corrects a visit where generators mean something other than what JSON Schema makes of their output. */
export function applyGeneratorRules(visit: Visit): void {
  const {node, value} = visit;
  const {raw} = node;

  const type = value !== null && !!(raw['x-enumFlags'] ?? raw['x-ms-enum']) && readField([node]).enum;
  if (type) {
    visit.issues = visit.issues.filter(({keyword}) => !['enum', 'oneOf', 'anyOf'].includes(keyword));
    if (!(type.open && typeof value === 'string') && !type.isDefined(value))
      visit.fail('enum', {allowed: type.members.map((member) => member.value)});
  }

  // Swashbuckle closes its objects, and writes a nullable enum or object as a bare `$ref`.
  if (node.resource.openapi && raw.additionalProperties === false) {
    visit.issues = visit.issues.filter(
      ({key = ''}) =>
        own(value, key) !== null ||
        !own(own(raw.properties, key), '$ref') ||
        listOf(raw.required).includes(key),
    );
  }

  // NSwag and Swashbuckle close both a base type and each type that extends it.
  if (visit.issues.length && (node.resource.openapi || visit.subtypes.length || isClosedSubtype(node))) {
    const visits = visit.all();
    visit.issues = visit.issues.filter(
      ({keyword, key = ''}) =>
        keyword !== 'additionalProperties' ||
        visits.every((other) => own(other.node.raw.properties, key) === undefined),
    );
  }
}

/** Swashbuckle lists a base type in a `oneOf` beside its subtypes, so a value fits it and any that ask for no more. */
export const areOneFamily = (matches: readonly Visit[]): boolean =>
  matches.some(({node}) => {
    const base = node.resource.openapi && referredBy(node);
    return base && matches.every((match) => match.all().some((visit) => visit.node.source === base.source));
  });
