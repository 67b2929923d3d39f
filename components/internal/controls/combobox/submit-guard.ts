import {isSubmitButton} from '../../dom/submit-attempt.js';

const PRESSES = ['mousedown', 'click'];

function belongsTo(form: HTMLFormElement, element: Element): boolean {
  const {host} = element.getRootNode() as Partial<ShadowRoot>;
  const owner = (element as Partial<HTMLInputElement>).form ?? element.closest('form');
  return owner === form || (!!host && belongsTo(form, host));
}

/**
 * Calls `refuses` when a button that submits the form of `input` is pressed, until the function that it returns is
 * called. A press that is refused neither submits nor takes focus from the input.
 */
export function guardSubmit(input: HTMLElement, refuses: () => boolean): () => void {
  const {ownerDocument} = input;
  const onPress = (event: Event) => {
    const button = (event.composedPath() as Element[]).find(
      (target) => target.localName && isSubmitButton(target),
    );
    const {form, formNoValidate} = (button ?? {}) as Partial<HTMLButtonElement>;
    if (!form || formNoValidate || !belongsTo(form, input) || !refuses()) return;
    event.preventDefault();
    // The button's own listener may be what saves.
    event.stopPropagation();
  };
  for (const type of PRESSES) ownerDocument.addEventListener(type, onPress, true);
  return () => PRESSES.forEach((type) => ownerDocument.removeEventListener(type, onPress, true));
}
