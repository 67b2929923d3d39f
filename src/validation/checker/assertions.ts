import {compareDecimals, toDecimal, type Numeric} from '../../primitives/decimal.js';
import {stringifyExactly} from '../../primitives/exact-json.js';
import {isDateKind} from '../../primitives/iso-date.js';
import {listOf, typeOf} from '../../primitives/json-type.js';
import {equal, isObject} from '../../primitives/json.js';
import {keyOf} from '../../primitives/key-of.js';
import {MEETS_LIMIT, NUMBER_LIMITS, type NumberLimit} from '../../primitives/number-limits.js';
import {hasOwnDateSpelling} from '../../schema/date-spellings.js';
import type {SchemaNode} from '../../schema/documents/schema-node.js';
import type {Field} from '../../schema/field.js';
import {exactLimitsOf} from '../../schema/keywords.js';
import {hasOnlyType, isDecimalPattern} from '../../schema/number-shapes.js';
import {branchesOf, numberAndSpelling} from '../../schema/parts.js';
import {readField} from '../../schema/read-field.js';
import {SchemaError} from '../../schema/schema-error.js';
import {fitsFormat, lengthOf, patternOf} from './formats.js';
import {likelyMembers} from './listed-values.js';
import {assertNumberSize, checkDecimalDigits, checkNumberFormat} from './number-formats.js';
import {inAllowedType} from '../stored-type.js';
import type {Keywords, Visit} from './visit.js';

/** The names of an object's members. One that is `undefined` is absent. */
export const keysOf = (value: unknown): string[] =>
  isObject(value) ? Object.keys(value).filter((key) => value[key] !== undefined) : [];

function numeric(limit: unknown): unknown {
  if (!toDecimal(limit)) throw new SchemaError(`${stringifyExactly(limit)} is not a number`);
  return limit;
}

/** Draft 4 and OpenAPI 3.0 write `minimum: 0, exclusiveMinimum: true`. */
const EXCLUSIVE: Partial<Record<NumberLimit, NumberLimit>> = {
  minimum: 'exclusiveMinimum',
  maximum: 'exclusiveMaximum',
};

/** The number in "a number or any text". Older versions of pydantic write a `Decimal` so, and its text has the number's limits. */
function numberBesideText(node: SchemaNode): Field | undefined {
  const branches = branchesOf(node, 'anyOf');
  const number = branches.find(({raw}) => raw.type === 'number');
  const hasText = branches.some(({raw}) => raw.type === 'string' && hasOnlyType(raw));
  return number && hasText && branches.length === 2 ? readField([number]) : undefined;
}

/** A number and its string make a union of a few branches, so a large enum is not searched for them at each value. */
const mayBeNumberUnion = ({raw}: SchemaNode) => Array.isArray(raw.anyOf) && raw.anyOf.length <= 8;

/** Checks the numeric limits of a subschema, also on a number that travels as a string. */
export function checkNumber(visit: Visit): void {
  const {value, node} = visit;
  const decimal = toDecimal(value);
  const isUnion = mayBeNumberUnion(node);
  const spelling = isUnion ? numberAndSpelling(node, 'anyOf')?.[1] : undefined;
  if (spelling && decimal) checkDecimalDigits(visit, spelling.raw.pattern);
  // pydantic's string branch lets other text through, which pydantic itself rejects.
  else if (spelling && typeof value === 'string' && !(spelling.raw.format ?? node.raw.format))
    visit.fail('type', {allowed: ['number']});
  if (!decimal) return;
  let limits = node.raw;
  if (typeof value === 'string') {
    // pydantic puts the limits on the number branch alone; the field gathers them.
    const field = readField([node]);
    const isNumeric =
      ['number', 'integer'].includes(field.kind) && (field.types.includes('string') || !field.types.length);
    const limited = isNumeric || field.currency ? field : isUnion && numberBesideText(node);
    if (!limited) return;
    limits = {...exactLimitsOf(limited)};
  }
  assertNumberSize(decimal);
  for (const name of NUMBER_LIMITS) {
    const limit = limits[name] as Numeric | boolean | null | undefined;
    if (limit === undefined || limit === null || typeof limit === 'boolean') continue;
    const exclusive = EXCLUSIVE[name];
    const keyword = exclusive && limits[exclusive] === true ? exclusive : name;
    // An issue can be sent as JSON, which has no `bigint`.
    if (!MEETS_LIMIT[keyword](value, numeric(limit)))
      visit.fail(keyword, {limit: typeof limit === 'bigint' ? `${limit}` : limit});
  }
}

