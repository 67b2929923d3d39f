import {NUMBER_LIMITS} from '../primitives/number-limits.js';
import type {Field} from './field.js';

/** The properties of a field that are rules too. Each has the name of its keyword. */
const RULES = [
  'required',
  'const',
  'format',
  'pattern',
  ...NUMBER_LIMITS,
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
] as const;

type Rule = (typeof RULES)[number];

/** Whether a value asks for anything. A limit of 0 does, and so does a `const` of `false` or `null`. */
function isSet(field: Field, rule: Rule): boolean {
  const value = field[rule];
  if (rule === 'const') return value !== undefined;
  return typeof value === 'number' ? Number.isFinite(value) : !!value;
}

/** Records how providers changed a field's rules, since the checker reads only the schema. */
export function withProvidedRules(declared: Field, provided: Field): Field {
  const changed = RULES.filter((rule) => provided[rule] !== declared[rule]);
  if (!changed.length) return provided;
  const added = changed.filter((rule) => isSet(provided, rule));
  const keywords = Object.fromEntries(added.map((rule) => [rule, provided[rule]]));
  return {
    ...provided,
    // As a keyword, `required` is about an object's members. The field's own is checked by who holds the field.
    providedRules: added.length ? declared.parts[0]?.implied({...keywords, required: []}) : undefined,
    waivedRules: changed.filter((rule) => isSet(declared, rule)),
  };
}

/** Whether a provider has replaced or removed the schema's own keyword on a field. */
export const isWaived = (field: Field | undefined, keyword: string): boolean =>
  !!field?.waivedRules?.includes(keyword);
