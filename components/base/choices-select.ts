import {html, type TemplateResult} from 'lit';
import {effect, grouped, isOffered, type Choice, type Choices} from './choices.js';
import {controlAttributes, type Control} from './control.js';

const writtenOptions = new WeakMap<HTMLSelectElement, string>();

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

/** A native select. Its options are plain DOM, as a form can hold thousands and they rarely change. */
export function selectView(control: Control, view: Choices): TemplateResult {
  const {multiple} = view;
  const {placeholder = '', readonly} = control;
  const groups = grouped(view.choices.filter(isOffered));
  const choices = groups.flatMap(([, members]) => members);
  const first = multiple ? 0 : 1;

  const fill = (select: HTMLSelectElement) => {
    const locks = readonly || control.required;
    let summary = `${first}${+locks}${placeholder}`;
    for (const {text, label, group, description} of choices)
      summary += `\0${text}\0${label}\0${group}\0${description}`;
    if (writtenOptions.get(select) !== summary) {
      if (lastMade?.[0] !== summary)
        lastMade = [summary, optionsOf(groups, multiple ? undefined : placeholder)];
      writtenOptions.set(select, lastMade[0]);
      select.replaceChildren(lastMade[1].cloneNode(true));
    }
    const answer = choices.findIndex((choice) => choice.selected);
    if (!multiple) select.selectedIndex = answer + 1;
    if (!multiple && !locks) return;
    [...select.options].forEach((option, index) => {
      const choice = choices[index - first];
      const selected = choice?.selected ?? answer < 0;
      if (option.selected !== selected) option.selected = selected;
      // A select has no `readonly` of its own.
      option.disabled = !selected && (readonly || (!choice && control.required));
    });
  };

  const onChange = ({target}: Event) => {
    const select = target as HTMLSelectElement;
    const isOn = (_: Choice, index: number) => select.options[index + first]?.selected;
    const picked = choices.filter(isOn);
    if (readonly) fill(select);
    else if (picked[1])
      view.onPick(choices.filter((choice, index) => choice.selected !== isOn(choice, index)));
    else if (picked[0]) view.onPick(picked, true);
    else view.onClear();
  };

  const own = {multiple, 'aria-readonly': readonly && 'true'};
  return html`<select
    part="control"
    ${controlAttributes(control, own)}
    ${effect(fill)}
    @change=${onChange}
  ></select>`;
}
