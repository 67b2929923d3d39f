// What a response says of itself, as against what it says of the model's fields.
import {isObject, own, type JsonObject} from '../../primitives/json.js';

export const isText = (text: unknown): text is string => typeof text === 'string' && text !== '';

/** .NET writes `errors` as `Errors`, unless it is told otherwise. */
export const member = (object: unknown, name: string): unknown =>
  own(object, name) ?? own(object, name.charAt(0).toUpperCase() + name.slice(1));

/** The first of these members that holds text. */
export const textIn = (object: unknown, names: readonly string[]): string | undefined =>
  names.map((name) => member(object, name)).find(isText);

/** What a response says of the whole form. */
export const headingOf = (response: unknown): string | undefined =>
  textIn(response, ['detail', 'title', 'message', 'error_description', 'error']);

/** What problem documents, Web API, Spring, NestJS, OData and JSON:API put around a message. */
const ENVELOPE_NAME =
  /^(type|title|status(Code)?|detail|instance|message|error|code|id|timestamp|path|field|param|target|pointer|source)$/i;

/** A list under such a name is the messages of a field that has that name too, except for an issue's path. */
function isOwnMember([name, value]: [string, unknown]): boolean {
  if (name === 'name') return /Error$/.test(String(value));
  return ENVELOPE_NAME.test(name) && (name === 'path' || !Array.isArray(value));
}

/** No field's message is a number or an address. */
const isProblem = (response: unknown) =>
  ['status', 'statusCode'].some((name) => typeof member(response, name) === 'number') ||
  /^(https?:|about:|urn:|tag:|\/)\S*$/.test(textIn(response, ['type']) ?? '');

/** Whether a response's members are its own, even where the model has properties of the same names. */
export function isEnvelope(response: unknown): boolean {
  if (!isObject(response)) return false;
  return isProblem(response) || (!!headingOf(response) && Object.entries(response).every(isOwnMember));
}

/** The members of a response that may be errors by field. */
export const withoutEnvelope = (response: JsonObject): JsonObject =>
  isEnvelope(response)
    ? Object.fromEntries(Object.entries(response).filter((entry) => !isOwnMember(entry)))
    : response;
