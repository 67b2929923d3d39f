export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads own members only, so that `constructor` and `__proto__` are names like any other. */
export const own = (container: unknown, key: string | number): unknown =>
  typeof container === 'object' && container && Object.hasOwn(container, key)
    ? (container as JsonObject)[key]
    : undefined;

/** Equal by content. Key order does not count, and a member that is `undefined` is absent. */
export const equal = (a: unknown, b: unknown): boolean =>
  a === b ||
  (Array.isArray(a)
    ? Array.isArray(b) && a.length === b.length && a.every((item, index) => equal(item, b[index]))
    : isObject(a) && isObject(b)
      ? a instanceof Date
        ? +a === +b
        : Object.keys(a).every((key) => equal(a[key], own(b, key))) &&
          Object.keys(b).every((key) => b[key] === undefined || own(a, key) !== undefined)
      : Object.is(a, b));
