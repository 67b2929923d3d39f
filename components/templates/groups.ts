import type {FieldState, LiveFieldState} from '../../src/form/fields/field-state.js';
import {LISTS, OBJECTS} from './kinds.js';

interface Group {
  name: string | undefined;
  fields: LiveFieldState[];
}

/** Fields in order, as stretches of those with no `x-group` and as named groups, each where its first member stands. */
export function groupsOf(fields: readonly LiveFieldState[]): Group[] {
  const groups: Group[] = [];
  for (const field of fields) {
    const name = field.group || undefined;
    const group = name ? groups.find((other) => other.name === name) : groups.at(-1);
    if (group && group.name === name) group.fields.push(field);
    else groups.push({name, fields: [field]});
  }
  return groups;
}

/** Whether a field's kind has members, however it is shown. */
export const isContainer = ({field}: FieldState): boolean => [...OBJECTS, ...LISTS].includes(field.kind);
