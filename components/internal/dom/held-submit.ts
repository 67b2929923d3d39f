import {requestAttempt} from './submit-attempt.js';

interface BlockedSubmit {
  submitter: HTMLElement | null | undefined;
  /** The waiting controls that were in view then. */
  visibleControls: Element[];
  /** Resolves when the browser has ended the attempt, during which it ignores another. */
  attemptEnded: Promise<unknown>;
}

/** A person no longer means to send a form that has gone from view, or whose button is out of use. */
function isWithdrawn(form: HTMLFormElement, {submitter, visibleControls}: BlockedSubmit): boolean {
  const button = submitter as HTMLButtonElement | null | undefined;
  if (button && (button.form !== form || button.matches(':disabled'))) return true;
  return !form.isConnected || !visibleControls.every((control) => control.checkVisibility());
}

const waitingForms = new WeakMap<HTMLFormElement, WaitingForm>();

/** Holds a form's submit for as long as any of its controls waits for a result. */
class WaitingForm {
  readonly controls = new Set<Element>();
  held: BlockedSubmit | undefined;
  readonly #form: HTMLFormElement;
  readonly #ended = new AbortController();

  constructor(form: HTMLFormElement) {
    this.#form = form;
    const cancel = (event: Event) => {
      const target = event.target as HTMLInputElement;
      if (target.form === form || form.contains(target)) this.held = undefined;
    };
    const cancelOnClose = ({target}: Event) => {
      if ((target as Element).contains(form)) this.held = undefined;
    };
    // A control can belong to a form without being inside it.
    const root = form.getRootNode();
    const options = {capture: true, signal: this.#ended.signal};
    for (const type of ['input', 'reset', 'submit']) root.addEventListener(type, cancel, options);
    // A dialog may be opened again, for another record, before the result comes.
    root.addEventListener('close', cancelOnClose, options);
  }

  /** Sends the held submit, or lets it fail with its errors, unless a control waits again. */
  async finish(): Promise<void> {
    await this.held?.attemptEnded;
    const form = this.#form;
    if (this.controls.size || this.#ended.signal.aborted) return;
    this.#ended.abort();
    waitingForms.delete(form);
    const {held} = this;
    if (held && !isWithdrawn(form, held)) requestAttempt(form, held.submitter);
  }
}

/** Keeps a submit that a control blocks only while it waits for a validator or a schema, and sends it afterwards. */
export class HeldSubmit {
  readonly #control: Element;
  #form: HTMLFormElement | undefined;

  constructor(control: Element) {
    this.#control = control;
  }

  get #wait(): WaitingForm | undefined {
    return this.#form && waitingForms.get(this.#form);
  }

  /** Whether its control waits for a result. */
  get isWaiting(): boolean {
    return !!this.#form;
  }

  /** Whether a submit is waiting to be sent. */
  get isHolding(): boolean {
    return !!this.#wait?.held;
  }

  /** Sets the form whose submit has to wait for this control, if there is one. */
  waitIn(form: HTMLFormElement | undefined): void {
    if (form === this.#form) return;
    this.#wait?.controls.delete(this.#control);
    void this.#wait?.finish();
    this.#form = form;
    if (form && !waitingForms.has(form)) waitingForms.set(form, new WaitingForm(form));
    this.#wait?.controls.add(this.#control);
  }

  /** Takes a submit that the control has just blocked. A later one replaces it. */
  hold(submitter: BlockedSubmit['submitter']): void {
    const wait = this.#wait;
    if (!wait) return;
    const visibleControls = [...wait.controls].filter((control) => control.checkVisibility());
    wait.held = {submitter, visibleControls, attemptEnded: new Promise((resolve) => setTimeout(resolve))};
  }

  /** Drops the submit, as the form no longer holds what the person meant to send. */
  cancel(form = this.#form): void {
    const wait = form && waitingForms.get(form);
    if (wait) wait.held = undefined;
  }
}
