import type {EnumType} from '../../../../src/enums/enum-type.js';
import {keyOf} from '../../../../src/primitives/key-of.js';
import {isOffered, type ChoiceItem} from '../choice/choices.js';
import type {EnumView} from '../choice/enum-view.js';
import {actionsOf, choiceOf, choiceItemsOf, selectedValues} from '../choice/selection.js';
import {Listbox} from './listbox.js';
import {OptionRequest} from './option-request.js';
import {labelled, searchOf} from './search.js';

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
  /** The person has moved to the active option, which typing alone only suggests. */
  #hasMoved = false;
  /** The query is a whole text that the browser has filled in, and is still to be matched. */
  #isFilledIn = false;
  readonly #onLoaded: () => void;

  constructor(onLoaded: () => void) {
    this.#onLoaded = () => {
      this.#search = undefined;
      this.#updateList(true);
      if (this.#isFilledIn) this.#takeFilledIn();
      onLoaded();
    };
    this.request = new OptionRequest(this.#onLoaded);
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

  /** Whether leaving would drop the typed text and pick nothing. */
  get isUndecided(): boolean {
    return !!this.query?.trim() && !this.#isFilledIn && !this.#choiceOnLeaving();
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
    const hasListCome = typeof before?.options === 'function' && !this.#isAsync;
    this.#updateList(hasListCome);
    // A pick is an edit, which a render must not make.
    if (hasListCome && this.#isFilledIn) queueMicrotask(this.#onLoaded);
  }

  /** Opens the list, for new text if there is any. */
  open(query = this.query): void {
    this.expanded = true;
    this.query = query;
    this.#isFilledIn = false;
    this.#updateList(true);
  }

  /** Takes text that was not typed, as from autofill. Where it names no option, it is a search only in a box with focus. */
  fillIn(text: string, hasFocus: boolean): void {
    this.expanded = hasFocus;
    this.query = text;
    this.#isFilledIn = true;
    this.#updateList(true);
    if (this.request.status !== 'loading') this.#takeFilledIn();
  }

  moveTo(index: number): void {
    this.list.activate(index);
    this.#hasMoved = true;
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
    this.#isFilledIn = false;
    if (this.#knowsLabels()) this.request.cancel();
    this.#updateList(false);
  }

  pick(choice: ChoiceItem): void {
    const {multiple} = this;
    this.#hasMoved = false;
    const actions = actionsOf(this.#type, this.#view);
    if (this.#type.member(choice.value)) this.#origins.set(keyOf(choice.value), this.#type);
    if (!multiple) this.close();
    else if (this.query) this.open('');
    if (multiple || !choice.selected) actions.onPick([choice]);
  }

  /**
   * On leaving: the option that the person has moved to is picked, as is one that the text names or alone matches. No
   * text clears the value, and other text was a search.
   */
  commit(): void {
    const {query} = this;
    if (this.#isFilledIn) return this.collapse();
    const choice = this.#choiceOnLeaving();
    if (choice && !choice.selected) this.pick(choice);
    else if (!choice && query?.trim() === '' && !this.multiple && this.#selectedValues().length > 0)
      this.clear();
    this.close();
  }

  clear(): void {
    actionsOf(this.#type, this.#view).onClear();
  }

  #choiceOnLeaving(): ChoiceItem | undefined {
    const {options, active} = this.list;
    const movedTo = this.#hasMoved ? options[active] : undefined;
    const onlyMatch = this.query?.trim() && options.length === 1 ? options[0] : undefined;
    return movedTo ?? this.#typedChoice() ?? onlyMatch;
  }

  #takeFilledIn(): void {
    const {query = ''} = this;
    this.#isFilledIn = false;
    const typed = this.#typedChoice();
    const [named, namesake] =
      typed && this.#type.member(typed.value) ? [typed] : labelled(this.#members(), query);
    if (named && !namesake) {
      if (!named.selected) this.pick(named);
      this.close();
    } else if (!this.expanded) this.commit();
  }

  /** What can be chosen. A function's last result is for other text until the next one is here. */
  #members(): ChoiceItem[] {
    const type = this.#type;
    if (this.#isAsync && this.request.status !== 'loaded') return [];
    return choiceItemsOf(type, this.#view, this.#language).filter(
      (choice) => isOffered(choice) && (!this.#isAsync || type.member(choice.value)),
    );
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
    else if (this.expanded || this.#isFilledIn || !this.#knowsLabels())
      request.load(options, query, declared);
    if (activatesBestMatch) this.#hasMoved = false;
    if (!this.expanded) return list.show([]);

    const type = this.#type;
    // A function does its own searching, and its order stays.
    let found = this.#isAsync ? this.#members() : (this.#search ??= searchOf(type, this.#members()))(query);
    const typed = type.open ? this.#typedChoice() : undefined;
    if (typed) found = [typed, ...found.filter(({value}) => keyOf(value) !== keyOf(typed.value))];
    const best = (this.#isAsync && !typed ? labelled(found, query)[0] : undefined) ?? found[0];

    const wasActive = list.options[list.active];
    list.show(found);
    if (!activatesBestMatch) {
      list.active = wasActive ? list.options.findIndex(({value}) => value === wasActive.value) : -1;
    } else if (query.trim()) list.activate(list.options.findIndex((choice) => choice === best));
    else list.activate(this.query === undefined ? list.options.findIndex(({selected}) => selected) : -1);
  }
}
