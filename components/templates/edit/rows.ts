import {str} from '@lit/localize';
import {html, nothing} from 'lit';
import type {ModelNode} from '../../../src/model/model-node.js';
import {addRow, moveRow, removeRow} from '../../../src/model/row-edits.js';
import {isForbidden, itemField, tupleLength} from '../../../src/schema/structure.js';
import {elementOf} from '../../model-view/field.js';
import {labelOfNode} from '../../model-view/words.js';
import type {FieldContext} from '../context.js';
import {button, focusAfter, offerUndo, undoNotice} from './actions.js';

/** The buttons of one item or entry. A tuple's positions keep their places, and go only from the end. */
export function rowActions(context: FieldContext, row: ModelNode): unknown {
  const {node, msg, language} = context;
  if (context.readonly) return nothing;
  const label = labelOfNode(row, language);
  const {key} = row;
  const count = node.rows.length;
  const fixed = tupleLength(node.field);
  const isFixed = typeof key === 'number' && key < fixed;

  const move = (direction: 'up' | 'down', to: number) =>
    to >= fixed &&
    to < count &&
    (() => {
      moveRow(node, row, to);
      node.model.flush();
      const position = to + 1;
      context.view.editor?.announce(msg(str`Moved to position ${position} of ${count}`, {id: 'moved'}));
      [
        ...(elementOf(row)?.closest('[part~=row]')?.querySelectorAll<HTMLElement>(`[part~=${direction}]`) ??
          []),
      ]
        .at(-1)
        ?.focus();
    });
  const canRemove = !isFixed || (key === count - 1 && count > (node.field.minItems ?? 0));
  return html`<div part="actions">
    ${
      typeof key === 'number' && !isFixed
        ? [
            button(context, 'up', msg(str`Move ${label} up`, {id: 'moveUp'}), move('up', key - 1)),
            button(context, 'down', msg(str`Move ${label} down`, {id: 'moveDown'}), move('down', key + 1)),
          ]
        : nothing
    }${canRemove ? button(context, 'remove', msg(str`Remove ${label}`, {id: 'removeNamed'}), () => offerUndo(context, label, undoer(removeRow(node, row), row))) : nothing}
  </div>`;
}

const undoer = (restore: () => void, row: ModelNode) => () => {
  restore();
  return row;
};

/** The Add button under a list or a dictionary, and the offer to undo a removal. */
export function rowsFooter(context: FieldContext, canAdd = true): unknown {
  const {node, field, msg, language} = context;
  if (context.readonly) return nothing;
  const count = node.rows.length;
  const isList = field.kind === 'collection';
  const hasRoom = isList
    ? count < (field.maxItems ?? Infinity) && !isForbidden(itemField(field, count))
    : Object.keys(node.value ?? {}).length < (field.maxProperties ?? Infinity);
  const add = () => {
    const row = addRow(node);
    const label = labelOfNode(row, language);
    focusAfter(context, row, msg(str`Added ${label}`, {id: 'added'}));
  };
  const text = isList ? msg('Add item', {id: 'addItem'}) : msg('Add entry', {id: 'addEntry'});
  return html`<div part="footer">
    ${canAdd && (hasRoom || !tupleLength(field)) ? button(context, 'add', text, hasRoom && add, true) : nothing}${undoNotice(context)}
  </div>`;
}
