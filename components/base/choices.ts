import {html, nothing, type TemplateResult} from 'lit';
import {Directive, directive, type ElementPart} from 'lit/directive.js';
import {live} from 'lit/directives/live.js';
import {translator} from '../../src/localize/translator.js';
import {controlAttributes, type Control} from './control.js';

/** One thing that a person can choose. */
export interface Choice {
  value: unknown;
  /** The value as text, which autofill matches against. */
  text: string;
  label: string;
  selected: boolean;
  description?: string;
  group?: string;
  /** An image or a colour, before the label. */
  mark?: unknown;
  /** On offer only while it is selected. It keeps its place, so that focus on the others stays put. */
  transient?: boolean;
  /** A stored value that is not allowed. */
  unknown?: boolean;
}

export interface Choices {
  choices: readonly Choice[];
  multiple?: boolean;
  /** Whether a group offers to take its answer back; when absent, unless it is required. */
  clearable?: boolean;
  /** The person switched these choices; with `alone`, these are now the only ones. */
  onPick(picked: Choice[], alone?: boolean): void;
  onClear(): void;
}

class Effect extends Directive {
  render(action: (element: never) => void): unknown {
    return action;
  }

  override update({element}: ElementPart, [action]: [(element: never) => void]): void {
    action(element as never);
  }
}

/** Calls a function with the element that it stands on, at every render. */
export const effect = directive(Effect);

export const isOffered = (choice: Choice): boolean => choice.selected || !choice.transient;

/** Choices by group, in the order that the groups first appear, after those that have none. */
export function grouped(choices: readonly Choice[]): [string, Choice[]][] {
  const groups = new Map<string, Choice[]>([['', []]]);
  for (const choice of choices) {
    const {group = ''} = choice;
    if (!groups.get(group)?.push(choice)) groups.set(group, [choice]);
  }
  return [...groups];
}

export const choiceParts = (name: string, {selected, unknown}: Choice): string =>
  `${name}${selected ? ' selected' : ''}${unknown ? ' unknown' : ''}`;

export const choiceContent = ({mark, label, description}: Choice): TemplateResult =>
  html`${mark}<span>${label} ${description && html`<span part="description">${description}</span>`}</span>`;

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

/** Radio buttons or checkboxes, which `buttons` draws as a row of buttons. */
export function groupView(control: Control, view: Choices, appearance: string): TemplateResult {
  const {id, disabled, readonly} = control;
  const type = view.multiple || appearance === 'checkboxes' ? 'checkbox' : 'radio';
  const isRadio = type === 'radio';
  // What is about to disappear hands focus to the first choice.
  const focusFirst = ({target}: Event) =>
    (target as Element).closest('fieldset')?.querySelector('input')?.focus();

  // The empty `form` keeps an input in the page's own DOM from being posted under its group's name.
  const item = (choice: Choice) =>
    isOffered(choice)
      ? html`<label part=${choiceParts(appearance === 'buttons' ? 'choice choice-button' : 'choice', choice)}
          ><input
            part="choice-input"
            type=${type}
            name=${id}
            form=""
            value=${choice.text}
            aria-readonly=${readonly && !isRadio ? 'true' : nothing}
            ?disabled=${disabled}
            .checked=${live(choice.selected)}
            @click=${(event: Event) => readonly && event.preventDefault()}
            @change=${(event: Event) => {
              if (readonly) return;
              if (choice.transient) focusFirst(event);
              view.onPick([choice]);
            }}
          />${choiceContent(choice)}</label
        >`
      : nothing;

  const clear = (event: Event) => {
    focusFirst(event);
    view.onClear();
  };
  const canClear =
    (view.clearable ?? !control.required) &&
    !readonly &&
    !disabled &&
    view.choices.some(({selected}) => selected);

  return html`<fieldset
    part="choices"
    data-appearance=${appearance}
    ${controlAttributes(control, {
      name: false,
      role: isRadio && 'radiogroup',
      'aria-labelledby': control.labelId,
      'aria-required': isRadio && control.required && 'true',
      'aria-readonly': isRadio && readonly && 'true',
    })}
  >
    ${grouped(view.choices).map(([group, members]) =>
      !group
        ? members.map(item)
        : members.some(isOffered)
          ? html`<div part="choice-group" role="group" aria-label=${group}>
              <div part="choice-group-label" aria-hidden="true">${group}</div>
              ${members.map(item)}
            </div>`
          : nothing,
    )}${
      canClear
        ? html`<button part="clear" type="button" aria-describedby=${control.labelId} @click=${clear}>
            ${translator(control.language)('Clear', {id: 'clear'})}
          </button>`
        : nothing
    }
  </fieldset>`;
}
