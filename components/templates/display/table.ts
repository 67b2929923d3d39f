import {css, html} from 'lit';
import type {LiveFieldState} from '../../../src/form/fields/field-state.js';
import {effect} from '../../internal/dom/effect.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {columnsOf, isNumeric} from '../columns.js';
import {fitTable} from './fit-table.js';
import {noValue} from './text.js';

export function displayTable(context: TemplateContext): unknown {
  const {childFields: rows, child} = context;
  if (!rows.length) return noValue(context);
  const columns = columnsOf(context);
  const renderRow = (row: LiveFieldState) => {
    const cells = row.childFields;
    return html`<tr role="row" data-path=${row.pointer}>
      ${columns.map((column) => {
        const cell = cells.find(({field}) => field.name === column.field.name);
        return html`<td role="cell" data-label=${column.label} ?data-numeric=${isNumeric(column)}>
          ${cell && child(cell, {mode: 'display'})}
        </td>`;
      })}
    </tr>`;
  };
  // The roles are spelled out because some browsers drop a table's own once it is stacked.
  return html`<div part="scroller" tabindex="0" role="group" aria-label=${context.label} ${effect(fitTable)}>
    <table part="table readout" role="table">
      <thead role="rowgroup">
        <tr role="row">
          ${columns.map((column) => html`<th role="columnheader" scope="col" ?data-numeric=${isNumeric(column)}>${column.label}</th>`)}
        </tr>
      </thead>
      <tbody role="rowgroup">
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
      text-align: -webkit-match-parent;
      text-align: match-parent;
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
    /* Nothing is measured for a sheet of paper, which may be narrower than the screen. */
    @media print {
      & :is(th, [part~='value']) {
        overflow-wrap: anywhere;
      }
    }
  }
  [data-stacked] > [part~='readout'] {
    display: block;
    /* A screen reader still has the headings. */
    & > thead {
      position: absolute;
      display: block;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    & > tbody,
    & > tbody > tr {
      display: block;
    }
    & > tbody > tr + tr {
      margin-top: 0.4em;
      padding-top: 0.4em;
      border-top: 1px solid var(--_line);
    }
    & > tbody > tr > td[data-label] {
      display: flex;
      flex-wrap: wrap;
      gap: 0 1em;
      justify-content: space-between;
      padding: 0.1em 0;
      border: 0;
      overflow-wrap: anywhere;
      &::before {
        content: attr(data-label) / '';
        color: var(--_muted);
        unicode-bidi: plaintext;
      }
      & > [part~='value'] {
        flex: 0 1 auto;
        overflow-wrap: anywhere;
      }
      & > [part~='value']:has([part~='list'], [part~='scroller']) {
        flex-basis: 100%;
      }
    }
  }
`;
