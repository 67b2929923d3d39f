import type {PropertyDeclarations} from 'lit';
import {choiceMessage, otherValueMessage} from '../../src/validation/messages/control-messages.js';
import type {ValidityIssue} from '../internal/base/form-control.js';
import {ValueControl} from '../internal/base/value-control.js';
import {boolView, type BoolAppearance} from '../internal/controls/boolean/boolean-view.js';
import {boolStyles} from '../internal/controls/boolean/styles.js';
import {choiceStyles} from '../internal/controls/choice/select-styles.js';
import type {Control} from '../internal/controls/control.js';
import {baseStyles} from '../internal/dom/styles.js';

/**
 * Yes or no, and with `nullable` also "Not set".
 *
 * @tag bool-toggle
 * @csspart toggle - The switch or the checkbox.
 * @csspart switch - The switch.
 * @csspart checkbox - The checkbox.
 * @csspart state - The words beside a switch or checkbox that has three states or custom labels.
 * @csspart choices - The group of radio buttons or buttons.
 * @csspart choice - One choice of a group, with its label.
 * @csspart choice-button - A choice that is rendered as a button.
 * @csspart choice-input - A choice's radio button.
 * @csspart selected - The choice that is selected.
 * @csspart clear - The button that takes an optional choice back.
 * @cssState checked - The value is `true`.
 */
export class BoolToggle extends ValueControl<boolean> {
  static override styles = [baseStyles, choiceStyles, boolStyles];

  static override properties: PropertyDeclarations = {
    appearance: {},
    nullable: {type: Boolean},
    trueLabel: {attribute: 'true-label'},
    falseLabel: {attribute: 'false-label'},
    nullLabel: {attribute: 'null-label'},
  };

  /** How it is rendered; a switch when absent. */
  declare appearance: BoolAppearance | undefined;
  /** Offers "Not set" as a third state. A schema that allows `null` does too. */
  declare nullable: boolean;
  /** Replaces "Yes". */
  declare trueLabel: string | undefined;
  /** Replaces "No". */
  declare falseLabel: string | undefined;
  /** Replaces "Not set". */
  declare nullLabel: string | undefined;

  /** Until the value first changes, not even "Not set" is selected. */
  #hasChanged = false;

  constructor() {
    super();
    this.nullable = false;
  }

  get #nullable(): boolean {
    return !!this.nullable || !!this.field?.nullable;
  }

  /** @internal */
  protected coerce(given: unknown): boolean | null {
    // Razor writes `True` and `False`.
    const state = typeof given === 'string' ? given.toLowerCase() : given;
    if (state === true || state === 'true') return true;
    return state === false || state === 'false' ? false : null;
  }

  /** @internal */
  protected fromAttribute(text: string): boolean | null {
    return this.coerce(text);
  }

  /** @internal */
  protected check(): ValidityIssue | undefined {
    const {field, value} = this;
    const listed = field?.parts.map(({raw}) => raw.enum).find(Array.isArray);
    const only: unknown = field?.const ?? (listed?.length === 1 ? listed[0] : undefined);
    const issue = (flag: ValidityIssue['flag'], keyword: 'const' | 'required') =>
      this.keywordIssue(flag, keyword, choiceMessage(keyword, this.language));
    if (only === true && value !== true) return issue('valueMissing', 'const');
    if (value === null) return this.required ? issue('valueMissing', 'required') : undefined;
    return only === false && value
      ? this.keywordIssue('typeMismatch', ...otherValueMessage(field, this.language))
      : undefined;
  }

  /** @internal */
  protected formValue(): string | null {
    // A server refuses an empty text for a boolean that cannot be null, so with no value nothing is posted.
    return this.value === null && !this.#nullable ? null : `${this.value ?? ''}`;
  }

  /** @internal */
  protected override sync(): void {
    super.sync();
    this.setState('checked', this.value);
  }

  /** @internal */
  protected override dropDraft(): void {
    this.#hasChanged = true;
  }

  /** @internal */
  protected override reset(): void {
    super.reset();
    this.#hasChanged = false;
  }

  /** @internal */
  protected override activate(): void {
    super.activate();
    // The page has had its click already, so this one stays in the shadow root.
    this.renderRoot
      .querySelector('[part~=toggle]:enabled')
      ?.dispatchEvent(new MouseEvent('click', {cancelable: true}));
  }

  /** @internal */
  protected renderControl(control: Control): unknown {
    return boolView(control, {
      value: this.value ?? (this.#hasChanged ? null : undefined),
      nullable: this.#nullable,
      appearance: this.appearance ?? undefined,
      labels: {true: this.trueLabel, false: this.falseLabel, null: this.nullLabel ?? this.field?.nullText},
      onChange: (value) => {
        this.#hasChanged = true;
        this.edit(value, true);
      },
    });
  }
}
