import {listOf} from '../../primitives/json-type.js';
import {isObject, own} from '../../primitives/json.js';
import {fromPointer} from '../../primitives/path.js';
import {branchSchemas, conditionalSchemas, subtypeSchemas} from '../unions/alternatives.js';
import {typeMapsOf} from './open-document.js';
import {readEnum} from '../enums/enum-spellings.js';
import {partsOf} from '../parts.js';
import {ANY_MEMBER, type SchemaNode} from './schema-node.js';

const valuesUnder = (node: SchemaNode) => Object.keys(node.raw).map((key) => node.child(key));

/** Every schema that may apply to one value, whichever branch it takes. */
function possibleParts(nodes: SchemaNode[]): SchemaNode[] {
  const found = new Map<unknown, SchemaNode>();
  const queue = [...nodes];
  for (const node of queue) {
    for (const part of partsOf([node])) {
      if (found.has(part.source)) continue;
      found.set(part.source, part);
      queue.push(...branchSchemas(part), ...conditionalSchemas(part), ...subtypeSchemas(part));
    }
  }
  return [...found.values()];
}

function membersAt(nodes: SchemaNode[], segment: string): SchemaNode[] {
  return possibleParts(nodes).flatMap((part) => {
    const positions = ['properties', 'prefixItems', ...(listOf(part.raw.items).length ? ['items'] : [])];
    const named = positions.flatMap((keyword) => valuesUnder(part.child(keyword)));
    if (segment !== '*') return named.filter(({key}) => key === segment);
    const others = ANY_MEMBER.filter((keyword) => isObject(part.raw[keyword]) || part.raw[keyword] === true);
    return [
      ...named,
      ...others.map((keyword) => part.child(keyword)),
      ...valuesUnder(part.child('patternProperties')),
    ];
  });
}

/** The schemas named in place, by `x-type-name`, anywhere below a node. */
function namedWithin(root: SchemaNode): SchemaNode[] {
  const seen = new Map([[root.source, root]]);
  for (const node of seen.values())
    for (const [key, value] of Object.entries(node.raw))
      if (value && typeof value === 'object' && !seen.has(value)) seen.set(value, node.child(key));
  return [...seen.values()].filter(({typeName}) => typeName);
}

function namesType(key: string, type: SchemaNode): boolean {
  const {typeName = ''} = type;
  if (!key.startsWith(typeName + '.')) return key === typeName;
  const member = key.slice(typeName.length + 1);
  return (
    possibleParts([type]).some(({raw}) => own(raw.properties, member) !== undefined) ||
    !!readEnum(partsOf([type]))?.members.some(({name, value}) => name === member || String(value) === member)
  );
}

/** The keys of a schema's overlay that match nothing in it. */
export function unmatchedKeys(root: SchemaNode): string[] {
  const {document} = root.resource;
  const listed = (key: string) =>
    typeMapsOf(document).flatMap((map) =>
      Object.keys(map.raw).flatMap((name) => (key.startsWith(name) ? map.child(name) : [])),
    );
  const matches = (key: string) =>
    key === '' || key.startsWith('/')
      ? fromPointer(key).reduce(membersAt, [root]).length > 0
      : [root, ...listed(key)].some((type) => namesType(key, type)) ||
        root.registry.documents.flatMap(namedWithin).some((type) => namesType(key, type));
  return Object.keys(root.registry.overlay ?? {}).filter((key) => {
    try {
      return !matches(key);
    } catch {
      // A broken reference on the way is reported as such where its field stands.
      return false;
    }
  });
}

export function warnOfUnmatched(root: SchemaNode): void {
  for (const key of unmatchedKeys(root))
    console.warn(`editorfor: the overlay key "${key}" matches nothing in the schema.`);
}
