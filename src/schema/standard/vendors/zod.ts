import {own, type JsonObject} from '../../../primitives/json.js';
import {DefaultMakers} from '../default-makers.js';
import {
  BIGINT_SCHEMA,
  boundKeyword,
  DATE_SCHEMA,
  instanceSchema,
  mapSchema,
  MemberSchemas,
  MEMBERS_KEYWORD,
  toPlainJson,
  setSchema,
  setRequiredMessage,
} from '../native-schemas.js';
import {libraryJsonSchema, type IssueReading, type RawIssue, type Vendor} from '../standard.js';

interface Definition {
  type?: string;
  check?: string;
  checks?: ZodSchema[];
  error?: (issue?: object) => unknown;
  keyType: ZodSchema;
  valueType: ZodSchema;
  values?: unknown[];
  defaultValue?: unknown;
  value?: unknown;
  inclusive?: boolean;
  minimum?: number;
  maximum?: number;
}

/** A schema, or one of its checks. */
interface ZodSchema {
  _zod: {def: Definition; bag?: {Class?: unknown}};
}

interface ZodIssue extends RawIssue {
  code?: string;
  origin?: string;
  format?: string;
  minimum?: unknown;
  maximum?: unknown;
  divisor?: unknown;
  inclusive?: boolean;
  issues?: ZodIssue[];
}

/** The fixed messages in each schema. An author may write the same text as zod. */
const authoredTexts = new WeakMap<object, Set<unknown>>();

const ENGLISH =
  /^(Invalid input($|: (expected|more than) )|Invalid (string|number): must |Invalid option: expected |Invalid (key|value) in \w+$|Invalid discriminator value|Too (big|small): expected |Unrecognized keys?: "|Invalid (email address|URL|UUID)$)/;

/** The bounds of a `bigint` or a set. */
function boundsOf({checks = []}: Definition): JsonObject {
  const bounds: JsonObject = {};
  for (const {_zod} of checks) {
    const {check, value, inclusive, minimum, maximum} = _zod.def;
    if (check === 'min_size') bounds.minItems = minimum;
    if (check === 'max_size') bounds.maxItems = maximum;
    if ((check === 'greater_than' || check === 'less_than') && typeof toPlainJson(value) === 'number')
      bounds[boundKeyword(check === 'greater_than' ? 'min' : 'max', 'value', !inclusive)] =
        toPlainJson(value);
  }
  return bounds;
}

function nativeKeywords({_zod: {def, bag}}: ZodSchema, members: MemberSchemas): JsonObject {
  switch (def.type) {
    case 'date':
      return DATE_SCHEMA;
    case 'bigint':
      return {...BIGINT_SCHEMA, ...boundsOf(def)};
    case 'set':
      return {...setSchema(members.refer(def.valueType)), ...boundsOf(def)};
    case 'map':
      return mapSchema(
        def.keyType._zod.def.type === 'string' ? undefined : members.refer(def.keyType),
        members.refer(def.valueType),
      );
    default:
      return instanceSchema(bag?.Class);
  }
}

/** The issue that `.min(1)` finds with an empty text. */
const EMPTY_TEXT = {code: 'too_small', origin: 'string', minimum: 1, inclusive: true, input: '', path: []};

/** zod keeps a message as a function of the issue. One that cannot do with what it is given has no message yet. */
function messageOf({error}: Definition, issue?: object): unknown {
  try {
    const result = error?.(issue);
    return own(result, 'message') ?? result;
  } catch {
    return undefined;
  }
}

function toJsonSchema(source: object, more?: object): JsonObject {
  const makers = new DefaultMakers();
  const members = new MemberSchemas();
  const texts = new Set<unknown>();
  authoredTexts.set(source, texts);
  const options = {
    ...more,
    unrepresentable: 'any',
    override({zodSchema, jsonSchema}: {zodSchema: ZodSchema; jsonSchema: JsonObject}) {
      const {def} = zodSchema._zod;
      Object.assign(jsonSchema, {...nativeKeywords(zodSchema, members), ...jsonSchema});
      if (def.type === 'literal' && def.values?.every((value) => typeof value === 'bigint'))
        Object.assign(jsonSchema, BIGINT_SCHEMA, {const: undefined, enum: toPlainJson(def.values)});
      jsonSchema.examples &&= toPlainJson(jsonSchema.examples);
      const initial = def.defaultValue;
      const hasDefault =
        typeof initial === 'bigint' ? jsonSchema.type === 'integer' : 'default' in jsonSchema;
      if (initial !== undefined && hasDefault) {
        jsonSchema.default = toPlainJson(initial);
        // Reading `defaultValue` calls the author's function, where there is one.
        makers.mark(jsonSchema, {sample: jsonSchema.default, make: () => toPlainJson(def.defaultValue)});
      }
      for (const {_zod} of [zodSchema, ...(def.checks ?? [])]) {
        // The function for a fixed text takes no issue.
        if (_zod.def.error?.length === 0) texts.add(messageOf(_zod.def));
        if (_zod.def.check === 'min_length' && _zod.def.minimum === 1 && !def.error)
          setRequiredMessage(jsonSchema, messageOf(_zod.def, {...EMPTY_TEXT}));
      }
    },
  };
  const json = libraryJsonSchema(source, options);
  const documents: JsonObject = {};
  // The loop also visits the members that it finds on its way. With an id, each one's references start at its own root.
  for (const [member, name] of members.names)
    documents[name] = {...libraryJsonSchema(member, options), $id: name};
  return makers.tieTo(members.names.size > 0 ? {...json, [MEMBERS_KEYWORD]: documents} : json);
}

function isZodsOwn(issue: ZodIssue, input: unknown): boolean {
  // The locale that the app has given zod, or else English.
  const localeError = own(own(globalThis, '__zod_globalConfig'), 'localeError');
  return (
    ENGLISH.test(issue.message) ||
    (typeof localeError === 'function' &&
      (localeError as (issue: object) => unknown)({...issue, input}) === issue.message)
  );
}

function ruleOf({code, origin = '', minimum, maximum, divisor, inclusive}: ZodIssue): IssueReading {
  if (code === 'custom' || origin === 'file') return {keyword: 'refine'};
  if (code === 'invalid_format') return {keyword: 'pattern'};
  if (code === 'not_multiple_of') return {keyword: 'multipleOf', limit: divisor};
  if (code !== 'too_small' && code !== 'too_big') return {};
  const isCounted = ['array', 'set', 'map'].includes(origin);
  const measure = origin === 'string' ? 'text' : isCounted ? 'items' : 'value';
  const limit = minimum ?? maximum;
  return {
    keyword: boundKeyword(code === 'too_small' ? 'min' : 'max', measure, inclusive === false),
    limit: origin === 'date' ? new Date(limit as number) : limit,
  };
}

export const zod: Vendor = {
  toJsonSchema,
  // zod looks each schema up in the registry that it is given.
  withoutMetadata: (source) => toJsonSchema(source, {metadata: new WeakMap()}),
  readIssue(issue: ZodIssue, source, input) {
    // What is wrong with a record's key is one level down.
    const inner = issue.issues?.[0] ?? issue;
    const isAuthored = !!authoredTexts.get(source as object)?.has(inner.message) || !isZodsOwn(inner, input);
    return {...ruleOf(issue), isAuthored, message: inner.message};
  },
};
