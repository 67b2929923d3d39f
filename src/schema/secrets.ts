import {getOrInsert} from '../primitives/get-or-insert.js';
import {isObject, own} from '../primitives/json.js';
import {jsonFormOf} from '../primitives/json-form.js';
import {isMap, isSet} from '../primitives/object-kinds.js';
import {branchSchemas, conditionalSchemas, subtypeSchemas} from './unions/alternatives.js';
import type {Field} from './field.js';
import {marksSecret} from './marks-secret.js';
import {readField} from './read-field.js';
import {SchemaError} from './schema-error.js';
import type {SchemaNode} from './documents/schema-node.js';
import {
  entryField,
  isClosed,
  itemField,
  propertiesOf,
  propertyField,
  takesEntries,
  tupleLength,
} from './structure.js';

/** Stands for any secret, so that not even its length is given away. */
export const MASK = '••••••••';

/** The types that a discriminator may name, unless the field is one of them already. */
function subtypesIn(field: Field, part: SchemaNode): SchemaNode[] {
  try {
    const types = subtypeSchemas(part);
    const isSettled = types.some(
      (type) => type.source !== part.source && field.parts.some(({source}) => source === type.source),
    );
    return isSettled ? [] : types;
  } catch (error) {
    // A mapping that leads nowhere describes nothing. It is reported where its field is shown.
    if (error instanceof SchemaError) return [];
    throw error;
  }
}

/** The schemas that apply to a field for some values only. */
const alternativesOf = (field: Field): SchemaNode[] =>
  field.parts.flatMap((part) => [
    ...branchSchemas(part),
    ...(part.raw.if ? [part.child('if')] : []),
    ...conditionalSchemas(part),
    ...subtypesIn(field, part),
  ]);

/** A field, and each of its branches and conditions as a field, at any depth. */
function variantsOf(field: Field): Field[] {
  const {name, required, ownerTypes} = field;
  const variants = [field];
  const seen = new Set<unknown>();
  for (const variant of variants) {
    for (const node of alternativesOf(variant)) {
      if (!seen.has(node.source)) variants.push(readField([node], {name, required, ownerTypes}));
      seen.add(node.source);
    }
  }
  return variants;
}

function memberFields(field: Field, key: string | number): Field[] {
  if (typeof key === 'number') {
    const contained = field.parts.flatMap((part) => (part.raw.contains ? part.child('contains') : []));
    return [itemField(field, key), ...contained.map((node) => readField([node]))];
  }
  const described = propertyField(field, key);
  if (described) return [described];
  return takesEntries(field) || isClosed(field) ? [entryField(field, key)] : [];
}

const hasOtherTag = (value: unknown, branch: Field) =>
  propertiesOf(branch).some(
    ({name, const: tag}) => typeof tag === 'string' && (own(value, name) ?? tag) !== tag,
  );

/**
 * What a schema keeps secret at one place in the data. A value is secret if any branch or condition says so, whether
 * or not it holds now, unless the value has another tag than that branch.
 */
export class Secrets {
  /** The value here is secret, with all that it holds. */
  readonly isSecret: boolean;
  readonly #variants: readonly Field[];
  readonly #tupleLength: number;
  readonly #members = new Map<string | number, Secrets>();

  readonly #narrowed = new Map<string, Secrets>();
  /** The variants that apply whatever the value. */
  readonly #fields: readonly Field[];

  constructor(fields: readonly Field[], variants = [...new Set([...new Set(fields)].flatMap(variantsOf))]) {
    this.#fields = fields;
    this.#variants = variants;
    this.isSecret = this.#variants.some(marksSecret);
    this.#tupleLength = this.#variants.reduce((longest, field) => Math.max(longest, tupleLength(field)), 0);
  }

  /** The same without the branches that a value's tags rule out. */
  given(value: unknown): Secrets {
    if (this.isSecret || !isObject(value)) return this;
    const fits = this.#variants.map(
      (variant) => this.#fields.includes(variant) || !hasOtherTag(value, variant),
    );
    if (!fits.includes(false)) return this;
    const variants = this.#variants.filter((_, index) => fits[index]);
    return getOrInsert(this.#narrowed, fits.join(), () => new Secrets(this.#fields, variants));
  }

  /** The same for a property, or for a list's item. */
  member(key: string | number): Secrets {
    if (this.isSecret || !this.#variants.length) return this;
    const place = typeof key === 'number' ? Math.min(key, this.#tupleLength) : key;
    return getOrInsert(
      this.#members,
      place,
      () => new Secrets(this.#variants.flatMap((field) => memberFields(field, place))),
    );
  }

  /** `value` with each secret replaced by what `standIn` gives. What holds none is not copied. */
  replace(value: unknown, standIn: (secret: unknown) => unknown): unknown {
    if (this.isSecret) return value === undefined ? value : standIn(value);
    if (!this.#variants.length) return value;
    if (isSet(value) || isMap(value)) {
      const plain = jsonFormOf(value);
      const replaced = this.replace(plain, standIn);
      return replaced === plain ? value : replaced;
    }
    if (Array.isArray(value)) {
      const items = value.map((item, index) => this.member(index).replace(item, standIn));
      return items.every((item, index) => Object.is(item, value[index])) ? value : items;
    }
    if (!isObject(value)) return value;
    const replaced: [string, unknown][] = [];
    const secrets = this.given(value);
    for (const key of Object.keys(value)) {
      const member = secrets.member(key).replace(value[key], standIn);
      if (!Object.is(member, value[key])) replaced.push([key, member]);
    }
    return replaced.length ? {...value, ...Object.fromEntries(replaced)} : value;
  }

  /** `value` as it may be shown. That a secret is empty is no secret. */
  mask(value: unknown): unknown {
    return this.replace(value, (secret) => (secret === null || secret === '' ? secret : MASK));
  }
}

const known = new WeakMap<Field, Secrets>();

/** What is secret in a value that `field` describes, at `path` within it. */
export function secretsOf(field: Field, path: readonly (string | number)[] = [], value?: unknown): Secrets {
  let secrets = getOrInsert(known, field, () => new Secrets([field]));
  for (const key of path) {
    secrets = secrets.given(value).member(key);
    value = own(value, key);
  }
  return secrets;
}
