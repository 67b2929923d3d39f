// A library's default may be a function. Its JSON Schema holds one result, and each new value needs its own.
import {equal, isObject, type JsonObject} from '../../primitives/json.js';
import type {Field} from '../field.js';

interface DefaultMaker {
  /** The result that the JSON Schema holds. */
  sample: unknown;
  /** Gives another, in its JSON form. */
  make(): unknown;
}

/** Libraries copy a schema's keywords as they convert it, so this one tells where a default has ended up. */
const MARK = '~maker';

const makersBySchema = new WeakMap<object, DefaultMaker>();

/** Calls `visit` for each object in a document that has a `default`. */
export function forEachDefault(
  json: unknown,
  visit: (schema: JsonObject, path: string[]) => void,
  path: string[] = [],
): void {
  if (typeof json !== 'object' || !json) return;
  if (isObject(json) && ('default' in json || MARK in json)) visit(json, path);
  for (const [key, member] of Object.entries(json)) forEachDefault(member, visit, [...path, key]);
}

/** The functions behind the defaults of one conversion. */
export class DefaultMakers {
  readonly #makers: DefaultMaker[] = [];

  mark(schema: JsonObject, maker: DefaultMaker): void {
    schema[MARK] = this.#makers.length;
    this.#makers.push(maker);
  }

  /** Takes the marks out of the finished document, and ties each function to the schema that had its mark. */
  tieTo(document: JsonObject): JsonObject {
    if (!this.#makers.length) return document;
    forEachDefault(document, (schema) => {
      const maker = this.#makers[schema[MARK] as number];
      if (maker) makersBySchema.set(schema, maker);
      Reflect.deleteProperty(schema, MARK);
    });
    return document;
  }
}

/** A field's default for one new value. One that an overlay or a provider has put in a function's place stays. */
export function newDefaultOf(field: Field): unknown {
  const maker = field.lineage
    .map(({source}) => makersBySchema.get(source as object))
    .findLast((other) => other && equal(other.sample, field.default));
  return maker ? maker.make() : field.default;
}

/** A converted schema without the results of its function defaults, which differ from one conversion to the next. */
export function withoutMadeDefaults(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(withoutMadeDefaults);
  if (!isObject(json)) return json;
  const entries = Object.entries(json).filter(([key]) => key !== 'default' || !makersBySchema.has(json));
  return Object.fromEntries(entries.map(([key, member]) => [key, withoutMadeDefaults(member)]));
}
