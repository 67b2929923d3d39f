/** The tab or step that has been opened. */
export interface StepChangeDetail {
  /** The JSON Pointer of the object that is laid out as tabs or steps. */
  pointer: string;
  index: number;
  title: string;
}

export const stepChangeEvent = (detail: StepChangeDetail): CustomEvent<StepChangeDetail> =>
  new CustomEvent('step-change', {bubbles: true, composed: true, detail});
