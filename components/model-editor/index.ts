import {provideReader} from '../internal/base/provide-reader.js';
import {define} from '../internal/dom/define.js';
import {ModelEditor} from './model-editor.js';

provideReader();
define('model-editor', ModelEditor);

export {ModelEditor};
export {ModelField} from '../model-field/index.js';
export {registerTemplate} from '../internal/render/registry.js';
export type {Template, TemplateContext, TemplateDefinition, Templates} from '../internal/render/template.js';
export type {Validator, ValidatorIssue} from '../../src/form/validator-runs.js';
export type {ModelOptions} from '../../src/form/field-options.js';
export type {ModelEditEvent} from './edit-event.js';

declare global {
  interface HTMLElementTagNameMap {
    'model-editor': ModelEditor;
  }
}
