import {getOrInsert} from '../primitives/get-or-insert.js';
import {own, type JsonObject} from '../primitives/json.js';
import type {Field} from './field.js';

/** What a keyword's value says of a field, if anything. */
type Reader = (value: unknown) => Partial<Field> | undefined;

const MASKED: Partial<Field> = {template: 'password'};
const HIDDEN: Partial<Field> = {hidden: true};

/** The names that libraries give their controls, in lower case. */
const WIDGETS = new Map([
  ['password', MASKED],
  ['passwordwidget', MASKED],
  ['secret', MASKED],
  ['hidden', HIDDEN],
  ['hiddenwidget', HIDDEN],
]);

const widget: Reader = (name) => (typeof name === 'string' ? WIDGETS.get(name.toLowerCase()) : undefined);

const when =
  (expected: unknown, properties: Partial<Field>): Reader =>
  (value) =>
    value === expected ? properties : undefined;

/** A keyword, then any keys that lead into its object, and what the value there says. */
type Row = [path: [keyword: string, ...keys: string[]], read: Reader];

/** Other form libraries' keywords. */
const VENDOR_KEYWORDS: Row[] = [
  // react-jsonschema-form and Backstage
  [['ui:widget'], widget],
  [['ui:field'], widget],
  [['ui:inputType'], widget],
  [['ui:options', 'widget'], widget],
  [['ui:options', 'inputType'], widget],
  [['ui:hidden'], when(true, HIDDEN)],
  // json-editor and JSON Forms
  [['format'], when('hidden', HIDDEN)],
  [['options', 'hidden'], when(true, HIDDEN)],
  [['options', 'format'], widget],
  [['options', 'inputAttributes', 'type'], widget],
  // ngx-schema-form, django-jsonform, form-render and Formly
  [['widget'], widget],
  [['widget', 'id'], widget],
  [['hidden'], when(true, HIDDEN)],
  [['widget', 'formlyConfig', 'hide'], when(true, HIDDEN)],
  [['widget', 'formlyConfig', 'props', 'type'], widget],
  [['widget', 'formlyConfig', 'templateOptions', 'type'], widget],
  // Angular Schema Form, uniforms, VJSF and Formily
  [['x-schema-form', 'type'], widget],
  [['uniforms', 'type'], widget],
  [['x-display'], widget],
  [['x-component'], widget],
  // Azure, Airbyte and Singer
  [['x-ms-secret'], when(true, MASKED)],
  [['x-secret'], when(true, MASKED)],
  [['airbyte_secret'], when(true, MASKED)],
  [['airbyte_hidden'], when(true, HIDDEN)],
  [['secret'], when(true, MASKED)],
];

/** The rows by their first keyword, so that a schema pays only for the keywords that it has. */
const rowsByKeyword = new Map<string, Row[]>();
for (const row of VENDOR_KEYWORDS) {
  const [[keyword]] = row;
  getOrInsert(rowsByKeyword, keyword, () => []).push(row);
}

/** The properties of a field that other libraries' keywords set in one subschema. */
export function vendorProperties(raw: JsonObject): [property: string, value: unknown][] {
  const properties: [string, unknown][] = [];
  for (const keyword in raw) {
    for (const [path, read] of rowsByKeyword.get(keyword) ?? []) {
      const value = path.reduce<unknown>(own, raw);
      properties.push(...Object.entries(read(value) ?? {}));
    }
  }
  return properties;
}
