// A server's whole response: where in it the errors are.
import {listOf} from '../../primitives/json-type.js';
import {isObject, own} from '../../primitives/json.js';
import {
  isBareMap,
  placesOfName,
  readCommonResponse,
  type IsField,
  type ServerPath,
  type ServerError,
} from './common-shapes.js';
import {readEntry} from './entry-shapes.js';
import {headingOf, isEnvelope, isText, member, textIn, withoutEnvelope} from './envelope.js';
import {splitServerName} from './names.js';

/** Gives the errors in a response of one shape, and none for any other response. */
type ResponseShape = (response: unknown, isField: IsField) => ServerError[];

/** Far deeper than any model, and shallow enough for the stack. */
const MAX_DEPTH = 64;

/** Where Django, its REST framework, marshmallow and zod put what is wrong with an object as a whole. */
const WHOLE_OBJECT = ['__all__', 'non_field_errors', '_schema', '_errors'];

const entriesOf = (container: unknown): [string, unknown][] =>
  typeof container === 'object' && container ? Object.entries(container) : [];

/** Texts and errors, in lists and under names, to any depth: `{lines: [{}, {price: ["…"]}]}`. */
function readTree(tree: unknown, keys: ServerPath = []): ServerError[] {
  if (isText(tree)) {
    const [name] = keys;
    return [{message: tree, places: keys.length === 1 && isText(name) ? placesOfName(name) : [keys]}];
  }
  return entriesOf(tree).flatMap(([key, branch]) => {
    if (Array.isArray(tree))
      return readEntry(branch, keys) ?? readTree(branch, isText(branch) ? keys : [...keys, key]);
    const inner = WHOLE_OBJECT.includes(key) && Array.isArray(branch) ? keys : [...keys, key];
    // Under a name, `{title: "…"}` is no error by itself, but that of a field called `title`.
    const entry = textIn(branch, ['message', 'msg']) ? readEntry(branch, inner) : undefined;
    return entry ?? readTree(branch, inner);
  });
}

const readZodTree = (tree: unknown, keys: ServerPath = []): ServerError[] => [
  ...readTree(listOf(own(tree, 'errors')), keys),
  ...entriesOf(own(tree, 'properties') ?? own(tree, 'items')).flatMap(([key, branch]) =>
    readZodTree(branch, [...keys, key]),
  ),
];

const readConstraints = (list: unknown, keys: ServerPath = []): ServerError[] =>
  entriesOf(listOf(list)).flatMap(([index, error]) => {
    const inner = [...keys, own(error, 'property') ?? index];
    const messages = entriesOf(own(error, 'constraints')).map(([, message]) => message);
    return [...readTree(messages, inner), ...readConstraints(own(error, 'children'), inner)];
  });

function tryJson(text: unknown): unknown {
  try {
    return JSON.parse(String(text));
  } catch {
    return undefined;
  }
}

/** A copy of a response in which nothing holds itself, as an `Error` or a library's own object may. */
function withoutCycles(value: unknown, around: readonly unknown[] = []): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (around.includes(value) || around.length > MAX_DEPTH) return undefined;
  const copy = (inner: unknown) => withoutCycles(inner, [...around, value]);
  if (Array.isArray(value)) return value.map(copy);
  const message = value instanceof Error ? {message: value.message} : {};
  return Object.fromEntries(Object.entries({...message, ...value}).map(([key, inner]) => [key, copy(inner)]));
}

const withPlaces = (errors: ServerError[], placesOf: (error: ServerError) => ServerPath[]) =>
  errors.map((error) => ({...error, places: placesOf(error)}));

const firstFound =
  (shapes: readonly ResponseShape[]): ResponseShape =>
  (response, isField) => {
    for (const shape of shapes) {
      const errors = shape(response, isField);
      if (errors.length > 0) return errors;
    }
    return [];
  };

/** What a validation library gives, which a server may send as it is or under a name. */
const LIBRARY_SHAPES: ResponseShape[] = [
  // zod's `treeifyError`: {errors: ["…"], properties: {lines: {errors: [], items: […]}}}
  (tree) =>
    Array.isArray(own(tree, 'errors')) && (own(tree, 'properties') ?? own(tree, 'items'))
      ? readZodTree(tree)
      : [],
  // zod's `flattenError`: {formErrors: ["…"], fieldErrors: {name: ["…"]}}
  (flat) => ['formErrors', 'fieldErrors'].flatMap((name) => readTree(own(flat, name))),
  // Valibot's `flatten`: {root: ["…"], nested: {"lines.0.price": ["…"]}, other: ["…"]}
  (flat, isField) =>
    isObject(own(flat, 'nested')) && !isField('nested')
      ? ['root', 'nested', 'other'].flatMap((name) => readTree(own(flat, name)))
      : [],
  // A `ZodError` as `JSON.stringify` writes it: {name: "ZodError", message: "[{path, message}]"}
  (error) => (own(error, 'name') === 'ZodError' ? readTree(tryJson(own(error, 'message'))) : []),
  // Yup: {errors: ["…"], inner: [{path, message}]}, and with `abortEarly` {path, errors: ["…"], inner: []}
  (error) => {
    const inner = own(error, 'inner');
    if (!Array.isArray(inner) || !Array.isArray(own(error, 'errors'))) return [];
    return readTree(inner.length > 0 ? inner : [error]);
  },
  // class-validator: [{property: "lines", constraints: {min: "…"}, children: […]}]
  (list) => readConstraints(list),
];

