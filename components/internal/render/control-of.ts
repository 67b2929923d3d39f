import type {Control} from '../controls/control.js';
import type {TemplateContext} from './template.js';

/** What the controls that are shared with the single elements need to know of a field. */
export function controlOf(context: TemplateContext): Control {
  const {id, describedBy, error, required, disabled, readonly, placeholder, language, locale} = context;
  return {
    id,
    labelId: `${id}-label`,
    describedBy,
    invalid: !!error,
    required: required && !isSwitchWithValue(context),
    disabled,
    readonly,
    placeholder,
    language,
    locale,
    attributes: context.extraAttributes,
    wait: context.waitFor,
  };
}

/** Calling a switch that has a value required would read as "must be on". */
const isSwitchWithValue = (context: TemplateContext): boolean =>
  ['boolean', 'switch', 'checkbox'].includes(context.templateName) &&
  typeof context.value === 'boolean' &&
  context.field.const !== true;
