import {own, type JsonObject} from '../../../primitives/json.js';
import {DefaultMakers} from '../default-makers.js';
import {
  BIGINT_SCHEMA,
  boundKeyword,
  DATE_SCHEMA,
  instanceSchema,
  mapSchema,
  memberRef,
  MemberSchemas,
  MEMBERS_KEYWORD,
  toPlainJson,
  setSchema,
  setRequiredMessage,
} from '../native-schemas.js';
import {NATIVE} from '../native-type.js';
import {libraryJsonSchema, type IssueReading, type RawIssue, type Vendor} from '../standard.js';

interface ValibotSchema {
  type: string;
  key: ValibotSchema;
  value: ValibotSchema;
  class?: unknown;
  literal?: unknown;
  options?: unknown[];
  default?: unknown;
}

interface Action {
  type: string;
  requirement?: unknown;
  message?: unknown;
  metadata?: object;
}

interface ValibotIssue extends RawIssue, Pick<Action, 'type' | 'requirement'> {
  kind?: string;
  input?: unknown;
}

const ENGLISH = /^Invalid [^:]+: (Expected .* but r|R)eceived /s;

function nativeKeywords(schema: ValibotSchema, members: MemberSchemas): JsonObject {
  const constants = schema.type === 'literal' ? [schema.literal] : schema.options;
  if (constants?.length && constants.every((value) => typeof value === 'bigint'))
    return {...BIGINT_SCHEMA, enum: constants};
  switch (schema.type) {
    case 'date':
      return DATE_SCHEMA;
    case 'bigint':
      return BIGINT_SCHEMA;
    case 'set':
      return setSchema(members.refer(schema.value));
    case 'map':
      return mapSchema(
        schema.key.type === 'string' ? undefined : members.refer(schema.key),
        members.refer(schema.value),
      );
    default:
      return instanceSchema(schema.class);
  }
}

/** The rule of an action that sets a bound, such as `min_length` or `gt_value`. */
function boundOf({type, requirement: limit}: Action, isText: boolean): IssueReading | undefined {
  const [, side, measure] = /^(min|max|gt|lt)_(value|length|size|entries)$/.exec(type) ?? [];
  if (!side) return undefined;
  const counted = isText ? 'text' : 'items';
  const isExclusive = side === 'gt' || side === 'lt';
  return {
    keyword: boundKeyword(
      side === 'min' || side === 'gt' ? 'min' : 'max',
      measure === 'value' ? 'value' : counted,
      isExclusive,
    ),
    limit,
  };
}

function actionKeywords(action: Action, json: JsonObject): JsonObject {
  const {type, requirement} = action;
  if (type === 'non_empty' || (type === 'min_length' && requirement === 1))
    setRequiredMessage(json, action.message);
  // These are stricter than the formats that stand for them, and a picker writes what the pattern asks for.
  if (type.startsWith('iso_') && requirement instanceof RegExp) return {pattern: requirement.source};
  const bound = json[NATIVE] === 'bigint' || json[NATIVE] === 'Set' ? boundOf(action, false) : undefined;
  const limit = toPlainJson(bound?.limit);
  return bound?.keyword && typeof limit === 'number' ? {[bound.keyword]: limit} : {};
}

function toJsonSchema(source: object, hasMetadata = true): JsonObject {
  const makers = new DefaultMakers();
  const members = new MemberSchemas();
  const options = {
    errorMode: 'ignore',
    overrideSchema({valibotSchema, jsonSchema}: {valibotSchema: ValibotSchema; jsonSchema: JsonObject}) {
      const initial = valibotSchema.default;
      if (typeof initial === 'function') {
        const make = () => toPlainJson((initial as () => unknown)());
        makers.mark(jsonSchema, {sample: toPlainJson(jsonSchema.default), make});
      }
      return Object.assign(jsonSchema, nativeKeywords(valibotSchema, members));
    },
    overrideRef({valibotSchema}: {valibotSchema: ValibotSchema}) {
      const name = members.names.get(valibotSchema);
      return name && memberRef(name);
    },
    overrideAction({valibotAction, jsonSchema}: {valibotAction: Action; jsonSchema: JsonObject}) {
      if (!hasMetadata)
        for (const keyword in valibotAction.metadata) Reflect.deleteProperty(jsonSchema, keyword);
      return Object.assign(jsonSchema, actionKeywords(valibotAction, jsonSchema));
    },
  };
  // Only the root can be converted, so members go in as its definitions, until no more turn up.
  for (;;) {
    const known = Array.from(members.names, ([member, name]) => [name, member] as const);
    const json = libraryJsonSchema(source, {
      ...options,
      definitions: known.length > 0 ? Object.fromEntries(known) : undefined,
    });
    if (members.names.size > known.length) continue;
    const moved = Object.fromEntries(known.map(([name]) => [name, own(json.$defs, name)]));
    const others = Object.entries(json.$defs ?? {}).filter(([name]) => !(name in moved));
    // Defaults, examples and limits come as they were given.
    const document = toPlainJson({...json, $defs: Object.fromEntries(others), [MEMBERS_KEYWORD]: moved});
    return makers.tieTo(document as JsonObject);
  }
}

function ruleOf(issue: ValibotIssue): IssueReading {
  const {kind, type, requirement, input} = issue;
  if (type === 'custom' || type.includes('check') || kind === 'transformation') return {keyword: 'refine'};
  if (type === 'multiple_of') return {keyword: 'multipleOf', limit: requirement};
  if (type === 'non_empty')
    return boundOf({type: 'min_length', requirement: 1}, typeof input === 'string') ?? {};
  if (requirement instanceof RegExp || type === 'url') return {keyword: 'pattern'};
  return boundOf(issue, typeof input === 'string') ?? {};
}

export const valibot: Vendor = {
  toJsonSchema,
  withoutMetadata: (source) => toJsonSchema(source, false),
  readIssue: (issue: ValibotIssue) => ({...ruleOf(issue), isAuthored: !ENGLISH.test(issue.message)}),
};
