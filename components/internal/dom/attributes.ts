import type {JsonObject} from '../../../src/primitives/json.js';

/** `over` wins, but classes and descriptions add up. */
export function mergeAttributes<Base extends JsonObject | undefined>(
  base: Base,
  over: JsonObject | undefined,
): Base | JsonObject {
  if (!over || !base) return over ?? base;
  const merged = {...base, ...over};
  for (const name of ['class', 'aria-describedby'])
    if (base[name] && over[name]) merged[name] = `${base[name] as string} ${over[name] as string}`;
  return merged;
}

/** Changes an element's attributes from one record to the next. `false` and `undefined` leave one out. */
export function setAttributes(element: Element, values: JsonObject, previous?: JsonObject): void {
  for (const name in previous) if (!(name in values)) element.removeAttribute(name);
  for (const name in values) {
    const value = values[name] ?? false;
    if (value === (previous?.[name] ?? false)) continue;
    // A custom property is set through the CSSOM, which a strict Content Security Policy allows.
    if (name.startsWith('-')) (element as HTMLElement).style.setProperty(name, (value || '') as string);
    else if (value === false) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? '' : (value as string));
  }
}
