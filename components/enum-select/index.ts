import {lazyReader} from '../internal/base/schema-element.js';
import * as schemaReader from '../internal/base/schema-reader.js';
import {define} from '../internal/dom/define.js';
import {EnumSelect} from './enum-select.js';

lazyReader.provide(schemaReader);
define('enum-select', EnumSelect);

export {EnumSelect};
export type {EnumOptionsSource} from '../../src/enums/options.js';
export type {EnumAppearance} from '../internal/controls/choice/enum-view.js';

declare global {
  interface HTMLElementTagNameMap {
    'enum-select': EnumSelect;
  }
}
