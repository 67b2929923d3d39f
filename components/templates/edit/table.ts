import {css, html, nothing} from 'lit';
import {ifDefined} from 'lit/directives/if-defined.js';
import type {FieldState} from '../../../src/form/fields/field-state.js';
import {translator} from '../../../src/localize/translator.js';
import type {FieldKind} from '../../../src/schema/field.js';
import {attributes} from '../../internal/controls/attribute-directives.js';
import {chooserView} from '../../internal/controls/chooser.js';
import {errorOf} from '../../internal/controls/field-frame.js';
import {controlOf} from '../../internal/render/control-of.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {chunksOf, isSkippable, keyed} from '../chunks.js';
import {columnsOf, isNumeric, isProperty} from '../columns.js';
import {editEntries} from './dictionary.js';
import {rowButtons, rowsFooter} from './rows.js';

/** A row is a field of its own, so that its errors and its changes of shape render it alone. */
function renderRow(list: TemplateContext, columns: FieldState[], row: TemplateContext): unknown {
  const {id, field, choosers, child} = row;
  const cells = row.childFields;
  const fitsColumns =
    field.kind === 'object' &&
    row.isGroup &&
    cells.length > 0 &&
    (!choosers.length || cells.some(({place}) => place === 'tag'));
  const error = fitsColumns ? row.error : undefined;
  const renderCell = (column: FieldState) => {
    const cell = cells.find((other) => other.field.name === column.field.name && isProperty(other));
    const content =
      cell?.place === 'tag'
        ? choosers.map((chooser, position) => chooserView(controlOf(row), chooser, position))
        : cell && child(cell, {hint: ''});
    return html`<td role="cell" ?data-numeric=${isNumeric(column)}>${content}</td>`;
  };
  // What a row holds beside its columns stands under them, so that it too can be put right.
  const hasEntries = fitsColumns && !cells.every(isProperty);
  return html`<tr
    part="row"
    role="row"
    data-path=${fitsColumns ? row.pointer : nothing}
    aria-label=${row.label}
    aria-describedby=${error ? `${id}-error` : nothing}
  >
    ${fitsColumns ? columns.map(renderCell) : html`<td role="cell" data-whole>${child(row)}</td>`}
    ${list.readonly ? nothing : html`<td role="cell" data-actions>${rowButtons(list, row)}</td>`}
    ${error ? html`<td role="cell" data-error>${errorOf(id, {error, announce: true})}</td>` : nothing}
    ${hasEntries ? html`<td role="cell" data-rest>${editEntries(row)}</td>` : nothing}
  </tr>`;
}

/** Text gets more room than numbers, and a switch needs the least. */
const WIDTHS: Partial<Record<FieldKind, number>> = {boolean: 5, integer: 6, number: 8, enum: 9};

const DATE_WIDTHS: Partial<Record<string, number>> = {date: 10, 'date-time': 15};

const widthOf = ({field}: FieldState): number => WIDTHS[field.kind] ?? DATE_WIDTHS[field.format ?? ''] ?? 12;

export function render(context: TemplateContext): unknown {
  const {id, language, readonly, child, childFields: rows} = context;
  const columns = columnsOf(context);
  const widths = columns.map(widthOf);
  const layout = attributes({
    '--_tracks':
      widths.map((width) => `minmax(0,${width}fr)`).join(' ') + (readonly ? '' : ' calc(var(--_button) * 3)'),
    '--_width': `${widths.reduce((sum, width) => sum + width * 0.8, 6)}em`,
  });
  const options = {render: (row: TemplateContext) => renderRow(context, columns, row)};
  const actions = translator(language)('Actions', {id: 'actions'});
  // The roles are spelled out because some browsers drop a table's own once it is laid out as a grid.
  const table = html`<div part="scroller" ${layout}>
    <table part="table sheet" role="table" aria-labelledby="${id}-label">
      <thead role="rowgroup">
        <tr role="row">
          ${columns.map(
            (column) =>
              html`<th
                role="columnheader"
                scope="col"
                ?data-numeric=${isNumeric(column)}
                ?data-required=${column.required && column.field.kind !== 'boolean'}
                title=${ifDefined(column.hint)}
              >
                ${column.label}
              </th>`,
          )}
          ${readonly ? nothing : html`<th role="columnheader" scope="col"><span data-unseen>${actions}</span></th>`}
        </tr>
      </thead>
      ${chunksOf(rows).map(
        (chunk) =>
          html`<tbody role="rowgroup" ?data-skippable=${isSkippable(context, chunk)}>
            ${keyed(chunk, (row) => child(row, options))}
          </tbody>`,
      )}
    </table>
  </div>`;
  return [rows.length ? table : nothing, rowsFooter(context)];
}

export const styles = css`
  [part~='scroller'] {
    container-type: inline-size;
    contain-intrinsic-inline-size: 36em;
    position: relative;
    overflow-x: auto;
    margin-block: -4px;
    margin-inline-start: -4px;
    padding-block: 4px;
    padding-inline-start: 4px;
  }
  [part~='sheet'] {
    --_run: 25em;
    display: block;
    & > :is(thead, tbody) {
      display: block;
      & > tr {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 10em), 1fr));
        gap: 0.5em;
        & > [role] {
          display: block;
          min-width: 0;
          padding: 0;
          text-align: -webkit-match-parent;
          text-align: match-parent;
        }
      }
    }
    & > thead > tr > th[role] {
      align-self: end;
      padding-inline: 0.4em;
      font-size: 0.9em;
      font-weight: 500;
      overflow-wrap: break-word;
    }
    & :is([data-error], [data-rest]) {
      grid-column: 1 / -1;
    }
    /* Rows keep their spacing, though negative margins between blocks would collapse. */
    & > [data-skippable] + [data-skippable] {
      margin-top: -8px;
    }
  }
  @container (width >= 34em) {
    [part~='sheet'] {
      min-width: var(--_width);
      & > :is(thead, tbody) > tr {
        grid-template-columns: var(--_tracks);
        padding-block: 0.25em;
        /* Digits run left to right in every script, so they line up on the right in both directions. */
        & > [data-numeric] {
          text-align: right;
        }
        & > [data-whole] {
          grid-column: 1 / -2;
        }
      }
      /* The column's heading is the visible label. */
      & td > [part~='field'] > [part~='label'] {
        position: absolute;
        width: 1px;
        height: 1px;
        overflow: hidden;
        clip-path: inset(50%);
      }
      & td > [part~='field'] {
        min-height: var(--_height);
        align-content: center;
      }
      & [part~='error']:dir(ltr) {
        text-align: left;
      }
    }
  }
  @container (width < 34em) {
    [part~='sheet'] {
      & > thead {
        display: none;
      }
      & > tbody > tr {
        margin-bottom: 0.6em;
        padding: 0.7em;
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
      }
      & :is([data-whole], [data-actions]) {
        grid-column: 1 / -1;
      }
      & [data-actions] > [part~='actions'] {
        justify-content: end;
        min-height: 0;
        margin-bottom: -0.3em;
      }
    }
  }
`;
