import {readEnum} from '../schema/enum-spellings.js';
import {partsOf} from '../schema/parts.js';
import {own} from '../values/json.js';
import type {Visit} from './visit.js';

/** Corrects a visit where generators mean something other than what JSON Schema makes of their output. */
export function applyGeneratorRules(visit: Visit): void {
  const {node, value} = visit;
  const {raw} = node;

  if (value !== null && (raw['x-enumFlags'] || raw['x-ms-enum'])) {
    const type = readEnum(partsOf([node]));
    if (type) {
      visit.failures = visit.failures.filter(({keyword}) => !/^(enum|oneOf|anyOf)$/.test(keyword));
      if (!type.open && !type.isDefined(value))
        visit.fail('enum', {allowed: type.members.map((member) => member.value)});
    }
  }

  if (!visit.failures.length) return;
  let visits: Visit[] | undefined;
  const declarations = (key: string | number) =>
    (visits ??= visit.all())
      .filter((other) => own(other.node.raw.properties, key) !== undefined)
      .map((other) => other.node.child('properties', `${key}`));

  visit.failures = visit.failures.filter((failure) => {
    const {keyword, key = ''} = failure;
    if (keyword === 'required') failure.readOnly ||= isReadOnly(declarations(key));
    // NSwag and Swashbuckle close both a base type and each type that extends it.
    return !(keyword === 'additionalProperties' && node.resource.openapi && declarations(key).length);
  });
}

function isReadOnly(nodes: Parameters<typeof partsOf>[0]) {
  try {
    return partsOf(nodes).some((part) => part.raw.readOnly === true);
  } catch {
    // A broken `$ref` is reported once the property has a value.
    return false;
  }
}
