export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'object' | 'array' | 'null';

/** The narrowest JSON type of a value. A `bigint` is an integer. */
export function typeOf(value: unknown): JsonType | 'undefined' {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer';
  return typeof value as JsonType | 'undefined';
}

export const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
