import type {LitElement, ReactiveController} from 'lit';
import {activeElementOf} from './focus.js';

/** The dialog or popover that an element is shown in, through slots and shadow roots. */
function dialogAround(element: Element): Element | undefined {
  let outer: Element | null | undefined = element;
  while (outer && !outer.matches('dialog,[popover]')) {
    const {assignedSlot, parentElement, parentNode}: Element = outer;
    outer = assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
  }
  return outer ?? undefined;
}

/** Whether nothing has focus, in a page or in those around its frame. A page of another origin counts as focused. */
function isUnfocused(page: Document, frame?: Element): boolean {
  const {activeElement, body, defaultView: view} = page;
  if (!view || (activeElement && activeElement !== body && activeElement !== frame)) return false;
  const {frameElement} = view;
  return frameElement ? isUnfocused(frameElement.ownerDocument, frameElement) : view === view.top;
}

/** As in HTML, a link to a fragment and an earlier `autofocus` come first. */
function hasEarlierClaim(host: Element): boolean {
  const marked = (host.getRootNode() as ParentNode).querySelectorAll('[autofocus]:not(:disabled)');
  const isEarlier = (other: Element) =>
    host.compareDocumentPosition(other) === Node.DOCUMENT_POSITION_PRECEDING && other.checkVisibility();
  return !!host.ownerDocument.querySelector(':target') || [...marked].some(isEarlier);
}

/**
 * Does for an element's inner control what `autofocus` does for a native one. The browser looks for that attribute
 * before the control is rendered, and a dialog does not look into shadow roots.
 */
export class Autofocus implements ReactiveController {
  readonly #host: LitElement;
  readonly #findTarget: () => HTMLElement | undefined;
  readonly #openObserver = new MutationObserver(() => this.#onOpened());
  #listeners: AbortController | undefined;
  #dialog: Element | undefined;
  #shouldTry = true;
  /** Where the dialog put focus by default. It may be taken from there until the person does something. */
  #defaultFocus: Element | null | undefined;

  /** `findTarget` gives the control that asks for focus, if any does. */
  constructor(host: LitElement, findTarget: () => HTMLElement | undefined) {
    this.#host = host;
    this.#findTarget = findTarget;
    host.addController(this);
  }

  hostConnected(): void {
    const dialog = dialogAround(this.#host);
    this.#dialog = dialog;
    if (!dialog) return;
    this.#listeners = new AbortController();
    const options = {capture: true, signal: this.#listeners.signal};
    this.#openObserver.observe(dialog, {attributeFilter: ['open']});
    // While the observer has a record queued, this focus comes from `showModal()` and not from the page's script.
    dialog.addEventListener(
      'focusin',
      () => this.#openObserver.takeRecords().length > 0 && this.#onOpened(true),
      options,
    );
    dialog.addEventListener(
      'toggle',
      ({target}) => target === dialog && dialog.matches(':popover-open') && this.#onOpened(true),
      options,
    );
    for (const type of ['keydown', 'pointerdown', 'input'])
      dialog.addEventListener(type, () => (this.#defaultFocus = undefined), options);
  }

  hostDisconnected(): void {
    this.#openObserver.disconnect();
    this.#listeners?.abort();
  }

  hostUpdated(): void {
    // Reading `updateComplete` has the host call `rendered` once everything has loaded.
    if (this.#shouldTry) void this.#host.updateComplete;
  }

  /** Asks for one more try, as there is something new to render. */
  renew(): void {
    this.#shouldTry = true;
  }

  /** Called when the host has rendered all that it has. */
  rendered(): void {
    if (!this.#shouldTry || !this.#host.hasUpdated) return;
    this.#shouldTry = false;
    this.#focus();
  }

  #onOpened(hasPlacedFocus = false): void {
    const active = activeElementOf(this.#host.ownerDocument);
    const isChosen =
      this.#dialog?.querySelector('[autofocus]:focus-within') ?? active?.matches('[autofocus]');
    this.#defaultFocus = hasPlacedFocus && !isChosen ? active : undefined;
    if (!this.#dialog?.matches('[open],:popover-open')) return;
    this.#shouldTry = true;
    if (this.#host.hasUpdated) this.#focus();
    this.hostUpdated();
  }

  #focus(): void {
    const host = this.#host;
    const target = host.isConnected ? this.#findTarget() : undefined;
    if (!target) return;
    const page = host.ownerDocument;
    const active = activeElementOf(page);
    const dialog = this.#dialog;
    const isFree = dialog
      ? [page.body, dialog, this.#defaultFocus].includes(active)
      : isUnfocused(page) && !hasEarlierClaim(host);
    if (!isFree) return;
    this.#defaultFocus = undefined;
    target.focus();
  }
}
