import {html} from 'lit';
import {intlOptions, type AmountOptions} from '../../../src/converters/amount.js';
import {numberFormat} from '../../../src/converters/write-number.js';
import {memoized} from '../../../src/primitives/cached.js';
import type {Control} from './control.js';

const nameOf = /* @__PURE__ */ memoized((currency: string, language: string) => {
  const name = new Intl.DisplayNames(language, {type: 'currency', fallback: 'none'}).of(currency);
  return name ? `${name} (${currency})` : currency;
});

/** An empty input for numbers runs left to right, which would put the last dot of `ج.م.` on the wrong side. */
const inOwnDirection = (symbol = '') => (/\p{Script=Arabic}/u.test(symbol) ? `${symbol}\u200f` : symbol);

const symbolOf = /* @__PURE__ */ memoized(
  (locale: string, options: Intl.NumberFormatOptions) =>
    numberFormat(locale, options)
      .formatToParts(0)
      .find(({type}) => type === 'currency')?.value,
);

/**
 * Says which currency a money input is for while it holds no formatted amount: the symbol is its placeholder, and the
 * name describes it. Where the page has a placeholder of its own, the name is shown under the input.
 *
 * @returns The input's control, and the note that goes after the input.
 */
export function withCurrencyCue(
  control: Control,
  options: AmountOptions & {currency: string},
  isFormatted: boolean,
): [control: Control, note: unknown] {
  const id = `${control.id}-currency`;
  const hasPlaceholder = !!(control.attributes?.placeholder ?? control.placeholder);
  return [
    {
      ...control,
      placeholder: hasPlaceholder
        ? control.placeholder
        : inOwnDirection(symbolOf(options.locale, intlOptions(options))),
      describedBy: isFormatted ? control.describedBy : [control.describedBy, id].join(' ').trim(),
    },
    html`<div part="currency" id=${id} ?hidden=${!hasPlaceholder}>
      ${nameOf(options.currency, control.language)}
    </div>`,
  ];
}
