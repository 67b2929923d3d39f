import {isObject, own, type JsonObject} from '../../primitives/json.js';

/**
 * Keywords to merge into a schema that you cannot edit, by type name (`Role`), by member
 * (`Person.birthDate`, `Role.Admin`) or by data pointer, where `*` stands for any item or key.
 */
export type Overlay = Readonly<Record<string, Readonly<JsonObject>>>;

const merge = (base: unknown, over: unknown): unknown =>
  isObject(base) && isObject(over)
    ? {
        ...base,
        ...Object.fromEntries(Object.keys(over).map((key) => [key, merge(own(base, key), over[key])])),
      }
    : over;

export function mergeKeywords(raw: JsonObject, keywords: unknown): JsonObject {
  if (!isObject(keywords)) return raw;
  // Drafts up to 7 ignore what stands beside a reference.
  const {$ref, ...rest} = raw;
  return merge($ref && !raw.allOf ? {...rest, allOf: [{$ref}]} : raw, keywords) as JsonObject;
}

/** The prefixes under which the overlay names members of a value. */
export const scopesWithin = (overlay: Overlay, targets: readonly string[], typeName?: string): string[] =>
  targets
    .map((target) => target + (target === typeName ? '.' : '/'))
    .filter((scope) => Object.keys(overlay).some((key) => key.startsWith(scope)));
