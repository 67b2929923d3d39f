import {activeElementOf, firstFocusable} from '../internal/dom/focus.js';
import type {FormHost} from '../internal/render/form-controller.js';
import {wrapperOf} from '../internal/render/reveal-control.js';

/**
 * Notes which field has focus, if any does. The function that it returns, called after rendering, moves focus to that
 * field's new control if the old one has gone, or to the group around it if the field has gone too.
 */
export function keepFocus(editor: FormHost): (() => void) | undefined {
  const page = editor.ownerDocument;
  const active = editor.matches(':focus-within') ? (activeElementOf(page) as HTMLInputElement) : undefined;
  const pointer = active?.closest<HTMLElement>('[data-path]')?.dataset.path;
  if (!active || pointer === undefined) return undefined;
  let isRestored = false;
  return () => {
    if (isRestored || active.isConnected || page.activeElement !== page.body) return;
    const {engine, scheduler} = editor.controller;
    const next = firstFocusable(wrapperOf(scheduler, engine?.store.find(pointer).node)) as
      HTMLInputElement | undefined;
    if (!next) return;
    isRestored = true;
    next.focus();
    if (next.value === active.value && active.selectionStart != null && next.selectionStart != null)
      next.setSelectionRange(active.selectionStart, active.selectionEnd);
  };
}
