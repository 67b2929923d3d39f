// One error, as servers write it: where its words are, and how it names its field.
import {fromPointer} from '../../primitives/path.js';
import {isObject, own, type JsonObject} from '../../primitives/json.js';
import {placesOfName, readIssue, type ServerPath, type ServerError} from './common-shapes.js';
import {isText, textIn} from './envelope.js';

function pointerPlaces(pointer: unknown): ServerPath[] {
  if (typeof pointer !== 'string') return [];
  try {
    return [fromPointer(pointer.startsWith('#') ? decodeURIComponent(pointer) : pointer)];
  } catch {
    return [];
  }
}

/** Each gives the places that an error names in one way, and none if it does not name them so. */
const PLACE_SHAPES: ((error: JsonObject) => ServerPath[])[] = [
  // RFC 9457: {pointer: "#/lines/0"}
  ({pointer}) => pointerPlaces(pointer),
  // JSON:API: {source: {pointer: "/data/attributes/name"}}
  ({source}) =>
    pointerPlaces(own(source, 'pointer')).flatMap((keys) =>
      keys[0] === 'data' ? [keys.slice(2), keys] : [keys],
    ),
  // Ajv: {instancePath: "/lines/0", params: {missingProperty: "price"}}
  ({instancePath, params}) =>
    pointerPlaces(instancePath).map((keys) => keys.concat(own(params, 'missingProperty') ?? [])),
  // Spring, express-validator and Yup, Symfony, FluentValidation, RFC 7807, OData: {field: "lines[0].price"}
  (error) => {
    const name = textIn(error, [
      'field',
      'path',
      'propertyPath',
      'propertyName',
      'name',
      'param',
      'attr',
      'target',
    ]);
    return name ? [[name]] : [];
  },
  // OData's own paths: {target: "Lines/0/Price"}
  (error) => pointerPlaces(textIn(error, ['target'])?.replace(/^\/?/, '/')),
  // GraphQL: {extensions: {field: "lines.0.price"}}
  ({extensions}) => (isText(own(extensions, 'field')) ? [[own(extensions, 'field')]] : []),
  // ASP.NET Identity: {code: "DuplicateEmail"}. A code that is only a field's name is something else.
  (error) => {
    const code = textIn(error, ['code']) ?? '';
    return placesOfName(code).filter(([name]) => name !== code);
  },
];

const MESSAGE_NAMES = [
  'message',
  'msg',
  'errorMessage',
  'defaultMessage',
  'detail',
  'description',
  'reason',
  'title',
];

/** Rails' `errors.details` has codes and no words. */
const RAILS_KEYWORDS = {
  blank: 'required',
  too_short: 'minLength',
  too_long: 'maxLength',
  greater_than: 'exclusiveMinimum',
  greater_than_or_equal_to: 'minimum',
  less_than: 'exclusiveMaximum',
  less_than_or_equal_to: 'maximum',
};

/** Reads an object as one error, if it has a message. `keys` are the names that it stands under. */
export function readEntry(entry: unknown, keys: ServerPath): ServerError | undefined {
  if (!isObject(entry)) return undefined;
  const issue = readIssue(entry);
  if (issue) return {...issue, places: [...issue.places, keys]};
  const places = [...PLACE_SHAPES.flatMap((shape) => shape(entry)), keys];
  const message = textIn(entry, MESSAGE_NAMES);
  if (message) return {message, places, keyword: entry.keyword, params: entry.params};
  const code = textIn(entry, ['error']);
  if (!code) return undefined;
  const keyword = own(RAILS_KEYWORDS, code);
  if (keyword) return {message: '', places, keyword, params: {limit: entry.count}};
  return {message: code.charAt(0).toUpperCase() + code.slice(1).replaceAll('_', ' '), places};
}
