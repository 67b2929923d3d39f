import {typeOf} from '../primitives/json-type.js';
import {isObject, type JsonObject} from '../primitives/json.js';
import {TO_SCHEMA} from '../primitives/object-kinds.js';
import {toPointer} from '../primitives/path.js';
import {
  declarationsOf,
  defined,
  classChainOf,
  ownDeclarations,
  type Declaration,
  type ModelClass,
  type TypeReference,
} from './declarations.js';

type EnumSchema = (type: Extract<TypeReference, {kind: 'enum'}>['type']) => JsonObject;

// esbuild puts an underscore before the name of a class that refers to itself.
const nameOf = (modelClass: ModelClass) =>
  (ownDeclarations(modelClass)?.get(undefined)?.keywords?.['x-type-name'] as string | undefined) ??
  modelClass.name.replace(/^_/, '');

/** Reads a new instance's properties, since types are gone at run time and initial values still show them. */
function initialValuesOf(modelClass: ModelClass): (property: string) => unknown {
  let instance: JsonObject | undefined;
  return (property) => {
    try {
      instance ??= modelClass.length ? {} : (Reflect.construct(modelClass, []) as JsonObject);
      return instance[property];
    } catch {
      // A constructor or getter that needs more than it got here shows nothing.
      instance ??= {};
      return undefined;
    }
  };
}

function typeShownBy(value: unknown): JsonObject | undefined {
  if (value == null || typeof value === 'function') return undefined;
  if (value instanceof Date) return {type: 'string', format: 'date-time'};
  // `price = 0` must not rule out 0.5.
  return {type: typeof value === 'number' ? 'number' : typeOf(value)};
}

function build(root: ModelClass, enumSchema: EnumSchema): JsonObject {
  const definitions = new Map<string, JsonObject>();
  const references = new Map<unknown, string>([[root, '#']]);

  function reference(owner: unknown, name: string, describe: () => JsonObject): JsonObject {
    if (!references.has(owner)) {
      let key = name || 'Model';
      for (let count = 2; definitions.has(key); count++) key = `${name || 'Model'}${count}`;
      references.set(owner, `#/$defs/${encodeURIComponent(toPointer([key]).slice(1))}`);
      // The name is taken before the type is described, which may refer to itself.
      definitions.set(key, {});
      definitions.set(key, describe());
    }
    return {$ref: references.get(owner)};
  }

  function referencedSchema(typeReference: TypeReference): JsonObject {
    if (typeReference.kind === 'list')
      return {type: 'array', items: valueSchema(typeReference.item, () => undefined)};
    if (typeReference.kind === 'enum') {
      const {type} = typeReference;
      return type.name ? reference(type, type.name, () => enumSchema(type)) : enumSchema(type);
    }
    const modelClass = typeReference.get();
    return reference(modelClass, nameOf(modelClass), () => classSchema(modelClass));
  }

  function valueSchema(
    {keywords = {}, typeReference, hint, nullable, length, required, allowEmpty}: Declaration,
    initial: () => unknown,
  ): JsonObject {
    const isTyped = ['type', 'enum', 'const', '$ref', 'oneOf', 'anyOf', 'allOf'].some(
      (name) => name in keywords,
    );
    const base = typeReference
      ? referencedSchema(typeReference)
      : isTyped
        ? {}
        : (typeShownBy(initial()) ?? {type: hint ?? 'string'});
    const schema: JsonObject = {
      ...(nullable && !base.type && typeReference ? {anyOf: [base, {type: 'null'}]} : base),
      ...keywords,
    };
    const unit = schema.type === 'array' ? 'Items' : 'Length';
    Object.assign(schema, defined({[`min${unit}`]: length?.min, [`max${unit}`]: length?.max}));
    if (required && !allowEmpty && schema.type === 'string' && !schema.minLength) {
      schema.minLength = 1;
      const messages = schema['x-messages'];
      if (isObject(messages) && messages.required)
        schema['x-messages'] = {minLength: messages.required, ...messages};
    }
    if (nullable && typeof schema.type === 'string') schema.type = [schema.type, 'null'];
    if (nullable && Array.isArray(schema.enum))
      schema.enum = [...new Set([...(schema.enum as unknown[]), null])];
    return schema;
  }

  function classSchema(modelClass: ModelClass): JsonObject {
    const declarations = declarationsOf(modelClass);
    if (!declarations.size) {
      throw new TypeError(`${modelClass.name || 'This'} is not a class with editorfor decorators.`);
    }
    const initialValue = initialValuesOf(modelClass);
    const properties = [...declarations].filter(
      (entry): entry is [string, Declaration] => entry[0] !== undefined,
    );
    const required = properties.filter(([, declaration]) => declaration.required).map(([name]) => name);
    const bases = classChainOf(modelClass).slice(0, -1).reverse().map(nameOf).filter(Boolean);
    // A base's title and key name the base, not its subtypes.
    const inherited = {...declarations.get(undefined)?.keywords, title: undefined, 'x-i18n': undefined};
    return defined({
      ...inherited,
      'x-type-name': nameOf(modelClass) || undefined,
      type: 'object',
      // Inherited properties are written out, so that a subtype can loosen a rule. Only the bases' names
      // remain, for templates and catalog keys.
      allOf: bases.length ? bases.map((name) => ({'x-type-name': name})) : undefined,
      properties: Object.fromEntries(
        properties.map(([name, declaration]) => [name, valueSchema(declaration, () => initialValue(name))]),
      ),
      required: required.length ? required : undefined,
      ...ownDeclarations(modelClass)?.get(undefined)?.keywords,
    });
  }

  const schema = classSchema(root);
  return defined({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...schema,
    $defs: definitions.size ? Object.fromEntries(definitions) : undefined,
  });
}

/** A decorated class as plain JSON Schema (2020-12). */
export const toJsonSchema = (modelClass: ModelClass): JsonObject =>
  build(modelClass, (type) => type.toJsonSchema());

const schemas = new WeakMap<ModelClass, JsonObject>();

/** As `toJsonSchema`, but enums keep what JSON cannot hold: their text functions and big integers. */
export function schemaForElements(modelClass: ModelClass): JsonObject {
  const schema =
    schemas.get(modelClass) ??
    build(modelClass, (type) => (type as unknown as Record<symbol, () => JsonObject>)[TO_SCHEMA]?.() ?? {});
  schemas.set(modelClass, schema);
  return schema;
}
