import {str} from '@lit/localize';
import {html, nothing} from 'lit';
import {ifDefined} from 'lit/directives/if-defined.js';
import type {FieldState} from '../../../src/form/fields/field-state.js';
import {translator} from '../../../src/localize/translator.js';
import {firstFocusable} from '../dom/focus.js';
import type {TemplateContext} from './template.js';

/** A button with words. With no action it looks disabled but can keep focus, as when a list has just become full. */
export const actionButton = (
  context: TemplateContext,
  part: '' | 'add' | 'remove' | 'undo',
  label: string,
  run: (() => void) | undefined,
): unknown =>
  html`<button
    part="button ${part}"
    type="button"
    aria-disabled=${ifDefined(run ? undefined : 'true')}
    ?disabled=${context.disabled}
    @click=${run ?? nothing}
  >
    <bdi>${label}</bdi>
  </button>`;

/** Says that a field has been added, and moves focus to its first control. */
export function focusAdded(context: TemplateContext, pointer: string | undefined): void {
  const isOwn = pointer === context.pointer;
  const added = isOwn ? context : context.childFields.find((child) => child.pointer === pointer);
  if (!added) return;
  const {label} = added;
  context.announce(translator(context.language)(str`Added ${label}`, {id: 'added'}));
  const element = context.elementAt(pointer);
  // An entry's key stands in its row, before its field.
  const target =
    firstFocusable(isOwn ? element : element?.closest('[part~=row]')) ?? firstFocusable(context.elementAt());
  target?.focus();
  // A new entry's key is only a stand-in, to be typed over.
  if (target?.matches('[part~=key]>input')) (target as HTMLInputElement).select();
}

/** Removes the field itself or one of its rows, says so, and puts focus on the offer to undo that. */
export function removeWithUndo(context: TemplateContext, {label, removeSelf}: FieldState): void {
  removeSelf();
  context.announce(translator(context.language)(str`Removed ${label}`, {id: 'removed'}));
  context.elementAt()?.querySelector<HTMLElement>(`#${context.id}-undo button`)?.focus();
}

export function undoNotice(context: TemplateContext): unknown {
  const {removed: label, id, language} = context;
  if (label === undefined) return nothing;
  const msg = translator(language);
  const undo = () => focusAdded(context, context.undoRemove());
  return html`<span part="notice" id="${id}-undo"
    ><bdi>${msg(str`Removed ${label}`, {id: 'removed'})}</bdi
    >${actionButton(context, 'undo', msg('Undo', {id: 'undo'}), undo)}</span
  >`;
}

/** The buttons that add, remove or convert a property as a whole, and with `showsUndo` the offer to take a removal back. */
export function propertyButtons(context: TemplateContext, showsUndo: boolean): unknown {
  const {actions, place} = context;
  const canRemove = actions.removeSelf && place === 'property';
  const notice = showsUndo ? undoNotice(context) : nothing;
  if (!actions.create && !canRemove && !actions.convert && notice === nothing) return nothing;
  const {label, language} = context;
  const msg = translator(language);
  const convert = () => {
    context.convert();
    firstFocusable(context.elementAt())?.focus();
  };
  const buttons = [
    actions.create &&
      actionButton(context, 'add', msg(str`Add ${label}`, {id: 'addNamed'}), () =>
        focusAdded(context, context.add()),
      ),
    actions.convert && actionButton(context, '', msg('Convert', {id: 'convert'}), convert),
    canRemove &&
      actionButton(context, 'remove', msg(str`Remove ${label}`, {id: 'removeNamed'}), () =>
        removeWithUndo(context, context),
      ),
  ];
  return html`<div part="footer">${buttons.map((button) => button || nothing)}${notice}</div>`;
}
