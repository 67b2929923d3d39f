import {html} from 'lit';
import {boolLabel, type BoolLabels} from '../../../../src/localize/bool-label.js';
import {attributesOf, type Control} from '../control.js';
import {native, type Binding} from '../native.js';
import {boolListView} from './list-view.js';

export type BoolAppearance = 'switch' | 'checkbox' | 'radio' | 'buttons' | 'select';

export interface BoolView {
  /** `undefined` is no choice yet. */
  value: boolean | null | undefined;
  nullable?: boolean;
  appearance?: BoolAppearance;
  labels?: BoolLabels;
  /** Gets `null` for "Not set", and `undefined` when the choice is cleared. */
  onChange(value: boolean | null | undefined): void;
}

/** With no `onChange` the input cannot be changed: a checkbox has no `readonly` of its own. */
class ToggleBinding implements Binding<Partial<BoolView>> {
  readonly #input: HTMLInputElement;
  #view!: Partial<BoolView>;

  constructor(input: HTMLInputElement) {
    this.#input = input;
    for (const type of ['click', 'change']) input.addEventListener(type, this);
  }

  update(view: Partial<BoolView>): void {
    const {value, nullable} = (this.#view = view);
    this.#input.checked = value === true;
    this.#input.indeterminate = !!nullable && value == null;
  }

  handleEvent(event: Event): void {
    const view = this.#view;
    if (!view.onChange) event.preventDefault();
    else if (event.type === 'change')
      view.onChange(view.nullable && view.value === false ? null : view.value !== true);
  }
}

/** One checkbox that steps through the states. */
function toggleView(control: Control, view: BoolView): unknown {
  const {value, nullable, labels} = view;
  const {readonly, describedBy} = control;
  const isSwitch = view.appearance !== 'checkbox';
  // A switch has no third state for a screen reader, so the state is also put into words.
  const stateId = (!!nullable || !!(labels?.true ?? labels?.false)) && `${control.id}-state`;
  const input = native({
    tag: 'input',
    attributes: attributesOf(control, {
      part: isSwitch ? 'control toggle switch' : 'control toggle checkbox',
      type: 'checkbox',
      role: isSwitch && 'switch',
      'aria-readonly': readonly && 'true',
      'aria-describedby': stateId ? [stateId, describedBy].join(' ').trim() : describedBy,
    }),
    binding: ToggleBinding,
    settings: readonly ? {...view, onChange: undefined} : view,
  });
  return stateId
    ? [
        input,
        html`<span part="state" id=${stateId}
          >${boolLabel(nullable ? value : (value ?? false), control.language, labels)}</span
        >`,
      ]
    : input;
}

/** A boolean in any of its five appearances. */
export const boolView = (control: Control, view: BoolView): unknown =>
  ['radio', 'buttons', 'select'].includes(view.appearance ?? '')
    ? boolListView(control, view)
    : toggleView(control, view);
