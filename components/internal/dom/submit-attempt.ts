export const isSubmitButton = (element: Element): element is HTMLButtonElement =>
  element.matches('button,input') && ['submit', 'image'].includes((element as HTMLButtonElement).type);

interface SubmitAttempt {
  form: HTMLFormElement | null;
  submitter?: HTMLElement | null;
  /** The click or key press that it follows from, unless a script asked for it. */
  cause?: Event;
}

/** The latest thing that may submit a form, for as long as that may be under way. */
let attempt: SubmitAttempt | undefined;
const forget = () => (attempt = undefined);

const preparations = new WeakMap<Element, () => void>();

/** Has a control prepare whenever a person is about to submit its form, before the browser checks that. */
export function beforeSubmitAttempt(control: Element, prepare: () => void): void {
  preparations.set(control, prepare);
}

export function prepareControls(form: HTMLFormElement | null): void {
  for (const control of [...(form?.elements ?? [])]) preparations.get(control)?.();
}

function record(next: SubmitAttempt): void {
  attempt = next;
  setTimeout(forget);
  prepareControls(next.form);
}

function recordClick(cause: Event): void {
  const button = (cause.target as Partial<Element>).closest?.('button,input');
  if (button && isSubmitButton(button)) record({cause, form: button.form, submitter: button});
  else forget();
}

/** Enter in an input clicks the form's default button, but a form with one input submits without a button. */
function recordEnter(cause: Event): void {
  const input = cause.target as HTMLInputElement;
  if ((cause as KeyboardEvent).key === 'Enter' && input.localName === 'input')
    record({cause, form: input.form});
}

/** Submits a form for a person, so that the attempt is held if a control has to wait. */
export function requestAttempt(form: HTMLFormElement, submitter?: SubmitAttempt['submitter']): void {
  attempt = {form, submitter};
  try {
    // A control named `requestSubmit` would hide the form's own method.
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
  } finally {
    forget();
  }
}

/** An `invalid` event does not tell a submit from `checkValidity()`, but the click or key before it does. */
export function watchSubmits(root: Node): void {
  root.addEventListener('click', recordClick, true);
  root.addEventListener('keypress', recordEnter, true);
  root.addEventListener('submit', forget, true);
}

/** The submit that the browser is now checking a form for, with its invalid controls, if `first` is the first of those. */
export function attemptBlockedBy(
  first: Element,
  form: HTMLFormElement | null,
): (SubmitAttempt & {blockers: Element[]}) | undefined {
  const current = attempt;
  // While the event has a current target, the check comes from one of its listeners and not from a submit.
  if (!form || current?.form !== form || current.cause?.currentTarget || current.cause?.defaultPrevented)
    return undefined;
  forget();
  const blockers = [...form.elements].filter((control) => control.matches(':invalid:not(fieldset)'));
  return blockers[0] === first ? {...current, blockers} : undefined;
}
