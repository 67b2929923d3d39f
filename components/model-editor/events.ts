import type {PointerOf} from '../../src/schema/value-types.js';
import type {StepChangeDetail} from '../internal/render/step-change.js';

export type {StepChangeDetail};

/** An editor's `input` or `change` event. */
export interface ModelEditEvent<Value = unknown> extends Event {
  /** The JSON Pointer of the field that was edited. For a row that was added, moved or removed, that of its list. */
  readonly fieldPointer: PointerOf<Value>;
}

export interface ModelEditorEventMap<Value = unknown> {
  input: HTMLElementEventMap['input'] & ModelEditEvent<Value>;
  change: ModelEditEvent<Value>;
  'state-change': Event;
  'step-change': CustomEvent<StepChangeDetail>;
}
