import type {TextChange, TextField} from '../../../src/converters/text-entry.js';
import {isComposing} from '../dom/enter-submits.js';
import type {Binding} from './native.js';

const STEPS: Partial<Record<string, 1 | -1>> = {ArrowUp: 1, ArrowDown: -1};

const isActive = (input: Element) => (input.getRootNode() as Document).activeElement === input;

/** Keeps an input's text up to date, and passes on what a person does in it. */
export class TextInputBinding implements Binding<TextField> {
  protected field!: TextField;

  constructor(protected readonly input: HTMLInputElement) {
    for (const type of ['input', 'focus', 'blur', 'keydown', 'mousedown']) input.addEventListener(type, this);
  }

  update(field: TextField): void {
    this.field = field;
    this.#showText();
  }

  handleEvent(event: Event): void {
    const {input} = this;
    if (event.type === 'input') this.read(event as InputEvent);
    else if (event.type === 'keydown') this.#step(event as KeyboardEvent);
    else if (event.type === 'focus' && (this.#showText(true) || this.field.input.isZero)) input.select();
    else if (event.type === 'mousedown') this.#enterZero(event as MouseEvent);
    // A window that loses focus leaves its active element where it was, and typing goes on there later.
    else if (event.type === 'blur' && !isActive(input)) {
      this.field.blur();
      this.#showText();
    }
  }

  protected read(change?: TextChange): void {
    this.field.setText(this.input.value, change);
  }

  /** Tells whether the text had to change. Writing equal text would move the caret and end undo. */
  #showText(isFocused = isActive(this.input)): boolean {
    const {input, field} = this;
    const text = isFocused && !input.readOnly ? field.input.editText : field.inputText;
    const isChanged = input.value !== text;
    if (isChanged) input.value = text;
    return isChanged;
  }

  /** A press would place the caret after the focus event, and what is typed would then join the zero. */
  #enterZero(event: MouseEvent): void {
    if (event.button || isActive(this.input) || !this.field.input.isZero) return;
    event.preventDefault();
    this.input.focus({preventScroll: true});
  }

  #step(event: KeyboardEvent): void {
    const direction = STEPS[event.key];
    const isPlainKey = !(
      isComposing(event) ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey
    );
    if (!direction || !isPlainKey || this.input.readOnly) return;
    const before = this.input.value;
    if (!this.field.step(direction)) return;
    event.preventDefault();
    this.#showText();
    if (this.input.value !== before) this.input.dispatchEvent(new Event('change', {bubbles: true}));
  }
}
