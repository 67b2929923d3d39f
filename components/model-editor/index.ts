import {provideReader} from '../internal/base/provide-reader.js';
import {define} from '../internal/dom/define.js';
import {ModelEditor} from './model-editor.js';

provideReader();
define('model-editor', ModelEditor);

export {ModelEditor};
export {ModelField} from '../model-field/index.js';
export {registerTemplate} from '../internal/render/registry.js';
export type {
  ChildOptions,
  TemplateFunction,
  Template,
  TemplateContext,
  TemplateDefinition,
  Templates,
} from '../internal/render/template.js';
export type * from '../../src/form-types.js';
export type {ModelEditEvent, ModelEditorEventMap, StepChangeDetail} from './events.js';

declare global {
  interface HTMLElementTagNameMap {
    'model-editor': ModelEditor;
  }
}
