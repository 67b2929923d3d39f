// The responses of ASP.NET, Laravel and FastAPI, and lists of issues. `response-shapes.ts` has the table of all shapes.
import {listOf} from '../../primitives/json-type.js';
import {isObject, own, type JsonObject} from '../../primitives/json.js';
import {isEnvelope, isText} from './envelope.js';

/** Keys from the model's root. Each may itself be a form name, such as `Lines[0].Price`. */
export type ServerPath = readonly unknown[];

export interface ServerError {
  /** Empty where the keyword's built-in message stands in. */
  message: string;
  /** The fields that it may mean, the likeliest first. With none, it is about the whole form. */
  places: ServerPath[];
  /** The keys also name the branches of unions, as pydantic's do. */
  hasBranches?: boolean;
  keyword?: unknown;
  params?: unknown;
}

/** Tells whether a name is one of the model's own. */
export type IsField = (name: string) => boolean;

/** The field that a name means. ASP.NET Identity puts a code in its place: `DuplicateEmail`, `PasswordTooShort`. */
export const placesOfName = (name: string): ServerPath[] => [
  [name],
  [name.replace(/^(?:Duplicate|Invalid)(?=[A-Z])|(?<=^Password)[A-Z].*/, '')],
];

/** An `Issue`, or FastAPI's `{loc, msg}`. */
export function readIssue(issue: unknown): ServerError | undefined {
  if (!isObject(issue)) return undefined;
  const {path, message, keyword, params, loc, msg} = issue;
  // Valibot and Standard Schema wrap each key.
  if (isText(message) && Array.isArray(path))
    return {message, places: [listOf(path).map((step) => own(step, 'key') ?? step)], keyword, params};
  if (!isText(msg) || !Array.isArray(loc)) return undefined;
  // FastAPI first says where the value came from; pydantic by itself does not.
  const [origin, ...keys] = listOf(loc);
  const isParameter = ['query', 'path', 'header', 'cookie'].includes(origin as string);
  return {message: msg, places: isParameter ? [] : [origin === 'body' ? keys : loc], hasBranches: true};
}

/** Whether an object is errors by field with nothing around them. `{title: "…"}` alone is a problem's heading. */
export const isBareMap = (response: JsonObject, isField: IsField): boolean =>
  Object.keys(response).every(isField) && !isEnvelope(response);

/** Gives none for a response of another shape. */
export function readCommonResponse(response: unknown, isField: IsField): ServerError[] {
  const errors = own(response, 'errors') ?? own(response, 'issues') ?? response;
  const issues = listOf(own(errors, 'detail') ?? errors).map(readIssue);
  // ASP.NET and Laravel: {"Lines[0].Price": ["…"]}
  const isMap =
    !issues.some(Boolean) &&
    isObject(errors) &&
    (errors !== response || Object.values(errors).every(Array.isArray) || isBareMap(errors, isField));
  const read = isMap
    ? Object.entries(errors).flatMap(([name, list]) =>
        [list].flat().map((message) => isText(message) && {message, places: placesOfName(name)}),
      )
    : issues;
  return read.every((error) => !!error) ? read : [];
}
