import {str} from '@lit/localize';
import type {PropertyDeclarations, PropertyValues} from 'lit';
import {postedAsTyped} from '../../src/binding/unreadable-text.js';
import {amountConverter, placesFor} from '../../src/converters/amount-converter.js';
import type {AmountOptions} from '../../src/converters/amount.js';
import {asText} from '../../src/converters/converter.js';
import {leftDraft, rereadAmount, type Draft} from '../../src/converters/draft.js';
import {translator} from '../../src/localize/translator.js';
import {currencyCode} from '../../src/primitives/currency.js';
import {
  compareDecimals,
  decimalPlaces,
  isMultipleOf,
  padDecimal,
  toDecimal,
} from '../../src/primitives/decimal.js';
import {brokenLimit, type NumberRange} from '../../src/primitives/number-limits.js';
import {controlMessage} from '../../src/validation/messages/control-messages.js';
import type {ValidityIssue} from '../internal/base/form-control.js';
import {lazyReader} from '../internal/base/schema-element.js';
import {textFieldOver} from './text-field.js';
import {ValueControl} from '../internal/base/value-control.js';
import type {Control} from '../internal/controls/control.js';
import {withCurrencyCue} from '../internal/controls/currency-cue.js';
import {NativeElement} from '../internal/controls/native.js';
import {textInput, textInputStyles} from '../internal/controls/text-input.js';
import {baseStyles} from '../internal/dom/styles.js';

const VALIDITY_FLAGS = {
  minimum: 'rangeUnderflow',
  exclusiveMinimum: 'rangeUnderflow',
  maximum: 'rangeOverflow',
  exclusiveMaximum: 'rangeOverflow',
  multipleOf: 'stepMismatch',
} as const;

const CURRENCY_DISPLAYS: unknown[] = ['narrowSymbol', 'code', 'name'];

/**
 * An amount of money, typed in the person's own format and held as an exact decimal string.
 *
 * @tag currency-input
 * @csspart currency - The currency's name, shown under an input that has a placeholder of its own.
 */
export class CurrencyInput extends ValueControl<string> {
  static override styles = [baseStyles, textInputStyles];

  static override properties: PropertyDeclarations = {
    currency: {},
    min: {},
    max: {},
    step: {},
    fractionDigits: {attribute: 'fraction-digits'},
    currencyDisplay: {attribute: 'currency-display'},
    currencySign: {attribute: 'currency-sign'},
  };

  /** An ISO 4217 code. Changing it never rounds or converts the amount. */
  declare currency: string | undefined;
  /** The least amount, in invariant form. */
  declare min: string | number | undefined;
  /** The greatest amount, in invariant form. */
  declare max: string | number | undefined;
  /** Amounts go in these steps from `min`, or from zero. The arrow keys move by it, or else by one. */
  declare step: string | number | undefined;
  /** How many decimals an amount has; the currency's own count when absent. */
  declare fractionDigits: string | number | undefined;
  /** How the currency is written. */
  declare currencyDisplay: 'symbol' | 'narrowSymbol' | 'code' | 'name' | undefined;
  /** `accounting` puts a negative amount in parentheses, where the locale does. */
  declare currencySign: 'standard' | 'accounting' | undefined;

