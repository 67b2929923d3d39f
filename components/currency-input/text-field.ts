import type {Draft} from '../../src/converters/draft.js';
import {TextEntry, type TextField, type TextState} from '../../src/converters/text-entry.js';

/** What keeps a value and its draft. */
interface TextOwner {
  read(): TextState;
  onTyped(draft: Draft): void;
  onLeft(): void;
}

/** What a text input needs, for an element that keeps its own value and has no engine. */
export function textFieldOver({read, onTyped, onLeft}: TextOwner): TextField {
  const entry = () => new TextEntry(read());
  const store = (draft: Draft | undefined) => draft && onTyped(draft);
  return {
    get inputText() {
      return entry().inputText;
    },
    get input() {
      return entry().input;
    },
    setText: (text, change) => store(entry().typed(text, change)),
    step(direction) {
      const {canStep} = entry();
      if (canStep) store(entry().stepped(direction));
      return canStep;
    },
    blur: onLeft,
  };
}
