import type {JsonObject} from '../../primitives/json.js';
import {jsonFormOf} from '../../primitives/json-form.js';
import {NATIVE} from './native-type.js';

export const DATE_SCHEMA = {type: 'string', format: 'date-time', [NATIVE]: 'Date'};
export const BIGINT_SCHEMA = {type: 'integer', [NATIVE]: 'bigint'};

export const setSchema = (items: JsonObject = {}): JsonObject => ({
  type: 'array',
  items,
  uniqueItems: true,
  [NATIVE]: 'Set',
});

/** A map whose keys are text is a dictionary, and any other a list of pairs. */
export const mapSchema = (keys: JsonObject | undefined, values: JsonObject = {}): JsonObject => ({
  ...(keys
    ? {
        type: 'array',
        items: {type: 'array', prefixItems: [keys, values], minItems: 2, maxItems: 2, items: false},
      }
    : {type: 'object', additionalProperties: values}),
  [NATIVE]: 'Map',
});

/** The schema of a class's instances, where there is a field for them. */
export function instanceSchema(type: unknown): JsonObject {
  if (type === Date) return DATE_SCHEMA;
  if (type === Set) return setSchema();
  return type === Map ? mapSchema(undefined) : {};
}

/** A value, or a schema with values in it, as JSON can hold it. */
export function toPlainJson(value: unknown): unknown {
  const json = JSON.stringify(value, (_, member: unknown) => {
    if (typeof member !== 'bigint') return jsonFormOf(member);
    return Number.isSafeInteger(Number(member)) ? Number(member) : `${member}`;
  }) as string | undefined;
  return json && JSON.parse(json);
}

/** The keyword for a bound on a value of some type: `minLength` for a string's, and so on. */
export function boundKeyword(
  side: 'min' | 'max',
  measure: 'text' | 'items' | 'value',
  isExclusive = false,
): string {
  if (measure !== 'value') return side + (measure === 'text' ? 'Length' : 'Items');
  if (side === 'min') return isExclusive ? 'exclusiveMinimum' : 'minimum';
  return isExclusive ? 'exclusiveMaximum' : 'maximum';
}

/** An emptied field is absent and not `""`, so a message for a minimum length of 1 is the one for a missing value. */
export function setRequiredMessage(json: JsonObject, message: unknown): void {
  if (json.type === 'string' && typeof message === 'string')
    json['x-messages'] = {required: message, ...(json['x-messages'] as object)};
}

/** Where a document keeps its members. In `$defs`, their made-up names would count as the names of types. */
export const MEMBERS_KEYWORD = 'x-members';
/** A lazy schema that makes itself anew each time has no end. */
const MAX_MEMBERS = 200;

export const memberRef = (name: string): string => `#/${MEMBERS_KEYWORD}/${name}`;

/** Libraries do not convert what a set or a map holds. Those schemas wait here, each with a name. */
export class MemberSchemas {
  readonly names = new Map<object, string>();

  refer(schema: object): JsonObject {
    if (!this.names.has(schema) && this.names.size < MAX_MEMBERS)
      this.names.set(schema, `member${this.names.size}`);
    const name = this.names.get(schema);
    return name ? {$ref: memberRef(name)} : {};
  }
}
