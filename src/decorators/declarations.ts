import type {JsonType} from '../primitives/json-type.js';
import {isObject, type JsonObject} from '../primitives/json.js';

export type ModelClass = abstract new (...values: never) => object;

/** A value whose schema comes from elsewhere. */
export type TypeReference =
  | {kind: 'class'; get: () => ModelClass}
  | {kind: 'enum'; type: {name?: string; toJsonSchema(): JsonObject}}
  | {kind: 'list'; item: Declaration};

/** What decorators say about a class or one of its properties. */
export interface Declaration {
  keywords?: JsonObject;
  typeReference?: TypeReference;
  /** The type that a decorator suggests, where nothing names one. */
  hint?: JsonType;
  required?: boolean;
  /** Whether `''` will do for a required text. */
  allowEmpty?: boolean;
  nullable?: boolean;
  /** Of a text or of a list, whichever the property turns out to be. */
  length?: {min?: number; max?: number};
}

/** A class's own declarations, by property name. The class itself is under `undefined`. */
export type Declarations = Map<string | undefined, Declaration>;

// TypeScript gives standard decorators a metadata object only where this symbol exists.
(Symbol as {metadata?: symbol}).metadata ??= Symbol.for('Symbol.metadata');
const METADATA: symbol = Symbol.metadata;
// Registered, so that a class decorated by another copy of the package reads the same.
const DECLARATIONS = Symbol.for('editorfor.declarations');

type Holder = Record<symbol, unknown>;

const ownMember = (holder: object | undefined, key: symbol) =>
  holder && Object.hasOwn(holder, key) ? (holder as Holder)[key] : undefined;

/** The metadata object that standard decorators are given, made here for experimental ones. */
export function ownMetadata(modelClass: object): Holder {
  if (!ownMember(modelClass, METADATA)) {
    const value: unknown = Object.create(((modelClass as Holder)[METADATA] as object | undefined) ?? null);
    Object.defineProperty(modelClass, METADATA, {value, configurable: true, writable: true});
  }
  return (modelClass as Holder)[METADATA] as Holder;
}

/** An option that is left out must not undo what another decorator, or a base class, has said. */
export const defined = <Values extends object>(values: Values): Partial<Values> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Values>;

/** Keywords whose entries add up, where any other is replaced. */
const MAPS = ['x-meta', 'x-messages', 'x-attributes'];

export function merge(base: Declaration = {}, over: Declaration = {}): Declaration {
  const keywords = {...base.keywords, ...over.keywords};
  for (const name of MAPS) {
    const [under, above] = [base.keywords?.[name], over.keywords?.[name]];
    if (isObject(under) && isObject(above)) keywords[name] = {...under, ...above};
  }
  return {...base, ...over, keywords, length: {...base.length, ...over.length}};
}

export function declare(metadata: Holder, property: string | undefined, declaration: Declaration): void {
  if (!ownMember(metadata, DECLARATIONS)) metadata[DECLARATIONS] = new Map();
  const declarations = metadata[DECLARATIONS] as Declarations;
  declarations.set(property, merge(declarations.get(property), declaration));
}

export const ownDeclarations = (modelClass: object): Declarations | undefined =>
  ownMember(ownMember(modelClass, METADATA) as object | undefined, DECLARATIONS) as Declarations | undefined;

/** A class and those that it extends, the most basic first. */
export const classChainOf = (modelClass: unknown): ModelClass[] =>
  typeof modelClass === 'function' && modelClass !== Function.prototype
    ? [...classChainOf(Object.getPrototypeOf(modelClass)), modelClass as ModelClass]
    : [];

/** A class's declarations laid over those that it inherits. */
export function declarationsOf(modelClass: ModelClass): Declarations {
  const all: Declarations = new Map();
  for (const ancestor of classChainOf(modelClass)) {
    for (const [property, declaration] of ownDeclarations(ancestor) ?? []) {
      all.set(property, merge(all.get(property), declaration));
    }
  }
  return all;
}

/** The custom data that `meta` gave a class, or one of its properties, inherited data included. */
export function metaOf(modelClass: ModelClass, property?: string): JsonObject {
  const data = declarationsOf(modelClass).get(property)?.keywords?.['x-meta'];
  return isObject(data) ? {...data} : {};
}
