import type {TextField} from '../../../src/converters/text-entry.js';
import {TextInputBinding} from './text-input-binding.js';

/** For a date or time picker, which can be half filled in and then has no text. */
export class DateInputBinding extends TextInputBinding {
  #isIncomplete: boolean | undefined;
  /** The page has given no `step`, so the value decides on it. */
  #ownsStep: boolean | undefined;

  constructor(input: HTMLInputElement) {
    super(input);
    input.addEventListener('keyup', this);
  }

  override update(field: TextField): void {
    const {input} = this;
    // It may stand in for an input that was half filled in, and then has to report that it is empty.
    this.#isIncomplete ??= field.input.hasDraft && !field.inputText;
    // It has no text to differ, and still has to be cleared by a reset.
    if (this.#isIncomplete && !field.input.hasDraft) {
      this.#isIncomplete = false;
      // WebKit ignores an empty text unless there was another before it.
      input.valueAsNumber = 0;
      input.value = '';
    }
    this.#ownsStep ??= input.step === 'any';
    // Under `any` Chromium moves the seconds by 60, and under `1` it asks for seconds that nobody wants to give.
    if (this.#ownsStep && input.value !== field.inputText)
      input.step = /:\d\d:/.test(field.inputText) ? '1' : 'any';
    super.update(field);
  }

  override handleEvent(event: Event): void {
    const {value, validity} = this.input;
    // A picker sends no `input` between empty and half filled in.
    const isUnreported = !value && validity.badInput !== this.#isIncomplete;
    if (isUnreported && (event.type === 'keyup' || event.type === 'blur')) this.read();
    super.handleEvent(event);
  }

  protected override read(): void {
    const {value, validity} = this.input;
    this.#isIncomplete = !value && validity.badInput;
    super.read({isIncomplete: this.#isIncomplete});
  }
}
