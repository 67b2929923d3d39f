import {isSubmitButton} from './submit-attempt.js';

/** The button of a control, or of an editor's form, that was clicked last, until anything else is done. */
let lastButton: Element | undefined;

const isEditor = (target: EventTarget) => (target as Partial<Element>).localName === 'model-editor';
const isControl = (target: EventTarget) =>
  isEditor(target) || (target as Element).localName === 'enum-select';

function buttonOf(event: Event): Element | undefined {
  const path = event.composedPath();
  const button = path.find((target) => (target as Partial<Element>).matches?.('button,input')) as
    Element | undefined;
  if (!button) return undefined;
  const isOurs = isSubmitButton(button)
    ? [...(button.form?.elements ?? [])].some(isEditor)
    : button.matches('[part~=button],[part~=chip-remove]') && path.some(isControl);
  return isOurs ? button : undefined;
}

/** Adding is the one thing that a person may mean to do several times in quick succession. */
const isRepeatable = (button: Element | undefined) =>
  button === lastButton && !!button?.matches('[part~=add]');

function onClick(event: Event): void {
  const button = buttonOf(event);
  if ((event as MouseEvent).detail > 1 && lastButton && !isRepeatable(button)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else {
    lastButton = button;
  }
}

const forget = () => (lastButton = undefined);

/**
 * Keeps the second click of a double click from saving again, or from hitting what the first has moved under the
 * pointer, such as the next row's Remove.
 */
export function ignoreDoubleClicks(document: Document): void {
  document.addEventListener('click', onClick, true);
  document.addEventListener('keydown', forget, true);
}
