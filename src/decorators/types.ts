import type {JsonObject} from '../primitives/json.js';
import {TO_SCHEMA} from '../primitives/object-kinds.js';
import {defineEnum} from '../schema/enums/define-enum.js';
import type {Field} from '../schema/field.js';
import {merge, type Declaration, type ModelClass, type TypeReference} from './declarations.js';
import {decorator, type ModelDecorator} from './decorator.js';

/** A JSON type, or a format. Any other text is a format too, for a converter or template of your own. */
export type DataType =
  | 'string'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'currency'
  | 'decimal'
  | 'percent'
  | 'date'
  | 'time'
  | 'date-time'
  | 'multiline'
  | 'password'
  | 'html'
  | 'email'
  | 'uri'
  | 'tel'
  | 'color'
  | (string & Record<never, never>);

function typeDeclaration(name: DataType): Declaration {
  if (['string', 'number', 'integer', 'boolean'].includes(name)) return {keywords: {type: name}};
  if (['currency', 'decimal', 'percent'].includes(name)) return {keywords: {format: name}, hint: 'number'};
  return {keywords: {format: name}};
}

function enumDeclaration(source: object): Declaration {
  const type = TO_SCHEMA in source ? source : defineEnum(source);
  return {typeReference: {kind: 'enum', type} as TypeReference};
}

function classDeclaration(get: () => ModelClass): Declaration {
  // An arrow function has no prototype, and a class has.
  if (get.prototype) throw new TypeError(`Write () => ${get.name}, so that classes can refer to each other.`);
  return {typeReference: {kind: 'class', get}};
}

/** What a property holds: .NET's `[DataType]`. */
export const dataType = (name: DataType): ModelDecorator => decorator(typeDeclaration(name));

/** Money, in an ISO 4217 currency or in the one that a sibling property names. */
export const currency = (code: NonNullable<Field['currency']>): ModelDecorator =>
  decorator(merge(typeDeclaration('currency'), {keywords: {'x-currency': code}}));

/** An enum type, or anything that `defineEnum` takes. */
export const enumType = (source: object): ModelDecorator => decorator(enumDeclaration(source));

/** Another decorated class. */
export const nested = (get: () => ModelClass): ModelDecorator => decorator(classDeclaration(get));

/** A list of a data type, of a class (`() => Line`) or of an enum. `itemKeywords` apply to each item. */
export function list(
  item: DataType | (() => ModelClass) | object,
  itemKeywords: JsonObject = {},
): ModelDecorator {
  const declaration =
    typeof item === 'string'
      ? typeDeclaration(item)
      : typeof item === 'function'
        ? classDeclaration(item as () => ModelClass)
        : enumDeclaration(item);
  return decorator({typeReference: {kind: 'list', item: merge(declaration, {keywords: itemKeywords})}});
}
