import type {EnumDefinition} from '../../enums/enum-type.js';
import {toMemberInit, type MemberInit} from '../../enums/member.js';
import {isObject} from '../../primitives/json.js';
import {TO_SCHEMA} from '../../primitives/object-kinds.js';
import {openSchema, type OpenOptions} from '../documents/open-schema.js';
import {readEnumDefinition} from './enum-spellings.js';
import {partsOf} from '../parts.js';

const isSchema = (source: object): boolean =>
  TO_SCHEMA in source ||
  '~standard' in source ||
  Object.entries(source).some(
    ([key, value]) =>
      (['enum', 'oneOf', 'anyOf', 'allOf'].includes(key) && Array.isArray(value)) ||
      ['$ref', '$schema', 'x-ms-enum'].includes(key),
  );

/** The constants of a TypeScript enum, an object, or a class and the classes that it extends. */
function constantsOf(source: object): MemberInit[] {
  const constants = new Map<string, unknown>();
  const collect = (holder: object) => {
    if (typeof holder === 'function') collect(Object.getPrototypeOf(holder) as object);
    for (const [name, value] of Object.entries(holder)) constants.set(name, value);
  };
  collect(source);
  return [...constants].flatMap(([name, value]) => {
    // A numeric enum also maps each number back to its name.
    const forward = typeof value === 'string' && constants.get(value);
    const isReverse = typeof forward === 'number' && `${forward}` === name;
    return isReverse || value === undefined || typeof value === 'function'
      ? []
      : {name, ...toMemberInit(value)};
  });
}

/** The members that any source of `defineEnum` declares. */
export function readSource(source: unknown, where: OpenOptions): EnumDefinition {
  if (Array.isArray(source)) return {members: source.map(toMemberInit)};
  if (!isObject(source) && typeof source !== 'function') {
    throw new TypeError('defineEnum takes an enum, an object or class of constants, an array or a schema.');
  }
  if (where.ref === undefined && !isSchema(source)) return {members: constantsOf(source)};
  const definition = readEnumDefinition(partsOf([openSchema(source, where)]));
  if (!definition) {
    throw new TypeError(
      'The schema describes no enum: it needs "enum", or a "oneOf" or "anyOf" of constants.',
    );
  }
  return definition;
}
