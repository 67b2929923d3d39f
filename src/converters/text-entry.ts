import {toDecimal} from '../primitives/decimal.js';
import type {Converter} from './converter.js';
import {readDraft, type Draft, type InputMode, type InputType, type Picker} from './draft.js';
import {hasLineBreak, keepingLineBreaks} from './line-breaks.js';
import {unparsable} from './read-number.js';

/** What is known of how an input's text changed. An `InputEvent` will do. */
export interface TextChange {
  inputType?: string;
  data?: string | null;
  /** A date or time picker is half filled in, and so has no text. */
  isIncomplete?: boolean;
}

/** What an input needs in order to hold a field's text. */
export interface InputState {
  type: InputType;
  inputMode?: InputMode;
  /** It holds a number, which the arrow keys step. */
  isNumeric: boolean;
  /** The text while it has focus. A format may leave out of `inputText` what editing needs. */
  editText: string;
  /** It holds text that has been typed and not yet formatted. */
  hasDraft: boolean;
  /** For a date or time that is typed as text: the order of its parts, such as `DD.MM.YYYY`. */
  placeholder?: string;
  /** For a date that is typed as text: what a picker beside it needs. `setText` takes the picker's value. */
  picker?: Picker;
  /**
   * It shows a zero that nobody has just typed.
   * @internal
   */
  isZero: boolean;
}

/** A value that is typed as text. */
export interface TextField {
  readonly inputText: string;
  readonly input: InputState;
  readonly setText: (text: string, change?: TextChange) => void;
  /** Moves a number up or down, as an arrow key does. Tells whether the text is one that can be stepped. */
  readonly step: (direction: 1 | -1) => boolean;
  readonly blur: () => void;
}

/** A value that is being typed, as it is at one moment. */
export interface TextState {
  value: unknown;
  /** The value before any edit. */
  loaded?: unknown;
  draft: Draft | undefined;
  converter: Converter;
  /** The converter's. */
  locale?: string;
  /** The type of input, where the value has no say in it. */
  type?: InputType;
}

/**
 * Text as a person types it: parsed on each change, kept if it cannot be read, and formatted once it is left. An entry
 * changes nothing itself. Its methods give the next draft, for whoever keeps the value to store.
 */
export class TextEntry {
  readonly #value: unknown;
  readonly #draft: Draft | undefined;
  readonly #type: InputType;
  readonly #converter: Converter;
  readonly #locale: string | undefined;
  #text: string | undefined;
  #input: InputState | undefined;

  constructor({value, loaded, draft, converter, locale, type}: TextState) {
    this.#locale = draft && !draft.wasLeft ? draft.locale : locale;
    this.#value = value;
    this.#draft = draft;
    // An `<input>` would drop the line breaks of a stored text.
    this.#type =
      type ?? draft?.type ?? (hasLineBreak(value) ? 'textarea' : (converter.inputType?.(value) ?? 'text'));
    const stored = hasLineBreak(value) ? value : hasLineBreak(loaded) && loaded;
    this.#converter = stored ? keepingLineBreaks(converter, stored, this.#type === 'textarea') : converter;
  }

  get inputText(): string {
    return (this.#text ??= this.#draft?.text ?? this.#converter.format(this.#value));
  }

  get input(): InputState {
    return (this.#input ??= this.#describeInput());
  }

  /** The draft for the text that the input holds now. */
  typed(text: string, {inputType = '', data, isIncomplete}: TextChange = {}): Draft {
    const [draft, converter] = [this.#draft, this.#typingConverter];
    const mark = draft ? draft.ownMark : toDecimal(this.#value) && converter.groupMark;
    const insertsNothing = inputType.startsWith('delete') || (!!draft && inputType.startsWith('history'));
    // Text of unknown origin, as from autofill or a drop, may hold marks of its own.
    const ownMark = mark && (insertsNothing || data?.includes(mark) === false) ? mark : undefined;
    const parsed = isIncomplete ? unparsable('incomplete') : readDraft(text, converter, ownMark);
    return {text, parsed, converter, locale: this.#locale, type: this.#type, ownMark};
  }

  /** Whether the arrow keys step it. Text that is no number is kept for the person to put right. */
  get canStep(): boolean {
    return !!this.#typingConverter.step && (!this.inputText.trim() || !!toDecimal(this.#typedValue));
  }

  /** The draft after an arrow key, or nothing if the number can go no further. */
  stepped(direction: 1 | -1): Draft | undefined {
    const converter = this.#typingConverter;
    const value = converter.step?.(this.#typedValue, direction);
    if (value === this.#typedValue) return undefined;
    const text = (converter.edit ?? converter.format)(value);
    return {
      text,
      parsed: {ok: true, value},
      converter,
      locale: this.#locale,
      type: this.#type,
      ownMark: converter.groupMark,
    };
  }

  #describeInput(): InputState {
    const {inputMode, step, edit} = this.#converter;
    const [value, draft] = [this.#value, this.#draft];
    const {placeholder, picker} = this.#typingConverter;
    return {
      type: this.#type,
      inputMode,
      isNumeric: !!step,
      editText: draft || !edit ? this.inputText : edit(value),
      hasDraft: !!draft,
      isZero: !!step && !draft && toDecimal(value) === '0',
      ...(placeholder && this.#type === 'text' && {placeholder, picker: picker?.(value)}),
    };
  }

  get #typedValue(): unknown {
    return this.#draft ? this.#draft.parsed.ok && this.#draft.parsed.value : this.#value;
  }

  /** Text goes on being read by the converter that it was begun with, until it is left. */
  get #typingConverter(): Converter {
    return this.#draft && !this.#draft.wasLeft ? this.#draft.converter : this.#converter;
  }
}
