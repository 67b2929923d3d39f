import {html, nothing} from 'lit';
import type {LiveFieldState} from '../../../src/form/fields/field-state.js';
import {propertyButtons} from '../../internal/render/action-buttons.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {inChunks} from '../chunks.js';
import {groupsOf} from '../groups.js';
import {editEntries} from './dictionary.js';

/** Lays out an object's properties. */
export type Layout = (context: TemplateContext, properties: LiveFieldState[]) => unknown;

const labelPositionOf = (field: LiveFieldState | undefined): string | undefined =>
  field && (field.field.labelPosition ?? labelPositionOf(field.parent));

/** Some of an object's properties, in its columns, or with their labels beside them. */
export const inColumns: Layout = (context, properties) => {
  const {columns} = context.field;
  const layout = columns ? 'columns' : labelPositionOf(context) === 'beside' ? 'beside' : undefined;
  const {child} = context;
  return inChunks(context, properties, (property) => child(property), {part: 'fields', layout, columns});
};

const inGroups: Layout = (context, properties) =>
  groupsOf(properties).flatMap(({name, fields}) =>
    name
      ? html`<fieldset part="group named">
          <legend part="legend">${name}</legend>
          <div part="content">${inColumns(context, fields)}</div>
        </fieldset>`
      : inColumns(context, fields),
  );

/** An object's properties, laid out by `layout`, with its entries and the buttons that add and remove it. */
export function editObject(context: TemplateContext, layout = inGroups): unknown {
  const members = context.childFields;
  const properties = members.filter(({place}) => place === 'property');
  const entries = editEntries(context);
  // The entries' own footer has the offer to undo.
  const buttons = context.field.kind === 'object' ? propertyButtons(context, entries === nothing) : nothing;
  return [members.length ? layout(context, properties) : nothing, entries, buttons];
}
