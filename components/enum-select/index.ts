import {define} from '../base/define.js';
import {EnumSelect} from './enum-select.js';

define('enum-select', EnumSelect);

export {EnumSelect};

declare global {
  interface HTMLElementTagNameMap {
    'enum-select': EnumSelect;
  }
}
