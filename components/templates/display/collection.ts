import {html} from 'lit';
import type {TemplateContext} from '../../internal/render/template.js';
import {isContainer} from '../groups.js';
import {noValue} from './text.js';

export function displayList(context: TemplateContext): unknown {
  const {childFields: rows, child} = context;
  const [first] = rows;
  if (!first) return noValue(context);
  // A tuple's positions have names of their own.
  if (first.place === 'position' && first.field.title)
    return html`<dl part="list">${rows.map((row) => child(row, {mode: 'entry'}))}</dl>`;
  return html`<ul part="items">
    ${rows.map((row) => html`<li part="item ${isContainer(row) ? 'card' : ''}">${child(row, {mode: 'display'})}</li>`)}
  </ul>`;
}
