import {asText} from '../../../src/converters/converter.js';
import type {JsonObject} from '../../../src/primitives/json.js';
import {withCurrencyCue} from '../../internal/controls/currency-cue.js';
import {typedInput} from '../../internal/controls/typed-input.js';
import {controlOf} from '../../internal/render/control-of.js';
import type {TemplateContext} from '../../internal/render/template.js';
import {withDatePicker} from './date.js';
import {editChoice} from './enum.js';

/** Addresses and code read left to right in any language. */
const CODE = {dir: 'ltr', spellcheck: 'false', autocapitalize: 'off'};

const ATTRIBUTES: Partial<Record<string, JsonObject>> = {
  password: CODE,
  // Chromium's email input respells a domain as it is typed: `straße` becomes `strasse`.
  email: {inputmode: 'email', autocorrect: 'off', ...CODE},
  url: {type: 'url', ...CODE},
  tel: {type: 'tel', ...CODE},
  color: CODE,
  multiline: {rows: 4},
  html: {rows: 6, 'data-code': true, ...CODE},
  json: {'data-code': true, ...CODE},
};

/** A native URL input would trim the spaces of a loaded text, and may refuse letters beyond ASCII. */
const isUnicodeAddress = (context: TemplateContext) =>
  context.templateName === 'url' &&
  (/^iri/.test(context.field.format ?? '') || /[^!-~]/.test(asText(context.loadedValue)));

/** Any value that is typed. */
export function editText(context: TemplateContext): unknown {
  const {templateName, locale} = context;
  const isJson = templateName === 'json';
  // A constant, or text that the page gives options for, is picked and not typed.
  if (!isJson && context.optionSource) return editChoice(context);
  const usual = ATTRIBUTES[templateName];
  const own = isUnicodeAddress(context) ? {...usual, type: 'text', inputmode: templateName} : usual;
  const {picker, placeholder} = context.input;
  if (placeholder) {
    const input = typedInput(controlOf(context), context, {placeholder: context.placeholder ?? placeholder});
    return picker ? withDatePicker(context, input) : input;
  }
  const currency = !isJson && context.currency;
  if (!currency) return typedInput(controlOf(context), context, own);
  const isFormatted = !!context.inputText && !context.input.hasDraft;
  const [control, note] = withCurrencyCue(controlOf(context), {currency, locale}, isFormatted);
  return [typedInput(control, context, own), note];
}
