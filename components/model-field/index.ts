import {define} from '../internal/dom/define.js';
import {ModelField} from './model-field.js';

define('model-field', ModelField);

export {ModelField};

declare global {
  interface HTMLElementTagNameMap {
    'model-field': ModelField;
  }
}
