import {html} from 'lit';
import {isContainer} from '../../model-view/groups.js';
import type {Mode} from '../../model-view/view.js';
import type {FieldContext} from '../context.js';
import {noValue} from './text.js';

export function collection(context: FieldContext, bare: Mode): unknown {
  const {rows} = context.node;
  if (!rows[0]) return noValue(context);
  return html`<ul part="items">
    ${rows.map((row) => html`<li part="item ${isContainer(row) ? 'card' : ''}">${context.draw(row, {mode: bare})}</li>`)}
  </ul>`;
}
