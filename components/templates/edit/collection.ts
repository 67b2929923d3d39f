import {html} from 'lit';
import type {LiveFieldState} from '../../../src/form/fields/field-state.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {inChunks} from '../chunks.js';
import {isContainer} from '../groups.js';
import {rowButtons, rowsFooter} from './rows.js';

/** A list, with a template picked for each item. */
export function editList(context: TemplateContext): unknown {
  const renderRow = (row: LiveFieldState) => {
    const isCard = isContainer(row) || row.choosers.length > 0;
    const isPosition = row.place === 'position';
    // What all items have in common is said once, on the first.
    const options = {
      labelHidden: !isCard && !isPosition,
      hint: row.path.at(-1) && !isPosition ? '' : undefined,
    };
    return html`<div part="row ${isCard ? 'card' : isPosition ? 'position' : ''}">
      ${context.child(row, options)}${rowButtons(context, row)}
    </div>`;
  };
  return [inChunks(context, context.childFields, renderRow, {part: 'rows'}), rowsFooter(context)];
}
