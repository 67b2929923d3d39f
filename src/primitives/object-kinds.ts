/** Under this key, an enum type or a class keeps the function that gives its JSON Schema. */
export const TO_SCHEMA = Symbol.for('editorfor.schema');

type Symbols = Partial<Record<symbol, unknown>>;

/** The function that gives the JSON Schema of an enum type or a decorated class. */
export function schemaMakerOf(source: unknown): ((source: unknown) => unknown) | undefined {
  const owner = Object(source) as Symbols;
  const metadata = owner[(Symbol.metadata as symbol | undefined) ?? Symbol.for('Symbol.metadata')];
  const make = owner[TO_SCHEMA] ?? (metadata as Symbols | undefined)?.[TO_SCHEMA];
  return typeof make === 'function' ? (make as (source: unknown) => unknown) : undefined;
}

/** Unlike `instanceof`, this knows an object from another frame. */
const hasTag = (value: unknown, tag: string) =>
  typeof value === 'object' && Object.prototype.toString.call(value) === `[object ${tag}]`;

export const isDate = (value: unknown): value is Date => hasTag(value, 'Date');
export const isSet = (value: unknown): value is Set<unknown> => hasTag(value, 'Set');
export const isMap = (value: unknown): value is Map<unknown, unknown> => hasTag(value, 'Map');
export const isBlob = (value: unknown): value is Blob => hasTag(value, 'File') || hasTag(value, 'Blob');

/** What a function gets when it is used as a handler: a DOM event, or React's stand-in for one. */
export const isEvent = (value: unknown): boolean =>
  typeof (value as {preventDefault?: unknown} | null | undefined)?.preventDefault === 'function';

/** An object literal, from any frame, or a framework's proxy of one. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * An object whose properties are all there is to it: a plain one, or an instance of a decorated class.
 * Any other, such as a `File`, may hold what its properties do not show.
 */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isPlainObject(value) || (typeof value === 'object' && !!schemaMakerOf(value?.constructor));
