import {readField} from '../schema/read-field.js';
import {own} from '../values/json.js';
import type {Visit} from './visit.js';

/** Corrects a visit where generators mean something other than what JSON Schema makes of their output. */
export function applyGeneratorRules(visit: Visit): void {
  const {node, value} = visit;
  const {raw} = node;

  const type = value !== null && (raw['x-enumFlags'] ?? raw['x-ms-enum']) && readField([node]).enum;
  if (type) {
    visit.failures = visit.failures.filter(({keyword}) => !/^(enum|oneOf|anyOf)$/.test(keyword));
    if (!(type.open && typeof value === 'string') && !type.isDefined(value))
      visit.fail('enum', {allowed: type.members.map((member) => member.value)});
  }

  // NSwag and Swashbuckle close both a base type and each type that extends it.
  if (node.resource.openapi && visit.failures.length) {
    const visits = visit.all();
    visit.failures = visit.failures.filter(
      ({keyword, key = ''}) =>
        keyword !== 'additionalProperties' ||
        visits.every((other) => own(other.node.raw.properties, key) === undefined),
    );
  }
}
