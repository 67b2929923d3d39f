import {css} from 'lit';
import type {JsonObject} from '../../src/values/json.js';
import {attributesOf, type Control} from './control.js';
import {native} from './native.js';
import {type Typed, Typing} from './typing.js';

export interface TextBox extends Typed {
  multiline?: boolean;
  /** The view's own attributes, such as `type`. */
  attributes?: JsonObject;
}

/** A number's direction is its own, so that a minus stays in front; its alignment is the page's. */
export const textBoxStyles = css`
  input[part~='control'][data-numeric]:not([type='checkbox']) {
    font-variant-numeric: tabular-nums;
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }
`;

/** A box for a value that is typed as text. The draft is its owner's. */
export function textBox(control: Control, box: TextBox): unknown {
  const {value, converter, attributes} = box;
  // An `<input>` would drop the line breaks of a stored text.
  const hasLines = typeof value === 'string' && /[\r\n]/.test(value) && attributes?.type !== 'password';
  const type = box.multiline
    ? 'textarea'
    : (box.draft?.type ?? (hasLines ? 'textarea' : (converter.inputType?.(value) ?? 'text')));
  const shared = attributesOf(control, {
    part: 'control',
    inputmode: converter.inputMode,
    placeholder: control.placeholder,
    readonly: control.readonly,
    // Without a step a picker calls seconds invalid.
    step: type.includes('time') && 'any',
    // Without a limit Chromium waits for six digits of a year.
    max: type.startsWith('date') && (type === 'date' ? '9999-12-31' : '9999-12-31T23:59:59'),
    ...(converter.step && {'data-numeric': true, dir: 'auto', autocomplete: 'off'}),
    type,
    ...attributes,
    ...(type === 'textarea' && {type: false}),
  });
  return native({
    tag: type === 'textarea' ? type : 'input',
    attributes: shared,
    behaviour: Typing,
    settings: [box, type] as [Typed, string],
  });
}
