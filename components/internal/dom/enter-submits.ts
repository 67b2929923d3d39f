import {isSubmitButton, prepareControls, requestAttempt} from './submit-attempt.js';

/** Safari ends a composition before it sends the Enter that confirms it; only the key code tells. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || (event as {keyCode: number}).keyCode === 229;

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
    // A form with no button is submitted only from its one input.
    const inputs = (input.getRootNode() as ParentNode).querySelectorAll('input');
    if (button) (button as HTMLButtonElement).click();
    else if (form.elements.length === 1 && inputs.length <= 1) {
      prepareControls(form);
      requestAttempt(form);
    }
  });
}
