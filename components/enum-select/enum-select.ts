import type {PropertyDeclarations} from 'lit';
import type {EnumType} from '../../src/enums/enum-type.js';
import {valueAsText} from '../../src/enums/member.js';
import {offeredType, type EnumOptionsSource} from '../../src/enums/options.js';
import {parseDocument} from '../../src/primitives/exact-json.js';
import {listOf, typeOf} from '../../src/primitives/json-type.js';
import {withoutMemberLines} from '../../src/schema/enums/enum-spellings.js';
import type {Field} from '../../src/schema/field.js';
import {marksSecret} from '../../src/schema/marks-secret.js';
import {readField} from '../../src/schema/read-field.js';
import {SchemaError} from '../../src/schema/schema-error.js';
import type {SchemaNode} from '../../src/schema/documents/schema-node.js';
import {choiceCountMessage, otherValueMessage} from '../../src/validation/messages/control-messages.js';
import type {ValidityIssue} from '../internal/base/form-control.js';
import {ValueControl} from '../internal/base/value-control.js';
import {choiceStyles} from '../internal/controls/choice/select-styles.js';
import {enumView, type EnumAppearance} from '../internal/controls/choice/enum-view.js';
import {selectedValues, isUnknown} from '../internal/controls/choice/selection.js';
import {enumStyles} from '../internal/controls/choice/styles.js';
import type {Control} from '../internal/controls/control.js';
import {baseStyles} from '../internal/dom/styles.js';

const NO_ITEMS = Object.freeze([]);

/** JSON, with an integer that a double cannot hold as a `bigint`. Other text is itself. */
function readJson(text: string): unknown {
  if (/^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text))) return BigInt(text);
  try {
    return parseDocument(text);
  } catch {
    return text;
  }
}

/**
 * One or several members of an enum, as their own typed values.
 *
 * @tag enum-select
 * @csspart choices - The group of radio buttons, checkboxes or buttons.
 * @csspart choice - One choice of a group, with its label.
 * @csspart choice-button - A choice that is rendered as a button.
 * @csspart choice-input - A choice's radio button or checkbox.
 * @csspart choice-group - The choices that share a group.
 * @csspart choice-group-label - A group's name.
 * @csspart selected - A choice, option or chip that is selected.
 * @csspart unknown - A choice, option or chip for a stored value outside the enum.
 * @csspart description - A member's description.
 * @csspart image - A member's image.
 * @csspart swatch - A member's colour.
 * @csspart clear - The button that takes an optional choice back.
 * @csspart other - The input for an open enum's other text.
 * @csspart combobox - The combobox with its list and chips.
 * @csspart current-mark - The image or colour of the combobox's value.
 * @csspart popup - The combobox's pop-up.
 * @csspart listbox - The list in the pop-up.
 * @csspart option - An option in the combobox's list.
 * @csspart active - The option that Enter picks.
 * @csspart chips - The list of a combobox's several values.
 * @csspart chip - One of a combobox's several values.
 * @csspart chip-remove - The button that removes a chip.
 * @csspart options-status - Says that options are loading, have failed or do not match.
 * @csspart retry - The button that loads the options again.
 */
export class EnumSelect extends ValueControl<unknown> {
  static override styles = [baseStyles, choiceStyles, enumStyles];

  static override properties: PropertyDeclarations = {
    appearance: {},
    multiple: {type: Boolean},
    labelFrom: {attribute: 'label-from'},
    options: {attribute: false},
  };

  /** How it is rendered. When absent: a combobox for a long, open or loaded list, checkboxes for several, else a select. */
  declare appearance: EnumAppearance | undefined;
  /** The value is an array of members. A schema for an array of them says so too. */
  declare multiple: boolean;
  /** Which of a member's texts labels it; `title` when absent. */
  declare labelFrom: 'title' | 'description' | undefined;
  /** What to offer in place of the schema's members: a list, an enum type, or a function of the query. */
  declare options: EnumOptionsSource | undefined;

  /** The value is `null` because that member was chosen, and not because nothing was. */
  #choseNull = false;

  constructor() {
    super();
    this.multiple = false;
  }

