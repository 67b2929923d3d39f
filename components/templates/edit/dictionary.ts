import {html, nothing} from 'lit';
import type {LiveFieldState} from '../../../src/form/fields/field-state.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {inChunks} from '../chunks.js';
import {isContainer} from '../groups.js';
import {keyInput} from './key-input.js';
import {rowButtons, rowsFooter} from './rows.js';

/** The entries of a dictionary, or those that an object holds beside its declared properties. */
export function editEntries(context: TemplateContext): unknown {
  const {actions, removed, child} = context;
  const entries = context.childFields.filter(({place}) => place === 'entry');
  if (!entries.length && actions.add === undefined && (removed === undefined || context.value == null))
    return nothing;
  const renderEntry = (entry: LiveFieldState) =>
    html`<div part="row keyed ${isContainer(entry) || entry.choosers.length ? 'card' : ''}">
      ${child(entry, {render: keyInput})}${child(entry, {labelHidden: true, hint: entry.key === entries[0]?.key ? undefined : ''})}${rowButtons(context, entry)}
    </div>`;
  return [inChunks(context, entries, renderEntry, {part: 'rows'}), rowsFooter(context)];
}
