import type {LitElement, ReactiveController} from 'lit';

/** Moves focus to a server's first error, as a submit does that fails in the browser. */
export class ServerErrorFocus implements ReactiveController {
  readonly #host: LitElement;
  readonly #focusFirst: () => void;
  /** What had focus when the form was sent, until a person edits again. */
  #sentFrom: Element | null | undefined;
  #errors: unknown;
  #isDue = false;

  constructor(host: LitElement, focusFirst: () => void) {
    this.#host = host;
    this.#focusFirst = focusFirst;
    host.addController(this);
    host.addEventListener('input', () => (this.#sentFrom = undefined));
  }

  sent(): void {
    this.#sentFrom = this.#focused;
  }

  /** Errors have been read. The same ones may be read again, as for a new schema. */
  refused(errors: unknown): void {
    this.#isDue ||= errors !== this.#errors;
    this.#errors = errors;
  }

  hostUpdated(): void {
    const host = this.#host;
    // A page may disable its form while it waits for the server.
    if (!this.#isDue || host.matches(':disabled')) return;
    this.#isDue = false;
    this.#move();
    // Some controls are drawn later, and the summary can link only to those that are there.
    void host.updateComplete.then(() => {
      host.requestUpdate();
      this.#move();
    });
  }

  get #focused(): Element | null {
    return (this.#host.getRootNode() as Document).activeElement ?? this.#host.ownerDocument.activeElement;
  }

  /** Focus stays with a person who has gone on to something else, and with an earlier control's error. */
  #move(): void {
    const host = this.#host;
    const focused = this.#focused;
    const isFree = focused?.matches('body')
      ? this.#sentFrom || host.hasAttribute('server-errors')
      : focused === this.#sentFrom || (focused?.matches('button') && !host.contains(focused));
    if (isFree && (focused === host || !focused?.matches(':state(user-invalid)'))) this.#focusFirst();
  }
}
