import {str} from '@lit/localize';
import {html, nothing} from 'lit';
import {ifDefined} from 'lit/directives/if-defined.js';
import type {FieldState} from '../../../src/form/fields/field-state.js';
import {translator} from '../../../src/localize/translator.js';
import {actionButton, focusAdded, removeWithUndo, undoNotice} from '../../internal/render/action-buttons.js';
import type {TemplateContext} from '../../internal/render/template.js';

function move(list: TemplateContext, row: FieldState, direction: 'up' | 'down'): void {
  const from = Number(row.path.at(-1));
  const to = direction === 'up' ? from - 1 : from + 1;
  list.move(from, to);
  const position = to + 1;
  const count = list.childPointers.length;
  list.announce(translator(list.language)(str`Moved to position ${position} of ${count}`, {id: 'moved'}));
  const buttons = list
    .elementAt(row.pointer)
    ?.closest('[part~=row]')
    ?.querySelectorAll<HTMLElement>(`[part~=${direction}]`);
  // The row's own buttons come after those of any list within it.
  [...(buttons ?? [])].at(-1)?.focus();
}

/** The buttons of one item or entry. One that can do nothing looks disabled but keeps focus, as on a row that has reached the top. */
export function rowButtons(list: TemplateContext, row: FieldState): unknown {
  const {removeSelf, moveUp, moveDown} = row.actions;
  if (!removeSelf || list.readonly) return nothing;
  const {disabled} = list;
  const {label} = row;
  const msg = translator(list.language);
  const onClick = ({target}: Event) => {
    const {part, ariaDisabled} = target as HTMLElement;
    if (part.contains('remove')) removeWithUndo(list, row);
    else if (part.contains('button') && !ariaDisabled) move(list, row, part.contains('up') ? 'up' : 'down');
  };
  const removal = msg(str`Remove ${label}`, {id: 'removeNamed'});
  if (moveUp === undefined)
    return html`<div part="actions" @click=${onClick}>
      <button
        part="button remove"
        type="button"
        aria-label=${removal}
        title=${removal}
        ?disabled=${disabled}
      ></button>
    </div>`;
  const up = msg(str`Move ${label} up`, {id: 'moveUp'});
  const down = msg(str`Move ${label} down`, {id: 'moveDown'});
  // One template for the three, as a long list has thousands.
  return html`<div part="actions" @click=${onClick}>
    <button
      part="button up"
      type="button"
      aria-label=${up}
      title=${up}
      aria-disabled=${ifDefined(moveUp ? undefined : 'true')}
      ?disabled=${disabled}
    ></button
    ><button
      part="button down"
      type="button"
      aria-label=${down}
      title=${down}
      aria-disabled=${ifDefined(moveDown ? undefined : 'true')}
      ?disabled=${disabled}
    ></button
    ><button
      part="button remove"
      type="button"
      aria-label=${removal}
      title=${removal}
      ?disabled=${disabled}
    ></button>
  </div>`;
}

/** The Add button under a list or a dictionary, and the offer to undo a removal. */
export function rowsFooter(context: TemplateContext): unknown {
  if (context.readonly) return nothing;
  const msg = translator(context.language);
  const canAdd = context.actions.add;
  const label =
    context.field.kind === 'collection'
      ? msg('Add item', {id: 'addItem'})
      : msg('Add entry', {id: 'addEntry'});
  const add = () => focusAdded(context, context.add());
  return html`<div part="footer">
    ${canAdd === undefined ? nothing : actionButton(context, 'add', label, canAdd ? add : undefined)}${undoNotice(context)}
  </div>`;
}