  get #multiple(): boolean {
    return !!this.multiple || this.field?.kind === 'collection';
  }

  get #type(): EnumType {
    return offeredType(typeof this.options === 'function' ? undefined : this.options, this.field?.enum);
  }

  /** Flags with nothing ticked are zero, where a value is needed. */
  get #clearedValue(): unknown {
    return this.required && this.#type.flags ? this.#type.combine([]) : undefined;
  }

  get #chosenValue(): unknown {
    return this.value ?? (this.#choseNull ? null : undefined);
  }

  /** @internal */
  protected override readField(root: SchemaNode): Field {
    const field = readField([root]);
    const isList = field.kind === 'collection';
    const items = isList
      ? readField(field.parts.flatMap((part) => (part.raw.items ? part.child('items') : [])))
      : field;
    if (items.error) throw items.error;
    if (['object', 'dictionary'].includes(items.kind) && items.parts.some(({raw}) => raw.properties)) {
      throw new SchemaError(
        'The schema describes an object. Point schema-ref at one of its enums.',
        root.pointer,
      );
    }
    // Here a constant or a boolean is something to choose too.
    const listed = items.const !== undefined ? [items.const] : items.kind === 'boolean' && [true, false];
    return {
      ...field,
      writeOnly: marksSecret(items) || field.writeOnly,
      description: field.description && withoutMemberLines(field.description),
      enum: items.enum ?? (listed ? offeredType(listed) : undefined),
    };
  }

  /** @internal */
  protected coerce(given: unknown): unknown {
    const isEmpty = given == null || (given === '' && !this.#type.member(''));
    if (!this.#multiple) return isEmpty ? null : given;
    return isEmpty ? NO_ITEMS : Array.isArray(given) ? given : [given];
  }

  /** @internal */
  protected fromAttribute(text: string): unknown {
    const type = this.#type;
    const json = readJson(text);
    const isJson =
      (this.#multiple && Array.isArray(json)) ||
      type.isDefined(json) ||
      (!type.member(text) &&
        (type.members.some(({value}) => typeOf(value) === typeOf(json) && typeof json !== 'string') ||
          ['integer', 'number'].includes(this.field?.kind ?? '')));
    return this.coerce(isJson ? json : text);
  }

  /** @internal */
  protected check(): ValidityIssue | undefined {
    const {field, language, options} = this;
    const type = this.#type;
    const value = this.#chosenValue;
    const selected = selectedValues(type, value, this.#multiple);
    const knowsMembers = typeof options !== 'function' && (options ?? field?.enum);
    if (knowsMembers && selected.some((item) => isUnknown(type, item)))
      return {
        ...this.keywordIssue('typeMismatch', ...otherValueMessage(options ? undefined : field, language)),
        showImmediately: true,
      };
    // Zero is a value for flags, though no member may stand for it.
    if (selected.length === 0 && (this.#multiple || value === undefined)) {
      return this.required ? this.keywordIssue('valueMissing', 'required') : undefined;
    }
    const {minItems = 0, maxItems = Infinity} = field ?? {};
    if (selected.length < minItems) {
      return this.keywordIssue(
        'rangeUnderflow',
        'minItems',
        choiceCountMessage('minItems', language, minItems),
      );
    }
    return selected.length > maxItems
      ? this.keywordIssue('rangeOverflow', 'maxItems', choiceCountMessage('maxItems', language, maxItems))
      : undefined;
  }

  /** @internal */
  protected formValue(): string | FormData {
    const text = (item: unknown) => valueAsText(item ?? '');
    if (!this.#multiple) return text(this.value);
    const entries = new FormData();
    if (this.name) for (const item of this.value as unknown[]) entries.append(this.name, text(item));
    return entries;
  }

  /** @internal */
  protected override dropDraft(): void {
    this.#choseNull = false;
  }

  /** @internal */
  protected override saveState(): unknown[] {
    const {value} = this;
    // JSON has a `bigint` as its digits, so the state says which values were one.
    return [value, this.#choseNull, [value].flat().map((item) => typeof item === 'bigint')];
  }

  /** @internal */
  protected override restore(state: string): void {
    // Autofill may give a member's label or code in place of its value.
    const parsed = state.startsWith('[') ? undefined : this.#type.parse(state, this.language);
    if (parsed?.ok) this.value = parsed.value;
    else super.restore(state);
  }

  /** @internal */
  protected override restoreState([value, choseNull, areBigints]: unknown[]): void {
    const revive = (item: unknown, index = 0) => (listOf(areBigints)[index] ? BigInt(item as string) : item);
    this.value = Array.isArray(value) ? value.map(revive) : revive(value);
    this.#choseNull = !!choseNull;
  }

  /** @internal */
  protected renderControl(control: Control): unknown {
    return enumView(control, {
      type: this.field?.enum,
      value: this.#chosenValue,
      multiple: this.#multiple,
      appearance: this.appearance ?? undefined,
      labelFrom: this.labelFrom,
      options: this.options,
      onChange: (value) => {
        this.#choseNull = value === null;
        this.edit(value === undefined ? this.#clearedValue : value, true);
      },
    });
  }
}
