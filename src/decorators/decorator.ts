import {TO_SCHEMA} from '../primitives/object-kinds.js';
import {schemaForElements} from './class-schema.js';
import {declare, ownMetadata, type Declaration} from './declarations.js';

/** Goes on a class or a property, as a standard decorator or under `experimentalDecorators`. */
export interface ModelDecorator {
  (value: unknown, context: DecoratorContext): void;
  (target: object, property?: string | symbol, descriptor?: PropertyDescriptor): void;
}

function throwNotPublic(name: string | symbol | undefined): never {
  throw new TypeError(`Only a public instance property is part of a model, and ${String(name)} is not one.`);
}

function standardPlace(context: DecoratorContext) {
  const {metadata, kind, name} = context;
  if (!metadata)
    throw new TypeError('Standard decorators need TypeScript 5.2 or another compiler with metadata.');
  if (kind === 'class') return {metadata, property: undefined};
  if (context.static || context.private || kind === 'method' || typeof name !== 'string')
    throwNotPublic(name);
  return {metadata, property: name};
}

function experimentalPlace(target: object, property?: string | symbol, descriptor?: PropertyDescriptor) {
  if (property === undefined) return {metadata: ownMetadata(target), property};
  if (typeof target === 'function' || typeof property !== 'string' || descriptor?.value)
    throwNotPublic(property);
  return {metadata: ownMetadata(target.constructor), property};
}

export const decorator =
  (declaration: Declaration): ModelDecorator =>
  (target: unknown, context?: DecoratorContext | string | symbol, descriptor?: PropertyDescriptor) => {
    const {metadata, property} =
      typeof context === 'object'
        ? standardPlace(context)
        : experimentalPlace(target as object, context, descriptor);
    declare(metadata, property, declaration);
    metadata[TO_SCHEMA] = schemaForElements;
  };

/** One decorator that applies several: the way to make your own. */
export const combine =
  (...decorators: ModelDecorator[]): ModelDecorator =>
  (...values: unknown[]) => {
    for (const apply of decorators) Reflect.apply(apply, undefined, values);
  };
