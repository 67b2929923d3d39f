import {own, type JsonObject} from '../../../primitives/json.js';
import {DefaultMakers, forEachDefault} from '../default-makers.js';
import {BIGINT_SCHEMA, boundKeyword, DATE_SCHEMA, instanceSchema, toPlainJson} from '../native-schemas.js';
import {libraryJsonSchema, type IssueReading, type RawIssue, type Vendor} from '../standard.js';

/** A part of a type that has no JSON Schema. `base` is the schema of the rest. */
interface Unconverted {
  code: string;
  base?: JsonObject;
  domain?: string;
  proto?: unknown;
  unit?: unknown;
  value?: unknown;
}

interface ArkType {
  /** Finds the optional properties at any depth. */
  select?(kind: 'optional'): {key: unknown; default?: unknown}[];
}

interface Meta {
  message?: unknown;
  expected?: unknown;
  /** Set on arktype's own keywords, such as `string.url`. */
  keyword?: string;
}

interface ArkIssue extends RawIssue {
  code: string;
  data?: unknown;
  rule?: unknown;
  exclusive?: boolean;
  expected?: string;
  meta?: Meta;
}

function fallback({code, base, domain, proto, unit, value}: Unconverted): unknown {
  if (code === 'defaultValue') return value;
  if (code === 'date') return {...DATE_SCHEMA, ...base};
  if (domain === 'bigint') return {...BIGINT_SCHEMA, ...base};
  if (typeof unit === 'bigint') return {...BIGINT_SCHEMA, const: unit, ...base};
  return {...instanceSchema(proto), ...base};
}

const convert = (source: ArkType) => toPlainJson(libraryJsonSchema(source, {fallback})) as JsonObject;

/** arktype does not tell which function gave a default, so another result is read from another conversion. */
function toJsonSchema(source: ArkType): JsonObject {
  const json = convert(source);
  const properties = source.select?.('optional') ?? [];
  const names = new Set(
    properties.flatMap(({key, default: made}) => (typeof made === 'function' ? key : [])),
  );
  const makers = new DefaultMakers();
  forEachDefault(json, (schema, path) => {
    const make = () => [...path, 'default'].reduce(own, convert(source));
    if (names.has(path.at(-1)) || path.at(-2) === 'prefixItems')
      makers.mark(schema, {sample: schema.default, make});
  });
  return makers.tieTo(json);
}

function ruleOf({code, data, rule: limit, exclusive}: ArkIssue): IssueReading {
  switch (code) {
    case 'predicate':
      return {keyword: 'refine'};
    case 'pattern':
      return {keyword: 'pattern'};
    case 'minLength':
    case 'maxLength':
      return {
        keyword: boundKeyword(
          code === 'minLength' ? 'min' : 'max',
          typeof data === 'string' ? 'text' : 'items',
        ),
        limit,
      };
    case 'min':
    case 'max':
      return {keyword: boundKeyword(code, 'value', exclusive), limit};
    case 'after':
    case 'before':
      return {keyword: code === 'after' ? 'minimum' : 'maximum', limit};
    default:
      return {};
  }
}

export const arktype: Vendor = {
  toJsonSchema,
  readIssue(issue: ArkIssue) {
    const {code, message, expected = '', meta} = issue;
    // arktype's own messages are built around what it expected.
    const isConfigured = !!(meta?.message ?? meta?.expected) || !expected || !message.includes(expected);
    // Its own keywords use predicates too, for formats.
    if (code === 'predicate' && meta?.keyword) return {keyword: 'pattern', isAuthored: isConfigured};
    const isDescribed = code === 'predicate' && !expected.startsWith('valid according to');
    return {...ruleOf(issue), isAuthored: isConfigured || isDescribed};
  },
};
