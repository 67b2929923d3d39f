import {isSubmitButton, prepareControls, requestAttempt} from './submit-attempt.js';

/** Safari ends a composition before it sends the Enter that confirms it; only the key code tells. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || (event as {keyCode: number}).keyCode === 229;

/** The types of input of which HTML lets a form with no submit button have only one, if Enter is to submit it. */
const TEXT_TYPES = 'text search tel url email password date month week time datetime-local number'.split(' ');

function isOnlyTextField(input: HTMLInputElement, form: HTMLFormElement): boolean {
  const fields = [...form.elements]
    .flatMap((control) => [control, ...(control.shadowRoot?.querySelectorAll('input') ?? [])])
    .filter((field) => field.localName === 'input' && TEXT_TYPES.includes((field as HTMLInputElement).type));
  return fields.length === 1 && fields[0] === input;
}

/** Does for an input in a shadow root what Enter does in a native form. */
export function submitOnEnter(
  event: KeyboardEvent,
  form: HTMLFormElement | null,
  beforeSubmit: () => void,
): void {
  const input = event.composedPath()[0] as HTMLInputElement;
  if (
    event.key !== 'Enter' ||
    isComposing(event) ||
    !form ||
    input.localName !== 'input' ||
    input.form ||
    input.type === 'color'
  )
    return;
  // A listener further up may still cancel the key.
  setTimeout(() => {
    if (event.defaultPrevented) return;
    beforeSubmit();
    const button = [...(form.getRootNode() as ParentNode).querySelectorAll('button,input')].find(
      (candidate) => isSubmitButton(candidate) && candidate.form === form,
    );
    if (button) (button as HTMLButtonElement).click();
    else if (isOnlyTextField(input, form)) {
      prepareControls(form);
      requestAttempt(form);
    }
  });
}
