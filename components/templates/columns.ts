import type {FieldState, LiveFieldState} from '../../src/form/fields/field-state.js';
import type {TemplateContext} from '../internal/render/template.js';
import {NUMBERS} from './kinds.js';

export const isProperty = ({place}: FieldState): boolean => place === 'property' || place === 'tag';

/** A table's columns, each as its first cell: the properties of its rows, whatever branches and conditions add. */
export function columnsOf({item, childFields: rows}: TemplateContext): LiveFieldState[] {
  const columns = new Map<string, LiveFieldState>();
  // Rows with the same field have the same properties.
  for (const row of new Map(rows.filter(({isGroup}) => isGroup).map((one) => [one.field, one])).values())
    for (const cell of row.childFields.filter(isProperty)) {
      const {name, hidden} = cell.field;
      if (!columns.has(name) && hidden !== true) columns.set(name, cell);
    }
  if (
    item?.kind !== 'object' &&
    !rows.some(({field}) => field.kind === 'object') &&
    (rows.length || item?.kind !== 'dictionary')
  )
    throw new Error('its items are not objects.');
  return [...columns.values()];
}

export const isNumeric = ({field}: FieldState): boolean => NUMBERS.includes(field.kind);
