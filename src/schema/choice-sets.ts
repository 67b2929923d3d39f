import type {Field} from './field.js';
import {itemField, tupleLength} from './structure.js';

/** The templates that are named for how they show a choice. */
const CHOICE_TEMPLATES = ['select', 'radio', 'buttons', 'checkboxes', 'combobox'];

/** The field of a list's items, where they are all alike. */
export const commonItemField = (field: Field): Field | undefined =>
  field.kind === 'collection' && !tupleLength(field) ? itemField(field, 0) : undefined;

/** Whether a list is a set of choices, which one control edits. `hasOptions` tells whether the page gives it any. */
export function isSetOfChoices(field: Field, template = field.template, hasOptions = () => false): boolean {
  const item = commonItemField(field);
  if (!item) return false;
  if (template && CHOICE_TEMPLATES.includes(template)) return true;
  const isSet = !!field.uniqueItems && !!item.enum && !item.enum.flags;
  return (template ?? 'collection') === 'collection' && (isSet || hasOptions());
}
