import type {JsonObject} from '../../../src/primitives/json.js';
import {mergeAttributes} from '../dom/attributes.js';

/** What a view needs to know of the field it stands in, whether that is an element of its own or part of a model. */
export interface Control {
  /** The id of the inner control; unique on the page. */
  id: string;
  /** The id of the label, for a group that `<label for>` cannot name. */
  labelId: string;
  describedBy?: string;
  /** Whether an error is visible. */
  invalid: boolean;
  required: boolean;
  disabled: boolean;
  readonly: boolean;
  placeholder?: string;
  language: string;
  /** For numbers and dates. */
  locale: string;
  /** From `x-attributes` and the page, already checked. */
  attributes?: JsonObject;
  /** Holds back `updateComplete`, and renders again, for something that is loading. */
  wait(pending: Promise<unknown> | undefined): void;
}

/** What ties an inner control to its label, hint and error, with the user's attributes over the view's `own`. */
export function attributesOf(control: Control, own?: JsonObject): JsonObject {
  const attributes = mergeAttributes<JsonObject>(
    {
      id: control.id,
      disabled: control.disabled,
      'aria-describedby': control.describedBy,
      'aria-invalid': control.invalid && 'true',
      'aria-required': control.required && 'true',
      ...own,
    },
    control.attributes,
  );
  // No attribute undoes a lock. A control that has no `readonly` of its own does not get one.
  if (control.disabled) attributes.disabled = true;
  if (control.readonly && own?.readonly) attributes.readonly = true;
  return attributes;
}

let count = 0;

/** A second copy of the package on the page counts too, so ids carry a mark of their own. */
const ID_PREFIX = `ef${Math.random().toString(36).slice(2, 6)}`;

export const uniqueId = (): string => `${ID_PREFIX}-${++count}`;
