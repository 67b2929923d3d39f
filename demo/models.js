// What the playground needs to know of the models in a schema.
import {element} from './element.js';
import {translate} from './translate.js';

export const WHOLE = '#';

const STRUCTURE =
  'properties additionalProperties patternProperties items prefixItems enum const oneOf anyOf allOf $ref'.split(
    ' ',
  );
const TYPE = /^(object|array|string|number|integer|boolean|null)\b/i;

/** Any JSON object is a valid schema, a `package.json` too. One that is meant as a schema says what its value is. */
const describesValue = (schema) =>
  STRUCTURE.some((keyword) => schema?.[keyword] !== undefined) || TYPE.test(schema?.type ?? '');

/** The models of an OpenAPI document, or a schema and its definitions, each by its `schema-ref`. */
export function modelsIn(schema) {
  const {openapi, swagger, components, definitions, $defs} = schema ?? {};
  const isApi = openapi || swagger;
  const named = Object.entries(components?.schemas ?? $defs ?? definitions ?? {});
  const models = new Map(!isApi && describesValue(schema) ? [[WHOLE, schema], ...named] : named);
  if (models.size) return models;
  throw new Error(
    translate(
      isApi
        ? 'This API document has no models.'
        : 'It describes no value: a JSON Schema has “type”, “properties” or “$ref”.',
    ),
  );
}

export const schemaRefOf = (model) => (model === WHOLE ? undefined : model);

/** Tries a model in an editor of its own, and gives the error that this shows in place of a form. */
async function errorOf(schema, model) {
  const trial = element('model-editor', {schema, schemaRef: schemaRefOf(model), name: 'trial', hidden: true});
  let error;
  trial.addEventListener('schema-error', ({detail}) => (error ??= detail));
  document.body.append(trial);
  await trial.updateComplete;
  const hasFields = trial.engine?.field('')?.childPointers.length;
  trial.remove();
  return hasFields ? undefined : error;
}

/** The first of some models that gives a form. With none, it throws what is wrong with the first. */
export async function firstUsable(schema, models) {
  let first;
  for (const model of models) {
    const error = await errorOf(schema, model);
    if (!error) return model;
    first ??= error;
  }
  throw new Error(first.message);
}

/** Whether a model is an edit of another: it keeps half of that one's properties or, with none, its type. */
export function isEditOf(model, earlier) {
  const names = Object.keys(earlier?.properties ?? {});
  const kept = names.filter((name) => Object.hasOwn(model?.properties ?? {}, name));
  return names.length ? kept.length * 2 >= names.length : `${model?.type}` === `${earlier?.type}`;
}

/** A form's value without the members that its schema says nothing of. */
export function withoutUndescribed(value, form, pointer = '') {
  const parent = form.field(pointer);
  if (!parent?.isGroup || typeof value !== 'object' || !value) return value;
  const members = Object.entries(value).flatMap(([key, member]) => {
    const inner = `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
    const {place, field} = form.field(inner) ?? {};
    const isUndescribed = parent.field.kind === 'object' && place === 'entry' && field.kind === 'any';
    return isUndescribed ? [] : [[key, withoutUndescribed(member, form, inner)]];
  });
  return Array.isArray(value) ? members.map(([, item]) => item) : Object.fromEntries(members);
}
