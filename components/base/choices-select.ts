import {grouped, isOffered, type Choice, type Choices} from './choices.js';
import {attributesOf, type Control} from './control.js';
import {native, type Behaviour} from './native.js';

/** The options last made. A column of selects has the same ones, and copying them is faster than making them. */
let lastMade: [summary: string, options: DocumentFragment] | undefined;

function optionsOf(groups: [string, Choice[]][], blank: string | undefined): DocumentFragment {
  const options = new DocumentFragment();
  if (blank !== undefined) options.append(new Option(blank, ''));
  for (const [label, members] of groups) {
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

class Selecting implements Behaviour<[Control, Choices]> {
  readonly #select: HTMLSelectElement;
  #settings!: [Control, Choices];
  #choices: Choice[] = [];
  #summary = '';

  constructor(select: HTMLSelectElement) {
    (this.#select = select).addEventListener('change', this);
  }

  update(settings: [Control, Choices]): void {
    const select = this.#select;
    const [{placeholder = '', readonly, required}, view] = (this.#settings = settings);
    const first = view.multiple ? 0 : 1;
    const groups = grouped(view.choices.filter(isOffered));
    const choices = (this.#choices = groups.flatMap(([, members]) => members));
    const locks = readonly || required;
    let summary = `${first}${+locks}${placeholder}`;
    for (const {text, label, group, description} of choices)
      summary += `\0${text}\0${label}\0${group}\0${description}`;
    if (this.#summary !== summary) {
      if (lastMade?.[0] !== summary) lastMade = [summary, optionsOf(groups, first ? placeholder : undefined)];
      this.#summary = lastMade[0];
      select.replaceChildren(lastMade[1].cloneNode(true));
    }
    const answer = choices.findIndex((choice) => choice.selected);
    if (first) select.selectedIndex = answer + 1;
    if (first && !locks) return;
    [...select.options].forEach((option, index) => {
      const choice = choices[index - first];
      const selected = choice?.selected ?? answer < 0;
      if (option.selected !== selected) option.selected = selected;
      // A select has no `readonly` of its own.
      option.disabled = !selected && (readonly || (!choice && required));
    });
  }

  handleEvent(): void {
    const [{readonly}, view] = this.#settings;
    const choices = this.#choices;
    const isOn = (_: Choice, index: number) =>
      this.#select.options[view.multiple ? index : index + 1]?.selected;
    const picked = choices.filter(isOn);
    if (readonly) this.update(this.#settings);
    else if (picked[1])
      view.onPick(choices.filter((choice, index) => choice.selected !== isOn(choice, index)));
    else if (picked[0]) view.onPick(picked, true);
    else view.onClear();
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
    behaviour: Selecting,
    settings: [control, view] as [Control, Choices],
  });
