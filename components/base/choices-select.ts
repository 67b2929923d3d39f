import {html, type TemplateResult} from 'lit';
import {effect, grouped, isOffered, type Choice, type Choices} from './choices.js';
import {controlAttributes, type Control} from './control.js';

const writtenOptions = new WeakMap<HTMLSelectElement, string>();

/** A native select. Its options are plain DOM, as a form can hold thousands and they rarely change. */
export function selectView(control: Control, view: Choices): TemplateResult {
  const {multiple} = view;
  const {placeholder = '', readonly} = control;
  const groups = grouped(view.choices.filter(isOffered));
  const choices = groups.flatMap(([, members]) => members);
  const first = multiple ? 0 : 1;

  const fill = (select: HTMLSelectElement) => {
    const summary =
      placeholder + choices.map((one) => [one.text, one.label, one.group, one.description]).join();
    if (writtenOptions.get(select) !== first + summary) {
      writtenOptions.set(select, first + summary);
      select.replaceChildren(...(multiple ? [] : [new Option(placeholder, '')]));
      for (const [label, members] of groups) {
        const parent = label
          ? select.appendChild(Object.assign(document.createElement('optgroup'), {label}))
          : select;
        for (const choice of members) {
          const option = parent.appendChild(new Option(choice.label, choice.text));
          if (choice.description) option.title = choice.description;
        }
      }
    }
    const answered = choices.some((choice) => choice.selected);
    [...select.options].forEach((option, index) => {
      const choice = choices[index - first];
      const selected = choice?.selected ?? !answered;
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
