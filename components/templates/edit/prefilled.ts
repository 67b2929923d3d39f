import {isPressed} from '../../base/leaving.js';
import {Typing} from '../../base/typing.js';

/**
 * `Typing` for the boxes of a model, most of which are never visited. A box takes its first text much faster as its
 * default, and holds it so until it is used. A password never does, as that would put it in the markup.
 */
export class Prefilled extends Typing {
  protected override write(input: HTMLInputElement, text: string): void {
    if (!input.parentNode && input.type === 'text') input.defaultValue = text;
    else {
      input.value = text;
      input.removeAttribute('value');
    }
  }

  override handleEvent(event: Event): void {
    const input = event.target as HTMLInputElement;
    if (input.defaultValue) {
      this.write(input, input.value);
      // A default has the caret before it. Tab selects the text, and a click puts the caret where it falls.
      if (!input.selectionEnd && !isPressed) input.selectionStart = input.value.length;
    }
    super.handleEvent(event);
  }
}
