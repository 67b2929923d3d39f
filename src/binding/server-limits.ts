// What a server binds as something else with its default settings. They may have been changed, so these only warn.
import {isObject} from '../primitives/json.js';
import type {Path} from '../primitives/path.js';

/** A part of a value, as a post names it. */
export interface PostedPart {
  path: Path;
  /** Nothing where it posts as one entry. */
  container: object | undefined;
  /** How many segments its name has, with those of the element's `name`. */
  segments: number;
}

/** Says what is wrong with a part, and the cure, if anything is. */
export type ServerLimit = (part: PostedPart) => string | false;

const USE_JSON = 'use post-as="json".';

const keyIn = (path: Path) => (typeof path.at(-1) === 'string' ? `${path.at(-1)}` : undefined);

export const QS_LIMITS: ServerLimit[] = [
  ({container}) =>
    Array.isArray(container) &&
    container.length > 20 &&
    `has ${container.length.toLocaleString('en')} items, and the default limit of qs is 20. ` +
      `A longer list is bound as an object. Raise arrayLimit, or ${USE_JSON}`,
  ({segments}) =>
    segments > 6 &&
    'nests over 5 levels deep, which is the default limit of qs. ' +
      `The rest of its name is bound as one key. Raise depth, or ${USE_JSON}`,
  // Express raises `arrayLimit`, so a large number is no safer than a small one.
  ({container, segments}) =>
    segments > 0 &&
    isObject(container) &&
    Object.keys(container).length > 0 &&
    Object.keys(container).every((key) => /^(0|[1-9]\d*)$/.test(key)) &&
    `has only numbers as keys. Up to its arrayLimit, qs binds that as a list and drops the keys. To keep them, ${USE_JSON}`,
  ({container, segments}) =>
    !segments &&
    Array.isArray(container) &&
    `is a list with no name, which qs binds as an object. Give the editor a name, or ${USE_JSON}`,
  ({path}) => keyIn(path) === '' && `has an empty name, which qs reads as a list. To keep it, ${USE_JSON}`,
  ({path}) =>
    /[[\]]|%(5[BD]|25)/.test(keyIn(path) ?? '') &&
    `has a bracket, or its escape, in its name, which qs leaves escaped. To keep it, ${USE_JSON}`,
  ({path}) =>
    Object.hasOwn(Object.prototype, keyIn(path) ?? '') &&
    `has a name that qs drops by default. Set allowPrototypes, which keeps all but __proto__, or ${USE_JSON}`,
];

export const ASPNET_LIMITS: ServerLimit[] = [
  // The model itself is the first level.
  ({path}) =>
    path.length >= 32 &&
    'nests over 32 levels deep, which is the default limit of ASP.NET. A deeper post fails with status 500. ' +
      `Raise MvcOptions.MaxModelBindingRecursionDepth and MaxValidationDepth, or ${USE_JSON}`,
];
