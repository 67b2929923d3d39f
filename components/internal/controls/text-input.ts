import {css} from 'lit';
import type {TextField} from '../../../src/converters/text-entry.js';
import type {JsonObject} from '../../../src/primitives/json.js';
import {attributesOf, type Control} from './control.js';
import type {Native} from './native.js';
import {TextInputBinding} from './text-input-binding.js';

/** A text's direction is its own, so that a minus stays in front and a full stop behind; its alignment is the page's. */
export const textInputStyles = css`
  :dir(ltr) > [part~='control'][dir='auto'] {
    text-align: left;
  }
  :dir(rtl) > [part~='control'][dir='auto'] {
    text-align: right;
  }
  [part~='control']::placeholder {
    unicode-bidi: plaintext;
  }
  input[part~='control'][data-numeric]:not([type='checkbox']) {
    font-variant-numeric: tabular-nums;
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }
`;

/** An input for a value that is typed as text, described. `own` has the view's attributes. */
export function textInput(
  control: Control,
  field: TextField,
  own?: JsonObject,
  {type, inputMode, isNumeric} = field.input,
): Native<TextField> {
  const isTextarea = type === 'textarea';
  const attributes = attributesOf(control, {
    part: 'control',
    inputmode: inputMode,
    placeholder: control.placeholder,
    readonly: control.readonly,
    'data-numeric': isNumeric,
    dir: (isTextarea || type === 'text') && 'auto',
    autocomplete: isNumeric && 'off',
    ...own,
    // Last, since a picker is built anew for each limit that it gets after its type.
    type: !isTextarea && (own?.type ?? type),
  });
  return {tag: isTextarea ? 'textarea' : 'input', attributes, binding: TextInputBinding, settings: field};
}
