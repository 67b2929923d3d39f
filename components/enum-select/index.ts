import {define} from '../base/define.js';
import {provideReader} from '../base/schema-reader-lazy.js';
import {schemaReader} from '../base/schema-reader.js';
import {EnumSelect} from './enum-select.js';

provideReader(schemaReader);
define('enum-select', EnumSelect);

export {EnumSelect};

declare global {
  interface HTMLElementTagNameMap {
    'enum-select': EnumSelect;
  }
}
