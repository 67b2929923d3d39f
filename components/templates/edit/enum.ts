import {jsonFormOf} from '../../../src/primitives/json-form.js';
import {listOf} from '../../../src/primitives/json-type.js';
import {equal} from '../../../src/primitives/json.js';
import {enumView, type EnumAppearance} from '../../internal/controls/choice/enum-view.js';
import {controlOf} from '../../internal/render/control-of.js';
import type {TemplateContext} from '../../internal/render/template.js';

const APPEARANCES = ['select', 'radio', 'buttons', 'checkboxes', 'combobox'];

/** An enum, a set of its members, or a constant, which is an enum of one. */
export function editChoice(context: TemplateContext): unknown {
  const {field, templateName, value, item, optionSource: options, choose} = context;
  const type = (item ?? field).enum;
  if (!type && !options) throw new Error('the field has no enum and no options.');
  // A branch that is a constant has been chosen already.
  const [only, other] = context.choosers.length && !item ? context.options : [];
  if (only && !other && equal(only.value, value)) return '';
  return enumView(controlOf(context), {
    type,
    value: item ? listOf(jsonFormOf(value)) : value,
    multiple: !!item,
    appearance: APPEARANCES.includes(templateName) ? (templateName as EnumAppearance) : undefined,
    options,
    onChange: choose,
  });
}
