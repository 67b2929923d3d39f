import {define} from '../base/define.js';
import {ModelEditor} from './model-editor.js';

define('model-editor', ModelEditor);

export {ModelEditor};
export {ModelField} from '../model-field/index.js';
export {registerTemplate} from '../templates/registry.js';
export type {Template, TemplateContext, TemplateDefinition, Templates} from '../templates/template.js';

declare global {
  interface HTMLElementTagNameMap {
    'model-editor': ModelEditor;
  }
}
