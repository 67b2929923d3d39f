import {html} from 'lit';
import {MASK} from '../../../src/schema/secrets.js';
import {controlAttributes} from '../../internal/controls/attribute-directives.js';
import {controlOf} from '../../internal/render/control-of.js';
import type {BuiltIn} from '../../internal/render/render-context.js';
import type {TemplateContext} from '../../internal/render/template.js';

function maskedInput(context: TemplateContext): unknown {
  const control = controlOf(context);
  return context.secret === 'whole'
    ? html`<input part="control" ${controlAttributes(control, {readonly: true})} .value=${MASK} />`
    : html`<textarea
        part="control"
        dir="ltr"
        data-code
        ${controlAttributes(control, {readonly: true})}
        .value=${context.text}
      ></textarea>`;
}

/** A control that cannot be edited is a view of its value, and so does not show a secret. */
export const maskedWhenLocked =
  (render: BuiltIn['render']): BuiltIn['render'] =>
  (context) => {
    const showsSecret =
      (context.readonly || context.disabled) && context.secret && (context.value ?? '') !== '';
    return showsSecret ? maskedInput(context) : render(context);
  };
