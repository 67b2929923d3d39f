import {provideReader} from '../internal/base/provide-reader.js';
import {define} from '../internal/dom/define.js';
import {ModelDisplay} from './model-display.js';

provideReader();
define('model-display', ModelDisplay);

export {ModelDisplay};
export {ModelField} from '../model-field/index.js';
export {setSanitizer} from '../templates/display/html.js';
export {registerTemplate} from '../internal/render/registry.js';
export type {
  ChildOptions,
  TemplateFunction,
  Template,
  TemplateContext,
  TemplateDefinition,
  Templates,
} from '../internal/render/template.js';

declare global {
  interface HTMLElementTagNameMap {
    'model-display': ModelDisplay;
  }
}
