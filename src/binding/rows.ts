import type {Field} from '../schema/field.js';
import {propertiesOf} from '../schema/structure.js';
import type {FormEntry} from './form-entries.js';
import {memberField} from '../validation/members.js';

export const isContainerField = (field: Field | undefined): boolean =>
  /^(object|dictionary|collection)$/.test(`${field?.kind}`);

/** Whether .NET reads a blank as null. For a number or a date that cannot be null, it is an error. */
const takesBlank = (field: Field) =>
  !isContainerField(field) && (field.nullable || (field.kind === 'string' && !field.format));

/** The property whose blank entry best shows that an object is there. */
function blankProperty(field: Field | undefined): Field | undefined {
  const posted =
    field &&
    propertiesOf(field).filter(
      (inner) => !inner.readOnly && inner.scaffold !== false && /^[^.[\]]+$/.test(inner.name),
    );
  return posted?.find(takesBlank) ?? posted?.find((inner) => !isContainerField(inner)) ?? posted?.[0];
}

/**
 * ASP.NET makes an object only for an entry under one of its properties. To MVC, a name that ends in a dot
 * is under that name and gives it no value.
 */
export function aspNetPlaceholder(field: Field | undefined, value: unknown): string {
  const property = value ? blankProperty(field) : undefined;
  const end = property ?? field;
  const dot = !end || takesBlank(end) || /^(object|dictionary)$/.test(end.kind) ? '' : '.';
  return property ? `.${property.name}${dot}` : dot;
}

export function bracketPlaceholder(field: Field | undefined): string {
  const property = blankProperty(field);
  return property && !isContainerField(property) ? `[${property.name}]` : '';
}

/** MVC stops at a row that is null or a lone blank, unless `Index` lists the rows. */
export const indexedRows = (rows: FormEntry[][], name: string): FormEntry[][] =>
  rows.every(([first], index) => first && (first[0] !== `${name}[${index}]` || first[1] !== ''))
    ? rows
    : rows.map((row, index) => [[`${name && name + '.'}Index`, `${index}`], ...row]);

/**
 * Rack starts a new row at a name that the last row has, unless the name goes on into a list. So every row
 * starts with the same name: one that they share, or else a property's, which is blank where it is absent.
 */
export function appendedRows(rows: FormEntry[][], name: string, field: Field | undefined): FormEntry[][] {
  name += '[]';
  const objects = rows.map((row) => new Map(row)).filter((row) => !row.has(name));
  const start =
    [...(objects[0]?.keys() ?? [])].find(
      (inner) => !inner.includes('[]', name.length) && objects.every((row) => row.has(inner)),
    ) ?? name + bracketPlaceholder(memberField(field, 0));
  return rows.map((row) =>
    start === name || new Map(row).has(name)
      ? row
      : [[start, new Map(row).get(start) ?? ''], ...row.filter(([inner]) => inner !== start)],
  );
}
