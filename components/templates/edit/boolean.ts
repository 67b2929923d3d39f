import {textOf} from '../../../src/localize/labels.js';
import {boolView, type BoolAppearance} from '../../internal/controls/boolean/boolean-view.js';
import {controlOf} from '../../internal/render/control-of.js';
import type {TemplateContext} from '../../internal/render/template.js';

export function editBoolean(context: TemplateContext): unknown {
  const {value, field, templateName, language, choose} = context;
  const byDefault = field.const === true ? 'checkbox' : undefined;
  return boolView(controlOf(context), {
    // What is not there yet counts as its default, so that is what a switch shows.
    value: (value === undefined ? field.default : value) as boolean | null,
    nullable: field.nullable,
    appearance: templateName === 'boolean' ? byDefault : (templateName as BoolAppearance),
    labels: {null: field.nullText && textOf(field.nullText, language)},
    onChange: choose,
  });
}
