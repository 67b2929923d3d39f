import type {FieldNode} from '../state/field-node.js';

/** Why a form has changed. */
export type ChangeCause =
  /** A person's action on a field: typing, a pick, a row that is added, moved or removed, or another branch. */
  | 'edit'
  /** The page's `setValue`, on the form or on a field. */
  | 'setValue'
  /** A record has been loaded. */
  | 'reset'
  /** A field has been left. */
  | 'blur'
  /** Errors have been made visible, or a validator's result has come. */
  | 'validate'
  /** A submit has started or ended. */
  | 'submit'
  | 'serverErrors'
  /** A setting, the schema or a catalog has changed. */
  | 'configure';

/** What a form's listener is told. */
export interface FormChange {
  /** The JSON Pointer of the field that was acted on. `''` is the whole form. */
  readonly pointer: string;
  readonly cause: ChangeCause;
}

/** A change as the element that shows the form gets it. */
export interface EngineChange extends FormChange {
  /** The nodes whose state or value has changed. */
  readonly nodes: ReadonlySet<FieldNode>;
  /** Set where a person has edited the value. A pick is complete, and a keystroke is not. */
  readonly edit?: {readonly isComplete: boolean};
}
