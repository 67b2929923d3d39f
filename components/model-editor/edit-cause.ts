const CAUSES = ['input', 'change', 'click', 'keydown', 'focusout'];

/**
 * Follows the browser event that an edit comes from. React and Vue answer an edit in a microtask, so a value that
 * is set within that event, or in a microtask that a listener has queued, is surely an answer.
 */
export class EditCause {
  #latest: Event | undefined;
  #ofEdit: Event | undefined;
  #reporting = 0;

  get isBeingHandled(): boolean {
    return this.#reporting > 0 || (!!this.#ofEdit && this.#ofEdit.eventPhase !== Event.NONE);
  }

  watch(root: EventTarget): void {
    for (const type of CAUSES) root.addEventListener(type, this, true);
  }

  handleEvent(event: Event): void {
    if (event.isTrusted) this.#latest = event;
  }

  /** Runs `dispatch`, which tells the page of an edit. */
  report(dispatch: () => void): void {
    this.#ofEdit = this.#latest;
    this.#reporting++;
    dispatch();
    // Firefox may run the listeners' microtasks only once the event is over. This one comes after them.
    queueMicrotask(() => this.#reporting--);
  }
}