  readonly #input = new NativeElement();
  #draft: Draft | undefined;
  readonly #text = textFieldOver({
    read: () => ({
      value: super.value,
      draft: this.#draft,
      converter: this.#converter,
      locale: this.formatLocale,
    }),
    onTyped: (draft) => {
      this.#draft = draft;
      this.edit(draft.parsed.ok ? (draft.parsed.value as string | null) : null);
    },
    onLeft: () => {
      this.#draft = leftDraft(this.#draft);
      this.changed();
    },
  });

  /** An exact decimal string such as `"1234.50"`; `null` when the input is empty or cannot be read. */
  override get value(): string | null {
    const stored = super.value;
    return toDecimal(stored) ? stored : null;
  }

  override set value(value: string | number | null | undefined) {
    super.value = value as string;
    // Replacing a stored text that is no amount leaves `value` at null, and still has to show.
    this.changed();
  }

  /** The nearest double, or `NaN` for no value. */
  get valueAsNumber(): number {
    return Number(this.value ?? NaN);
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  get #range(): NumberRange {
    const {field} = this;
    const [min, max] = [toDecimal(this.min), toDecimal(this.max)];
    return {
      ...(field && lazyReader.module?.exactLimitsOf(field)),
      ...(min && {minimum: min, exclusiveMinimum: undefined}),
      ...(max && {maximum: max, exclusiveMaximum: undefined}),
      ...(compareDecimals(this.step, 0) > 0 && {multipleOf: this.step, stepBase: min}),
    };
  }

  get #options(): AmountOptions & {fractionDigits: number} {
    const {currencyDisplay, currencySign} = this;
    // `Intl` throws for a style that it does not know.
    const options = {
      locale: this.formatLocale,
      currency: currencyCode(this.currency || this.field?.currency),
      currencyDisplay: CURRENCY_DISPLAYS.includes(currencyDisplay) ? currencyDisplay : undefined,
      currencySign: currencySign === 'accounting' ? currencySign : undefined,
    };
    const digits = `${this.fractionDigits}`;
    return {
      ...options,
      fractionDigits: /^\d\d?$/.test(digits) ? Number(digits) : placesFor(options, this.#range.multipleOf),
    };
  }

  get #converter() {
    return amountConverter(this.#options, this.language, this.#range);
  }

  /** @internal */
  protected coerce(given: unknown): string | null {
    const text = Number.isNaN(given) ? '' : asText(given).trim();
    const amount = toDecimal(text);
    if (!amount) return text || null;
    const places = this.#options.fractionDigits;
    // An amount with too many decimals for its currency keeps its spelling.
    return decimalPlaces(amount) > places && text.startsWith(amount) && !/e/i.test(text)
      ? text
      : padDecimal(amount, places);
  }

  /** @internal */
  protected fromAttribute(text: string): string | null {
    return this.coerce(text);
  }

  /** @internal */
  protected check(): ValidityIssue | undefined {
    const {value, language} = this;
    const {explain, format} = this.#converter;
    const range = this.#range;
    const parsed = this.#draft?.parsed;
    const broken = (flag: ValidityIssue['flag'], keyword: string, limit?: unknown) =>
      this.keywordIssue(flag, keyword, controlMessage(keyword, language, format(limit)));
    if (parsed?.ok === false) return {flag: 'badInput', message: explain(parsed.reason)};
    if (!value) {
      if (super.value) return {flag: 'badInput', message: explain('invalid'), showImmediately: true};
      return this.required ? broken('valueMissing', 'required') : undefined;
    }
    if (decimalPlaces(toDecimal(value)) > this.#options.fractionDigits)
      return {flag: 'stepMismatch', message: explain('too-many-decimals'), showImmediately: !parsed};
    const keyword = brokenLimit(value, range);
    if (!keyword) return undefined;
    const {multipleOf, stepBase} = range;
    // Steps that pass through zero are plain multiples.
    if (keyword !== 'multipleOf' || isMultipleOf(0, multipleOf, stepBase))
      return broken(VALIDITY_FLAGS[keyword], keyword, range[keyword]);
    const msg = translator(language);
    const [start, size] = [stepBase, multipleOf].map(format);
    return {
      flag: 'stepMismatch',
      message: msg(str`Enter an amount in steps of ${size} from ${start}`, {id: 'stepFrom'}),
    };
  }

  /** @internal */
  protected formValue(): string {
    const draft = this.#draft;
    if (draft?.parsed.ok === false) return postedAsTyped(draft.text, 'number');
    // A stored text that is no amount is not an empty one either.
    return this.value ?? (super.value ? postedAsTyped(super.value, 'number') : '');
  }

  /** @internal */
  protected override dropDraft(): void {
    this.#draft = undefined;
  }

  /** @internal */
  protected override saveState(): unknown[] {
    const draft = this.#draft;
    return draft?.parsed.ok === false ? [null, draft.text, draft.parsed, draft.locale] : [this.value];
  }

  /** @internal */
  protected override restoreState([value, text, parsed, locale]: unknown[]): void {
    this.value = value as string;
    this.#draft = parsed
      ? ({text, parsed, locale, wasLeft: true, converter: this.#converter} as Draft)
      : undefined;
  }

  /** @internal */
  protected override willUpdate(): void {
    this.#reread();
    super.willUpdate();
  }

  /** Refused text may fit the currency, or the count of decimals, that the element has now. */
  #reread(): void {
    const converterIn = (locale = this.formatLocale) =>
      amountConverter({...this.#options, locale}, this.language, this.#range);
    const draft = this.#draft && rereadAmount(this.#draft, converterIn);
    if (!draft) return;
    this.#draft = draft.wasLeft ? leftDraft(draft) : draft;
    if (draft.parsed.ok) this.edit(draft.parsed.value as string, draft.wasLeft);
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (changes.has('currency') && this.currency && !currencyCode(this.currency))
      console.warn(`editorfor: currency="${this.currency}" is not an ISO 4217 code such as EUR.`);
  }

  /** @internal */
  protected renderControl(given: Control): unknown {
    const {currency, ...options} = this.#options;
    const [control, note] = currency
      ? withCurrencyCue(given, {...options, currency}, !!this.value && !this.#draft)
      : [given];
    const input = this.#input.update(textInput(control, this.#text));
    return [input, note];
  }
}
