import type {EnumType} from '../../../../src/enums/enum-type.js';
import {keyOf} from '../../../../src/primitives/key-of.js';
import {isOffered, type ChoiceItem} from '../choice/choices.js';
import type {EnumView} from '../choice/enum-view.js';
import {actionsOf, choiceOf, choiceItemsOf, selectedValues} from '../choice/selection.js';
import {Listbox} from './listbox.js';
import {OptionRequest} from './option-request.js';
import {searchOf} from './search.js';

/** What a combobox shows and what each action does to it, apart from any element. */
export class ComboboxState {
  readonly list = new Listbox();
  readonly request: OptionRequest;
  expanded = false;
  /** What the person has typed; `undefined` while the input shows the value. */
  query: string | undefined;

  #view!: EnumView;
  #declared!: EnumType;
  #language!: string;
  #search: ((query: string) => ChoiceItem[]) | undefined;
  /** For each selected value, the loaded options that it came from. Later results may not have it. */
  #origins = new Map<string, EnumType>();

  constructor(onLoaded: () => void) {
    this.request = new OptionRequest(() => {
      this.#search = undefined;
      this.#updateList(true);
      onLoaded();
    });
  }

  get #isAsync(): boolean {
    return typeof this.#view.options === 'function';
  }

  get #type(): EnumType {
    return (this.#isAsync && this.request.result) || this.#declared;
  }

  get multiple(): boolean {
    return !!actionsOf(this.#type, this.#view).multiple;
  }

  /** The choices that the value holds. */
  get selected(): ChoiceItem[] {
    const origins = new Map<string, EnumType>();
    const selected = this.#selectedValues().map((value) => {
      const type = this.#type.member(value)
        ? this.#type
        : (this.#origins.get(keyOf(value)) ?? this.#declared);
      if (this.#isAsync && type.member(value)) origins.set(keyOf(value), type);
      return choiceOf(type, value, this.#view, this.#language);
    });
    this.#origins = origins;
    return selected;
  }

  update(view: EnumView, declared: EnumType, language: string): void {
    // Only the first update finds no view.
    const before = this.#view as EnumView | undefined;
    this.#view = view;
    this.#declared = declared;
    this.#language = language;
    this.#search = undefined;
    if (keyOf(before?.value) !== keyOf(view.value)) this.query = undefined;
    this.#updateList(false);
  }

  /** Opens the list, for new text if there is any. */
  open(query = this.query): void {
    this.expanded = true;
    this.query = query;
    this.#updateList(true);
  }

  /** Closes the list and keeps the typed text, for the person to come back to. */
  collapse(): void {
    this.expanded = false;
    this.#updateList(false);
  }

  /** Closes the list and drops the typed text. */
  close(): void {
    this.expanded = false;
    this.query = undefined;
    if (this.#knowsLabels()) this.request.cancel();
    this.#updateList(false);
  }

  pick(choice: ChoiceItem): void {
    const {multiple} = this;
    const actions = actionsOf(this.#type, this.#view);
    if (this.#type.member(choice.value)) this.#origins.set(keyOf(choice.value), this.#type);
    if (!multiple) this.close();
    else if (this.query) this.open('');
    if (multiple || !choice.selected) actions.onPick([choice]);
  }

  /** On leaving: no text clears the value, and text that names one option picks it. Other text was a search. */
  commit(): void {
    const {query} = this;
    const choice = this.#typedChoice();
    if (choice && !choice.selected) this.pick(choice);
    else if (query?.trim() === '' && !this.multiple && this.#selectedValues().length > 0) this.clear();
    this.close();
  }

  clear(): void {
    actionsOf(this.#type, this.#view).onClear();
  }

  #selectedValues(): readonly unknown[] {
    return selectedValues(this.#type, this.#view.value, this.#view.multiple);
  }

  #knowsLabels(): boolean {
    return this.#selectedValues().every(
      (value) => this.#origins.has(keyOf(value)) || this.#type.member(value),
    );
  }

  /** The choice that the typed text stands for in full; for an open enum, that can be the text itself. */
  #typedChoice(): ChoiceItem | undefined {
    const [current] = this.multiple ? [] : this.selected;
    // The input drops line breaks, so its text is not read again when an edit has been undone.
    if (current && this.query === current.label.replace(/[\r\n]/g, '')) return {...current, selected: true};
    // An earlier result may be another function's.
    const type = this.request.status === 'loaded' ? this.#type : this.#declared;
    const parsed = this.query?.trim() ? type.parse(this.query, this.#language) : undefined;
    if (!parsed?.ok || (type.flags && !type.member(parsed.value))) return undefined;
    const choice = choiceOf(type, parsed.value, this.#view, this.#language);
    choice.selected = this.#selectedValues().some((value) => keyOf(value) === keyOf(parsed.value));
    return !type.member(parsed.value) || isOffered(choice) ? choice : undefined;
  }

  /** Brings the list up to date. With `activatesBestMatch`, the best match becomes the active option. */
  #updateList(activatesBestMatch: boolean): void {
    const {options, type: declared} = this.#view;
    const {list, request, query = ''} = this;
    if (typeof options !== 'function') request.cancel();
    else if (this.expanded || !this.#knowsLabels()) request.load(options, query, declared);
    if (!this.expanded) return list.show([]);

    const type = this.#type;
    const isAsync = this.#isAsync;
    const members = () =>
      choiceItemsOf(type, this.#view, this.#language).filter(
        (choice) => isOffered(choice) && (!isAsync || type.member(choice.value)),
      );
    // A function does its own searching, and its last result is for other text.
    let found = !isAsync
      ? (this.#search ??= searchOf(type, members()))(query)
      : request.status === 'loaded'
        ? members()
        : [];
    const typed = type.open ? this.#typedChoice() : undefined;
    if (typed) found = [typed, ...found.filter(({value}) => keyOf(value) !== keyOf(typed.value))];

    const wasActive = list.options[list.active];
    list.show(found);
    if (!activatesBestMatch) {
      list.active = wasActive ? list.options.findIndex(({value}) => value === wasActive.value) : -1;
    } else if (query.trim()) list.activate(list.options.findIndex((choice) => choice === found[0]));
    else list.activate(this.query === undefined ? list.options.findIndex(({selected}) => selected) : -1);
  }
}
