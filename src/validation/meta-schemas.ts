import type {JsonObject} from '../primitives/json.js';
import type {SchemaDraft} from '../schema/documents/schema-registry.js';

const URIS: [SchemaDraft, string][] = [
  [4, 'http://json-schema.org/draft-04/schema'],
  [6, 'http://json-schema.org/draft-06/schema'],
  [7, 'http://json-schema.org/draft-07/schema'],
  [2019, 'https://json-schema.org/draft/2019-09/schema'],
  [2020, 'https://json-schema.org/draft/2020-12/schema'],
];

/** A schema for the schemas of one draft, with the definitions that other schemas refer to by name. */
function metaSchemaOf(draft: SchemaDraft, uri: string): JsonObject {
  const isDraft4 = draft === 4;
  const schema =
    draft === 2020 ? {$dynamicRef: '#meta'} : draft === 2019 ? {$recursiveRef: '#'} : {$ref: '#'};
  const schemaOrFlag = isDraft4 ? {anyOf: [{type: 'boolean'}, schema]} : schema;
  const schemaArray = {type: 'array', minItems: 1, items: schema};
  const stringArray = {type: 'array', items: {type: 'string'}, uniqueItems: true, minItems: isDraft4 ? 1 : 0};
  const count = {type: 'integer', minimum: 0};
  const simpleTypes = {enum: ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string']};
  const mapOf = (values: object) => ({type: 'object', additionalProperties: values});

  const keywords: [names: string[], takes: object, from?: SchemaDraft, until?: SchemaDraft][] = [
    [['$schema', 'title', 'description', 'format'], {type: 'string'}],
    [['id'], {type: 'string'}, 4, 4],
    [['$id', '$ref'], {type: 'string'}, 6],
    [['$id'], {type: 'string', pattern: '^[^#]*#?$'}, 2019],
    [['$comment', 'contentMediaType', 'contentEncoding'], {type: 'string'}, 7],
    [['$anchor'], {type: 'string', pattern: '^[A-Za-z_][-\\w.:]*$'}, 2019],
    [['$recursiveRef'], {type: 'string'}, 2019],
    [['$recursiveAnchor'], {type: 'boolean'}, 2019, 2019],
    [['$dynamicRef', '$dynamicAnchor', '$recursiveAnchor'], {type: 'string'}, 2020],
    [['pattern'], {type: 'string', format: 'regex'}],
    [['default'], {}],
    [['const'], {}, 6],
    [['enum'], isDraft4 ? {type: 'array', minItems: 1, uniqueItems: true} : {type: 'array'}],
    [['examples'], {type: 'array'}, 6],
    [['type'], {anyOf: [simpleTypes, {type: 'array', items: simpleTypes, minItems: 1, uniqueItems: true}]}],
    [['minimum', 'maximum'], {type: 'number'}],
    [['exclusiveMinimum', 'exclusiveMaximum'], {type: isDraft4 ? 'boolean' : 'number'}],
    [['multipleOf'], {type: 'number', exclusiveMinimum: 0}],
    [['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'], count],
    [['minContains', 'maxContains'], count, 2019],
    [['uniqueItems'], {type: 'boolean'}],
    [['readOnly', 'writeOnly'], {type: 'boolean'}, 7],
    [['deprecated'], {type: 'boolean'}, 2019],
    [['required'], stringArray],
    [['dependentRequired'], mapOf(stringArray), 2019],
    [['dependencies'], mapOf({anyOf: [schema, stringArray]})],
    [['definitions', 'properties', 'patternProperties'], mapOf(schema)],
    [['$defs', 'dependentSchemas'], mapOf(schema), 2019],
    [['allOf', 'anyOf', 'oneOf'], schemaArray],
    [['prefixItems'], schemaArray, 2020],
    [['items'], draft === 2020 ? schema : {anyOf: [schema, schemaArray]}],
    [['additionalItems'], schemaOrFlag, 4, 2019],
    [['additionalProperties'], schemaOrFlag],
    [['not'], schema],
    [['contains', 'propertyNames'], schema, 6],
    [['if', 'then', 'else'], schema, 7],
    [['unevaluatedItems', 'unevaluatedProperties', 'contentSchema'], schema, 2019],
  ];
  const countName = isDraft4 ? 'positiveInteger' : 'nonNegativeInteger';
  return {
    $schema: uri,
    // People write schemas as JSON.
    'x-template': 'json',
    ...(draft === 2020 ? {$dynamicAnchor: 'meta'} : {$recursiveAnchor: draft === 2019}),
    type: isDraft4 ? 'object' : ['object', 'boolean'],
    definitions: {schemaArray, stringArray, simpleTypes, [countName]: count, [`${countName}Default0`]: count},
    properties: Object.fromEntries(
      keywords.flatMap(([names, takes, from = 4, until = 2020]) =>
        draft >= from && draft <= until ? names.map((name) => [name, takes]) : [],
      ),
    ),
    dependencies: isDraft4 ? {exclusiveMinimum: ['minimum'], exclusiveMaximum: ['maximum']} : {},
  };
}

let known: Record<string, JsonObject> | undefined;

/** Stand-ins for the drafts' meta-schemas, by URI, for a schema that says "this value is a schema". */
export const metaSchemas = (): Record<string, JsonObject> => {
  known ??= Object.fromEntries(
    URIS.flatMap(([draft, uri]) =>
      ['http', 'https'].map((scheme) => [uri.replace(/^\w+/, scheme), metaSchemaOf(draft, uri)]),
    ),
  );
  return known;
};
