import {html, nothing} from 'lit';
import type {LiveFieldState} from '../../../src/form/field-state.js';
import {lazyView} from '../../internal/controls/lazy-view.js';
import type {TemplateContext, TemplateFunction} from '../../internal/render/template.js';
import {inChunks} from '../chunks.js';
import {isContainer} from '../groups.js';
import {rowButtons, rowsFooter} from './rows.js';

const withKeyInput = /* @__PURE__ */ lazyView(() => import('./key-input.js'));

/** Should the input for keys not load, the values can still be edited. */
const fixedKey = ({path}: TemplateContext) => html`<div part="key">${path.at(-1)}</div>`;

/** The entries of a dictionary, or those that an object holds beside its declared properties. */
export function editEntries(context: TemplateContext): unknown {
  const {actions, removed, child} = context;
  const entries = context.childFields.filter(({place}) => place === 'entry');
  if (!entries.length && actions.add === undefined && (removed === undefined || context.value == null))
    return nothing;
  const renderEntry = (entry: LiveFieldState, renderKey: TemplateFunction) =>
    html`<div part="row keyed ${isContainer(entry) || entry.choosers.length ? 'card' : ''}">
      ${child(entry, {render: renderKey})}${child(entry, {labelHidden: true, hint: entry.key === entries[0]?.key ? undefined : ''})}${rowButtons(context, entry)}
    </div>`;
  const renderAll = (renderKey: TemplateFunction) => [
    inChunks(context, entries, (entry) => renderEntry(entry, renderKey), {part: 'rows'}),
    rowsFooter(context),
  ];
  return withKeyInput(
    {wait: context.waitFor},
    ({keyInput}) => renderAll(keyInput),
    () => renderAll(fixedKey),
  );
}
