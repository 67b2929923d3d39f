import {requestAttempt} from './submit-attempt.js';

interface BlockedSubmit {
  submitter: HTMLElement | null | undefined;
  /** Resolves when the browser has ended the attempt, during which it ignores another. */
  attemptEnded: Promise<unknown>;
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
    // A control can belong to a form without being inside it.
    for (const type of ['input', 'reset', 'submit'])
      form.getRootNode().addEventListener(type, cancel, {capture: true, signal: this.#ended.signal});
  }

  /** Sends the held submit, or lets it fail with its errors, unless a control waits again. */
  async finish(): Promise<void> {
    await this.held?.attemptEnded;
    const form = this.#form;
    if (this.controls.size || this.#ended.signal.aborted) return;
    this.#ended.abort();
    waitingForms.delete(form);
    const {held} = this;
    const button = held?.submitter as HTMLButtonElement | null | undefined;
    if (held && form.isConnected && (!button || button.form === form)) requestAttempt(form, button);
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
    if (wait) wait.held = {submitter, attemptEnded: new Promise((resolve) => setTimeout(resolve))};
  }

  /** Drops the submit, as the form no longer holds what the person meant to send. */
  cancel(form = this.#form): void {
    const wait = form && waitingForms.get(form);
    if (wait) wait.held = undefined;
  }
}
