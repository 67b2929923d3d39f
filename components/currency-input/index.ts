import {define} from '../internal/dom/define.js';
import {CurrencyInput} from './currency-input.js';

define('currency-input', CurrencyInput);

export {CurrencyInput};

declare global {
  interface HTMLElementTagNameMap {
    'currency-input': CurrencyInput;
  }
}
