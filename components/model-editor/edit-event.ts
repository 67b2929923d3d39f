/** An editor's `input` or `change` event. */
export interface ModelEditEvent extends Event {
  /** The JSON Pointer of the field that was edited. For a row that was added, moved or removed, that of its list. */
  readonly fieldPath: string;
}
