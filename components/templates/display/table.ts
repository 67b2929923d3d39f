import {css, html} from 'lit';
import type {LiveFieldState} from '../../../src/form/fields/field-state.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {columnsOf, isNumeric} from '../columns.js';
import {noValue} from './text.js';

export function displayTable(context: TemplateContext): unknown {
  const {childFields: rows, child} = context;
  if (!rows.length) return noValue(context);
  const columns = columnsOf(context);
  const renderRow = (row: LiveFieldState) => {
    const cells = row.childFields;
    return html`<tr data-path=${row.pointer}>
      ${columns.map((column) => {
        const cell = cells.find(({field}) => field.name === column.field.name);
        return html`<td ?data-numeric=${isNumeric(column)}>${cell && child(cell, {mode: 'display'})}</td>`;
      })}
    </tr>`;
  };
  return html`<div part="scroller" tabindex="0" role="group" aria-label=${context.label}>
    <table part="table readout">
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col" ?data-numeric=${isNumeric(column)}>${column.label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(renderRow)}
      </tbody>
    </table>
  </div>`;
}

export const tableStyles = css`
  [part~='scroller'] {
    position: relative;
    overflow-x: auto;
  }
  [part~='readout'] {
    width: 100%;
    border-collapse: collapse;
    &,
    & [part~='value'] {
      overflow-wrap: break-word;
    }
    & tbody > :last-child > td {
      border: 0;
    }
    & :is(th, td) {
      padding: calc(var(--_gap) * 0.35) 0.6em;
      border-bottom: 1px solid var(--_line);
      text-align: start;
      vertical-align: top;
      &:first-child {
        padding-inline-start: 0;
      }
      &:last-child {
        padding-inline-end: 0;
      }
      &[data-numeric] {
        text-align: right;
      }
    }
    & th {
      color: var(--_muted);
      font-size: 0.9em;
      font-weight: 500;
    }
  }
`;
