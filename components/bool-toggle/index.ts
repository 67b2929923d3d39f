import {define} from '../internal/dom/define.js';
import {BoolToggle} from './bool-toggle.js';

define('bool-toggle', BoolToggle);

export {BoolToggle};
export type {BoolAppearance} from '../internal/controls/boolean/boolean-view.js';

declare global {
  interface HTMLElementTagNameMap {
    'bool-toggle': BoolToggle;
  }
}
