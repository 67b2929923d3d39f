import {noChange} from 'lit';
import {Directive, directive, type ElementPart} from 'lit/directive.js';
import type {JsonObject} from '../../src/values/json.js';

/** Attributes that only describe a control. A list of the harmless, since new harmful ones keep arriving. */
export const ALLOWED =
  /^((aria|data)-[\w.-]+|class|title|placeholder|auto(complete|capitalize|correct|focus)|inputmode|enterkeyhint|spellcheck|translate|dir|lang|rows|cols|wrap|size|(min|max)length|min|max|step|list|readonly|disabled|tabindex|passwordrules)$/i;
/** Those that are on by being there. The others spell `true` and `false` out. */
const FLAGS = /^(autofocus|readonly|disabled)$/i;

/** The attributes that a schema may set: no handlers, URLs or styles. */
export function allowedAttributes(given: JsonObject | undefined): JsonObject | undefined {
  if (!given) return undefined;
  return Object.fromEntries(
    Object.entries(given).flatMap(([name, value]) => {
      if (ALLOWED.test(name))
        return [[name.toLowerCase(), typeof value === 'boolean' && !FLAGS.test(name) ? `${value}` : value]];
      console.warn(`editorfor: x-attributes cannot set "${name}".`);
      return [];
    }),
  );
}

/** `over` wins, but classes and descriptions add up. */
export function mergeAttributes<Base extends JsonObject | undefined>(
  base: Base,
  over: JsonObject | undefined,
): Base | JsonObject {
  if (!over || !base) return over ?? base;
  const merged = {...base, ...over};
  for (const name of ['class', 'aria-describedby'])
    if (base[name] && over[name]) merged[name] = [base[name], over[name]].join(' ');
  return merged;
}

class Attributes extends Directive {
  #previous: JsonObject = {};

  render(values: JsonObject): unknown {
    return values;
  }

  override update({element}: ElementPart, [values]: [JsonObject]): unknown {
    for (const name in this.#previous) if (!(name in values)) element.removeAttribute(name);
    for (const name in values) {
      const value = values[name] ?? false;
      if (value === (this.#previous[name] ?? false)) continue;
      // Through the CSSOM, which a strict Content Security Policy allows.
      if (name.startsWith('--')) (element as HTMLElement).style.setProperty(name, (value || '') as string);
      else if (value === false) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : (value as string));
    }
    this.#previous = values;
    return noChange;
  }
}

/** Sets an element's attributes from a record. `false` and `undefined` leave one out. */
export const attributes = directive(Attributes);
