import {html, nothing} from 'lit';
import type {Chooser} from '../../../src/form/fields/choosers.js';
import {translator} from '../../../src/localize/translator.js';
import {attributes} from '../controls/attribute-directives.js';
import {chooserView} from '../controls/chooser.js';
import {errorOf, fieldFrame, hintOf, type Captions} from '../controls/field-frame.js';
import {propertyButtons} from './action-buttons.js';
import {controlOf} from './control-of.js';
import type {FieldContext} from './field-context.js';

function groupPart({isGroup, place, field}: FieldContext): string {
  if (!isGroup) return 'union';
  if (place === 'root') return 'root';
  return field.kind === 'object' ? 'object' : 'collection';
}

/** What goes around a template in an editor: a label for one control, or a legend for a group. */
export function editFrame(context: FieldContext, content: unknown): unknown {
  const {field, id, pointer, templateName, fieldOptions, isGroup, choosers} = context;
  if (templateName === 'hidden' && field.hidden !== 'show-value')
    return html`<div data-path=${pointer} hidden>${content}</div>`;
  const control = controlOf(context);
  const label = fieldOptions.slots?.label ?? context.label;
  const captions: Captions = {
    // A lone value with no label of its own still needs a name.
    label:
      label ||
      (isGroup && context.place === 'root' ? '' : translator(context.language)('Value', {id: 'value'})),
    labelHidden: !label || fieldOptions.labelHidden,
    hint: fieldOptions.slots?.hint ?? context.hint,
    error: context.error,
    // After a submit the summary speaks for all of them.
    announce: control.invalid && !context.engine.isRefused,
  };
  const wrapper = {'data-path': pointer, 'data-deprecated': field.deprecated, '--_span': field.span};
  // An object's template has these buttons in its own place.
  const buttons = isGroup && field.kind === 'object' ? nothing : propertyButtons(context, !isGroup);
  if (!isGroup && !choosers.length)
    return fieldFrame(control, {...captions, buttons}, content, {part: 'field', ...wrapper});

  const part = groupPart(context);
  const isLabelHidden = ({tagPointer}: Chooser) =>
    tagPointer === undefined && context.place !== 'root' && (choosers.length === 1 || !isGroup);
  return html`<fieldset
    part="group ${part}"
    ${attributes(wrapper)}
    aria-describedby=${control.describedBy ?? nothing}
  >
    <legend
      part="legend"
      id=${control.labelId}
      ?data-required=${control.required && part !== 'object'}
      ?data-unseen=${captions.labelHidden}
    >
      ${captions.label}
    </legend>
    ${hintOf(id, captions)}
    <div part="content">
      ${choosers.map((chooser, position) => chooserView(control, chooser, position, isLabelHidden(chooser)))}${content}${buttons}
    </div>
    ${errorOf(id, captions)}
  </fieldset>`;
}
