import type {JsonObject} from '../../primitives/json.js';

/** An issue as a library reports it, with whatever else that library puts on it. */
export interface RawIssue {
  message: string;
  path?: readonly unknown[];
}

export interface StandardResult {
  value?: unknown;
  issues?: readonly RawIssue[];
}

/** The parts of the Standard Schema and Standard JSON Schema interfaces that are used here. */
export interface Standard {
  vendor?: string;
  validate?(value: unknown): StandardResult | Promise<StandardResult>;
  jsonSchema?: {input(options: object): JsonObject};
}

/** A Standard Schema, from which a form takes the type of its value, and the type that a valid value is turned into. */
export interface TypedSchema<Value, Output = unknown> {
  '~standard': {types?: {input: Value; output: Output} | undefined};
}

/** The type of value that a Standard Schema takes, which is what an editor holds. `unknown` for any other schema. */
export type InputOf<Schema> = Schema extends {'~standard': {types?: {input: infer Input} | undefined}}
  ? Input
  : unknown;

/** The type of value that a Standard Schema gives, after its transforms and defaults. */
export type OutputOf<Schema> = Schema extends {'~standard': {types?: {output: infer Output} | undefined}}
  ? Output
  : unknown;

export const standardOf = (source: unknown): Standard | undefined =>
  (Object(source) as {'~standard'?: Standard})['~standard'];

/** Asks the library itself for a schema's JSON Schema. */
export const libraryJsonSchema = (source: unknown, libraryOptions?: object): JsonObject =>
  standardOf(source)?.jsonSchema?.input({target: 'draft-2020-12', libraryOptions}) ?? {};

/** What an issue means, as far as its library tells. */
export interface IssueReading {
  /**
   * The JSON Schema keyword that says the same, or `refine` for a rule that JSON Schema cannot hold. Nothing
   * when the value has the wrong type or shape, which many keywords may say.
   */
  keyword?: string;
  limit?: unknown;
  /** Whether the schema's author wrote the message, or the library. Nothing when that is not known. */
  isAuthored?: boolean;
  /** The message, where it is not the issue's own. */
  message?: string;
}

/** What has to be known of a library beyond the standard interfaces. */
export interface Vendor {
  /** The JSON Schema of all that a schema takes, with what JSON has no type for. */
  toJsonSchema(source: object): JsonObject;
  /** The same, less what authors have put in metadata, which the library passes on and does not check. */
  withoutMetadata?(source: object): JsonObject;
  readIssue(issue: never, source: unknown, input: unknown): IssueReading;
}
