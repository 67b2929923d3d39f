import {attributesOf, type Control} from '../control.js';
import {native, type Binding} from '../native.js';
import {grouped, isOffered, type ChoiceItem, type Choices} from './choices.js';

/** What a select's options are made from. */
interface OptionList {
  /** The text of the blank option that comes first. A multiple select has none. */
  blank: string | undefined;
  /** Whether any option may be disabled. The options are made again when this changes, which enables them all. */
  isRestricted: boolean;
  /** In the order of the options. */
  choices: ChoiceItem[];
}

const isSameOption = (a: ChoiceItem, b: ChoiceItem | undefined) =>
  a.text === b?.text && a.label === b.label && a.group === b.group && a.description === b.description;

const isSameList = (a: OptionList, b: OptionList | undefined) =>
  b !== undefined &&
  a.blank === b.blank &&
  a.isRestricted === b.isRestricted &&
  a.choices.length === b.choices.length &&
  a.choices.every((choice, index) => isSameOption(choice, b.choices[index]));

/** The options last made. A column of selects has the same ones, and copying them is faster than making them. */
let lastMade: {list: OptionList; options: DocumentFragment} | undefined;

function createOptions({blank, choices}: OptionList): DocumentFragment {
  const options = new DocumentFragment();
  if (blank !== undefined) options.append(new Option(blank, ''));
  for (const [label, members] of grouped(choices)) {
    const parent = label
      ? options.appendChild(Object.assign(document.createElement('optgroup'), {label}))
      : options;
    for (const choice of members) {
      const option = parent.appendChild(new Option(choice.label, choice.text));
      if (choice.description) option.title = choice.description;
    }
  }
  return options;
}

class SelectBinding implements Binding<[Control, Choices]> {
  readonly #select: HTMLSelectElement;
  #settings!: [Control, Choices];
  #choices: ChoiceItem[] = [];
  #list: OptionList | undefined;

  constructor(select: HTMLSelectElement) {
    this.#select = select;
    select.addEventListener('change', this);
  }

  update(settings: [Control, Choices]): void {
    this.#settings = settings;
    const select = this.#select;
    const [{placeholder = '', readonly, required}, view] = settings;
    const {multiple} = view;
    const offered = view.choices.filter(isOffered);
    const choices = offered.some(({group}) => group)
      ? grouped(offered).flatMap(([, members]) => members)
      : offered;
    this.#choices = choices;
    const hidesBlank = view.clearable === false;
    const isRestricted = readonly || required || hidesBlank;
    this.#setOptions({blank: multiple ? undefined : placeholder, isRestricted, choices});

    const selectedIndex = choices.findIndex((choice) => choice.selected);
    if (!multiple) select.selectedIndex = selectedIndex + 1;
    if (!multiple && !isRestricted) return;
    [...select.options].forEach((option, index) => {
      const choice = choices[multiple ? index : index - 1];
      const selected = choice?.selected ?? selectedIndex < 0;
      if (option.selected !== selected) option.selected = selected;
      // A select has no `readonly` of its own.
      option.disabled = !selected && (readonly || (!choice && (required || hidesBlank)));
      if (!choice) option.hidden = hidesBlank && !selected;
    });
  }

  handleEvent(): void {
    const [{readonly}, view] = this.#settings;
    const choices = this.#choices;
    const isSelected = (_: ChoiceItem, index: number) =>
      this.#select.options[view.multiple ? index : index + 1]?.selected;
    const picked = choices.filter(isSelected);
    if (readonly) this.update(this.#settings);
    else if (picked.length > 1)
      view.onPick(choices.filter((choice, index) => choice.selected !== isSelected(choice, index)));
    else if (picked.length === 1) view.onPick(picked, true);
    else view.onClear();
  }

  #setOptions(list: OptionList): void {
    if (isSameList(list, this.#list)) return;
    if (!lastMade || !isSameList(list, lastMade.list)) lastMade = {list, options: createOptions(list)};
    this.#list = lastMade.list;
    this.#select.replaceChildren(lastMade.options.cloneNode(true));
  }
}

/** A native select. */
export const selectView = (control: Control, view: Choices): unknown =>
  native({
    tag: 'select',
    attributes: attributesOf(control, {
      part: 'control',
      multiple: view.multiple,
      'aria-readonly': control.readonly && 'true',
    }),
    binding: SelectBinding,
    settings: [control, view] as [Control, Choices],
  });
