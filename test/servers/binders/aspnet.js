import {mkdirSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {ROOT} from '../../../scripts/files.js';
import {startApp} from '../dotnet.js';
import {isContainer} from './models.js';

export const PROJECT = join(import.meta.dirname, 'aspnet/Binders.csproj');

/** Each C# type, and what a property of it holds when nothing is posted. */
const TYPES = {
  string: ['string', null],
  boolean: ['bool', false],
  int32: ['int', 0],
  int64: ['long', 0],
  double: ['double', 0],
  decimal: ['decimal', 0],
  date: ['DateOnly', '0001-01-01'],
  time: ['TimeOnly', '00:00:00'],
  'date-time': ['DateTimeOffset', '0001-01-01T00:00:00+00:00'],
  'date-span': ['TimeSpan', '00:00:00'],
  uuid: ['Guid', '00000000-0000-0000-0000-000000000000'],
};

export function defaultOf(schema) {
  if (schema.nullable || isContainer(schema)) return null;
  if (schema.enum) return schema.type === 'string' ? schema.enum[0] : 0;
  return TYPES[schema.format ?? schema.type][1];
}

/** The C# for some models, which are schemas by name: their types, and a handler of each kind for each. */
function sourceOf(models) {
  const declarations = [];
  const declare = (kind, body) => {
    const name = `Type${declarations.length}`;
    declarations.push(`${kind} ${name} { ${body} }`);
    return name;
  };

  function bareTypeOf(schema) {
    if (schema.enum) {
      const names = schema['x-enumNames'];
      const members = names?.map((name, index) => `${name} = ${schema.enum[index]}`) ?? schema.enum;
      const flags = schema['x-enumFlags'] ? '[Flags] ' : '';
      const asText = names ? '' : '[JsonConverter(typeof(JsonStringEnumConverter))] ';
      return declare(`${flags}${asText}public enum`, members.join(', '));
    }
    if (schema.items) return `List<${typeOf(schema.items)}>`;
    if (schema.additionalProperties) return `Dictionary<string, ${typeOf(schema.additionalProperties)}>`;
    if (!schema.properties) return TYPES[schema.format ?? schema.type][0];
    // A reference that is not posted is null, whatever the schema allows.
    const properties = Object.entries(schema.properties).map(
      ([name, inner]) => `public ${typeOf(inner, defaultOf(inner) === null)} ${name} { get; set; }`,
    );
    return declare('public sealed class', properties.join(' '));
  }
  const typeOf = (schema, isOptional) => bareTypeOf(schema) + (schema.nullable || isOptional ? '?' : '');

  const roots = Object.entries(models).map(([name, schema]) => [name, bareTypeOf(schema)]);
  const each = (line) => roots.map(([name, type]) => line(name, type)).join('\n');
  return `#nullable enable
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
namespace Binders;
${declarations.join('\n')}
partial class BindController {
${each((name, type) => `[HttpPost] public JsonResult ${name}(${type}? order) => BoundModel.Of(order, ModelState);`)}
}
partial class BindPage {
${each((name, type) => `public JsonResult OnPost${name}(${type}? order) => BoundModel.Of(order, ModelState);`)}
}
partial class MinimalApi { static partial void MapModels(WebApplication app) {
${each((name, type) => `MapModel<${type}>(app, "${name}");`)}
} }
`;
}

/** Starts an app that binds each model at `/mvc/<name>`, `/pages/<name>` and `/minimal/<name>`. */
export function startAspNet(models) {
  const folder = join(import.meta.dirname, 'aspnet/obj/models');
  mkdirSync(folder, {recursive: true});
  writeFileSync(join(folder, 'Models.g.cs'), sourceOf(models));
  return startApp(PROJECT, {Bundle: join(ROOT, 'dist/cdn')});
}
