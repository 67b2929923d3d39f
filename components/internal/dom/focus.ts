const FOCUSABLE =
  ':is(input,select,textarea,button,summary,[tabindex]):not(:disabled,[type=hidden],[tabindex="-1"],[hidden],[hidden] *)';

/** Where Tab would land within `scope`. */
export function firstFocusable(scope: ParentNode | null | undefined): HTMLElement | undefined {
  const first = scope?.querySelector<HTMLInputElement>(FOCUSABLE) ?? undefined;
  if (first?.type !== 'radio') return first;
  return scope?.querySelector<HTMLElement>(`[name="${CSS.escape(first.name)}"]:checked`) ?? first;
}

/** The element that has focus, through shadow roots. */
export function activeElementOf(page: Document): Element | null {
  let active = page.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}
