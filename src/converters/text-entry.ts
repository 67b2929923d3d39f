import {toDecimal} from '../primitives/decimal.js';
import type {Converter} from './converter.js';
import {readDraft, type Draft, type InputMode, type InputType} from './draft.js';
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
  /** The type of input, where the value has no say in it. */
  type?: InputType;
}

/** Who keeps the value and its draft. */
export interface TextOwner {
  read(): TextState;
  /** The person typed. The owner keeps the draft, and takes its value. */
  onDraft(draft: Draft): void;
  /** The person left text that was read. The owner drops the draft, so that the value is formatted again. */
  onSettle(): void;
}

/** Text as a person types it: parsed on each change, kept if it cannot be read, and formatted once it is left. */
export class TextEntry implements TextField {
  readonly #owner: TextOwner;

  constructor(owner: TextOwner) {
    this.#owner = owner;
  }

  get inputText(): string {
    const {draft, value, converter} = this.#state;
    return draft?.text ?? converter.format(value);
  }

  get input(): InputState {
    const {draft, value, converter, type} = this.#state;
    const {inputMode, step, edit, format} = converter;
    return {
      type,
      inputMode,
      isNumeric: !!step,
      // Most inputs never get focus, and formatting is the costly part.
      get editText() {
        return draft?.text ?? (edit ?? format)(value);
      },
      hasDraft: !!draft,
    };
  }

  setText(text: string, {inputType = '', data, isIncomplete}: TextChange = {}): void {
    const {value, draft, type, converter} = this.#typingState;
    const mark = draft ? draft.ownMark : toDecimal(value) && converter.groupMark;
    const insertsNothing = inputType.startsWith('delete') || (!!draft && inputType.startsWith('history'));
    // Text of unknown origin, as from autofill or a drop, may hold marks of its own.
    const ownMark = mark && (insertsNothing || data?.includes(mark) === false) ? mark : undefined;
    const parsed = isIncomplete ? unparsable('incomplete') : readDraft(text, converter, ownMark);
    this.#owner.onDraft({text, parsed, converter, type, ownMark});
  }

  step(direction: 1 | -1): boolean {
    const {value, draft, type, converter} = this.#typingState;
    const current = draft ? draft.parsed.ok && draft.parsed.value : value;
    // Text that is no number is kept for the person to put right.
    if (!converter.step || (this.inputText.trim() && !toDecimal(current))) return false;
    const next = converter.step(current, direction);
    if (next === current) return true;
    const text = (converter.edit ?? converter.format)(next);
    this.#owner.onDraft({
      text,
      parsed: {ok: true, value: next},
      converter,
      type,
      ownMark: converter.groupMark,
    });
    return true;
  }

  blur(): void {
    const {draft: left, converter} = this.#state;
    // The field may have come to accept the text, as when its currency is changed to the one that was typed.
    if (left?.text && left.wasLeft && converter.parse(left.text).ok) this.setText(left.text);
    const {draft} = this.#state;
    if (draft?.parsed.ok) this.#owner.onSettle();
    else if (draft) draft.wasLeft = true;
  }

  /** The owner's state, with the type of input and a converter that carries line breaks through it. */
  get #state(): TextState & {type: InputType} {
    const {value, loaded, draft, converter, type: given} = this.#owner.read();
    // An `<input>` would drop the line breaks of a stored text.
    const type =
      given ?? draft?.type ?? (hasLineBreak(value) ? 'textarea' : (converter.inputType?.(value) ?? 'text'));
    const stored = hasLineBreak(value) ? value : hasLineBreak(loaded) && loaded;
    return {
      value,
      draft,
      type,
      converter: stored ? keepingLineBreaks(converter, stored, type === 'textarea') : converter,
    };
  }

  /** The same, with the converter that the text in the input was begun with. */
  get #typingState(): TextState & {type: InputType} {
    const state = this.#state;
    const {draft} = state;
    return draft && !draft.wasLeft ? {...state, converter: draft.converter} : state;
  }
}