/** A bound on a size. `sizeOf` gives `undefined` for a value that the keyword is not about. */
const sizeLimit =
  (sizeOf: (value: unknown) => number | undefined) => (visit: Visit, limit: unknown, keyword: string) => {
    const size = sizeOf(visit.value);
    if (size === undefined || limit === null) return;
    const bound = Number(limit);
    if (keyword.startsWith('min') ? size < bound : size > bound) visit.fail(keyword, {limit: bound});
  };

const textLimit = sizeLimit((value) => (typeof value === 'string' ? lengthOf(value) : undefined));
const itemLimit = sizeLimit((value) => (Array.isArray(value) ? value.length : undefined));
const propertyLimit = sizeLimit((value) => (isObject(value) ? keysOf(value).length : undefined));

function checkMember(visit: Visit, allowed: readonly unknown[], keyword: string) {
  const {value} = visit;
  const fits = (member: unknown) =>
    equal(member, value) ||
    (typeof value === 'bigint' && typeof member === 'number' && !compareDecimals(member, value));
  const likely = keyword === 'enum' ? likelyMembers(visit, allowed) : allowed;
  if (!likely.some(fits)) visit.fail(keyword, {allowed});
}

export function checkRequired(visit: Visit, names: unknown, keyword: string): void {
  if (!isObject(visit.value)) return;
  for (const property of listOf(names) as string[]) {
    if (!Object.hasOwn(visit.value, property) || visit.value[property] === undefined)
      visit.fail(keyword, {property}, property);
  }
}

/** The keywords that check one value, with no subschema. */
export const ASSERTIONS: Keywords = {
  type(visit, types) {
    const {value} = visit;
    const allowed = [types].flat();
    const type = typeOf(value);
    const fits =
      type === 'integer'
        ? allowed.includes(type) || allowed.includes('number')
        : allowed.includes(type) && (type !== 'number' || Number.isFinite(value));
    if (fits) return;
    const isConvertible = inAllowedType(value, allowed) !== undefined;
    const params = isConvertible ? {allowed, storedAs: type === 'integer' ? 'number' : type} : {allowed};
    visit.fail('type', params);
  },
  enum: (visit, members, keyword) => checkMember(visit, listOf(members), keyword),
  const: (visit, member, keyword) => checkMember(visit, [member], keyword),
  minimum: checkNumber,
  maximum: checkNumber,
  exclusiveMinimum: checkNumber,
  exclusiveMaximum: checkNumber,
  multipleOf: checkNumber,
  minLength: textLimit,
  maxLength: textLimit,
  minItems: itemLimit,
  maxItems: itemLimit,
  minProperties: propertyLimit,
  maxProperties: propertyLimit,
  pattern(visit, source) {
    const pattern = String(source);
    if (typeof visit.value !== 'string') return;
    if (isDecimalPattern(pattern)) checkDecimalDigits(visit, pattern);
    else if (!patternOf(pattern).test(visit.value)) visit.fail('pattern', {pattern});
  },
  format(visit, name) {
    const {value, node} = visit;
    const format = String(name);
    checkNumberFormat(visit, format);
    if (typeof value !== 'string' || fitsFormat(format, value)) return;
    // Beside a pattern that no ISO text fits, the format only says what the text is about.
    if (!isDateKind(format) || !hasOwnDateSpelling(readField([node]), format)) visit.fail('format', {format});
  },
  'x-currency'(visit) {
    const {value, node, issues} = visit;
    // An amount that travels as a string is a number too. A format says for itself what the string is.
    if (typeof value === 'string' && value && !toDecimal(value) && !node.raw.format && !issues.length)
      visit.fail('format', {format: 'currency'});
  },
  uniqueItems(visit, unique, keyword) {
    const items = listOf(visit.value);
    if (!unique) return;
    // Keys make this take linear time, and rows keep theirs from one keystroke to the next.
    const known = visit.scoped.itemKeys;
    const keys = new Map(items.map((item) => [item, known?.get(item) ?? keyOf(item)]));
    visit.scoped.itemKeys = keys;
    const seen = new Set<unknown>();
    items.forEach((item, index) => {
      if (seen.has(keys.get(item))) visit.fail(keyword, {}, index);
      seen.add(keys.get(item));
    });
  },
  required: checkRequired,
};