const readErrors = firstFound([...LIBRARY_SHAPES, (errors) => readTree(errors)]);

/** The errors under one name of the response. A model's own field of that name is left to the row for bare maps. */
const under =
  (name: string): ResponseShape =>
  (response, isField) => {
    const errors = member(response, name);
    const isModels =
      isObject(response) &&
      isField(name) &&
      !headingOf(response) &&
      !isEnvelope(response) &&
      name !== 'errors';
    return typeof errors === 'object' && !isModels ? readErrors(errors, isField) : [];
  };

/** A response that is errors throughout. Among other members, an address or a time would pass for a message. */
const readErrorsAlone: ResponseShape = (response, isField) => {
  if (!isObject(response) || isBareMap(response, isField)) return readTree(response);
  if (headingOf(response)) return [];
  const errors = withoutEnvelope(response);
  const names = Object.keys(errors).filter(
    (name) => isText(errors[name]) || typeof errors[name] === 'object',
  );
  const namesField = names.some((name) => isField(name) || WHOLE_OBJECT.includes(name) || name === 'base');
  return namesField ? readTree(errors) : [];
};

/** A response that is one error: its heading alone, on the field that it names if it names one. */
function readHeading(response: unknown): ServerError[] {
  const message = headingOf(response);
  if (!message || !isObject(response)) return [];
  // Here `name` is that of the error's class.
  return [{places: [], ...readEntry({...response, name: undefined}, []), message}];
}

/** The first shape that finds an error is used, so a more specific one stands higher. */
const RESPONSE_SHAPES: ResponseShape[] = [
  ...LIBRARY_SHAPES,
  // ASP.NET, Laravel, FastAPI, and issues
  readCommonResponse,
  // The list from Yup alone: {inner: [{path, message}]}
  under('inner'),
  // RFC 9457, JSON:API, Spring, express-validator, FluentValidation, ASP.NET Identity: {errors: […]}
  under('errors'),
  // An envelope whose data is the errors: {success: false, data: {errors: {…}}}
  (response, isField) => (isField('data') ? [] : under('errors')(own(response, 'data'), isField)),
  // zod and valibot: {issues: [{path, message}]}
  under('issues'),
  // Symfony: {violations: [{propertyPath, title}]}
  under('violations'),
  // RFC 7807's example: {"invalid-params": [{name, reason}]}
  under('invalid-params'),
  under('invalidParams'),
  // Joi and OData: {details: [{path, message}]}. OData's own message may be about one more field.
  (response, isField) => {
    const details = under('details')(response, isField);
    return details.length > 0 && textIn(response, ['target'])
      ? [...readHeading(response), ...details]
      : details;
  },
  // Web API 2, whose names start with the action's parameter: {ModelState: {"order.Name": ["…"]}}
  (response, isField) =>
    withPlaces(under('modelState')(response, isField), ({places}) => [
      ...places,
      splitServerName(String(places[0]?.[0])).slice(1),
    ]),
  // NestJS, whose messages start with the field's name: {statusCode, message: ["email must be an email"]}
  (response, isField) =>
    own(response, 'statusCode')
      ? withPlaces(under('message')(response, isField), ({message, places}) => [
          ...places,
          message.split(' ', 1),
        ])
      : [],
  // Django REST framework, Rails, zod's `formatError`: the errors with nothing around them
  readErrorsAlone,
  // A problem, Spring Boot's default body, or one error of OData or JSON:API
  readHeading,
];

const readShapes = firstFound(RESPONSE_SHAPES);

const LIST_NAMES = ['errors', 'issues', 'violations', 'fieldErrors'];

/** Whether a response says that nothing is wrong: by an empty list of errors, or by holding nothing. */
function isClean(response: unknown): boolean {
  if (Number(member(response, 'status')) >= 400) return false;
  const isEmpty = (value: unknown) =>
    value == null || (typeof value === 'object' && entriesOf(value).length === 0);
  return (
    LIST_NAMES.some((name) => member(response, name) !== undefined && isEmpty(member(response, name))) ||
    entriesOf(response).every(([, value]) => isEmpty(value))
  );
}

/** Reads any response. One that is not understood gives a single error with no words of its own. */
export function readAnyResponse(given: unknown, isField: IsField): ServerError[] {
  const response = withoutCycles(given);
  // A response may be wrapped once more: {error: {…}}, {detail: {…}}
  const wrapped = ['error', 'detail'].map((name) => {
    const inner = member(response, name);
    return !isField(name) || headingOf(inner) ? inner : undefined;
  });
  const errors = [response, ...wrapped.filter((inner) => typeof inner === 'object' && inner)]
    .map((candidate) => readShapes(candidate, isField))
    .filter((found) => found.length > 0);
  // What is wrapped says more than a heading around it.
  return errors.at(-1) ?? (isClean(response) ? [] : [{message: '', places: []}]);
}
