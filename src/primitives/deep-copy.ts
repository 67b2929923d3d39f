import {isMap, isPlainObject, isSet} from './object-kinds.js';

function emptyLike(item: unknown): object | undefined {
  if (Array.isArray(item)) return [];
  if (isPlainObject(item)) return Object.create(Object.getPrototypeOf(item) as object | null) as object;
  if (isSet(item)) return new Set();
  return isMap(item) ? new Map() : undefined;
}

/** A deep copy of plain objects, arrays, sets and maps. A cycle stays a cycle, for the element to refuse in its own words. */
export function deepCopy(value: unknown): unknown {
  const copies = new Map<unknown, object>();
  function copyOf(item: unknown): unknown {
    const copy = copies.get(item) ?? emptyLike(item);
    if (copy) copies.set(item, copy);
    return copy ?? item;
  }
  const root = copyOf(value);
  // A map's loop also visits what is added during it, so no depth overflows the stack.
  for (const [source, copy] of copies) {
    if (isSet(source)) for (const member of source) (copy as Set<unknown>).add(copyOf(member));
    if (isMap(source))
      for (const [key, member] of source) (copy as Map<unknown, unknown>).set(key, copyOf(member));
    for (const [key, member] of Object.entries(source as object)) {
      // An assignment would take the key `__proto__` for the prototype.
      Object.defineProperty(copy, key, {
        value: copyOf(member),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }
  return root;
}
