import {html, nothing, type TemplateResult} from 'lit';
import {live} from 'lit/directives/live.js';
import {textOf} from '../../src/localize/labels.js';
import {translator} from '../../src/localize/translator.js';
import {groupView, selectView, type Choices} from '../base/choices.js';
import {controlAttributes, type Control} from '../base/control.js';

export type BoolAppearance = 'switch' | 'checkbox' | 'radio' | 'buttons' | 'select';

/** Source texts that replace Yes, No and Not set. */
export type BoolLabels = Partial<Record<'true' | 'false' | 'null', string>>;

export interface BoolView {
  /** `undefined` is no answer yet. Anything that is no boolean is shown as it is. */
  value: unknown;
  nullable?: boolean;
  appearance?: BoolAppearance;
  labels?: BoolLabels;
  /** Gets `null` for "Not set", and `undefined` when the answer is cleared. */
  onChange(value: boolean | null | undefined): void;
}

/** The words for a boolean's state. */
export function boolLabel(value: unknown, language: string, labels?: BoolLabels): string {
  const msg = translator(language);
  const state = value ?? null;
  if (state !== null && typeof state !== 'boolean') {
    return typeof state === 'object' ? JSON.stringify(state) : `${state as string}`;
  }
  const custom = labels?.[`${state}`];
  if (custom) return textOf(custom, language);
  if (state === null) return msg('Not set', {id: 'notSet'});
  return state ? msg('Yes', {id: 'yes'}) : msg('No', {id: 'no'});
}

/** One box that steps through the states. */
function toggleView(control: Control, view: BoolView, isOdd: boolean): TemplateResult {
  const {value, nullable, labels} = view;
  const {readonly, describedBy} = control;
  const isSwitch = view.appearance !== 'checkbox';
  // A switch has no third state for a screen reader, so the state is also put into words.
  const stateId = (!!nullable || isOdd || !!(labels?.true ?? labels?.false)) && `${control.id}-state`;
  return html`<input
      part="control toggle ${isSwitch ? 'switch' : 'checkbox'}"
      type="checkbox"
      ${controlAttributes(control, {
        role: isSwitch && 'switch',
        'aria-readonly': readonly && 'true',
        'aria-describedby': stateId ? [stateId, describedBy].join(' ').trim() : describedBy,
      })}
      .checked=${live(value === true)}
      .indeterminate=${live(isOdd || (!!nullable && value == null))}
      @click=${(event: Event) => readonly && event.preventDefault()}
      @change=${() => readonly || view.onChange(nullable && value === false ? null : value !== true)}
    />${
      stateId
        ? html`<span part="state" id=${stateId}
            >${boolLabel(nullable ? value : (value ?? false), control.language, labels)}</span
          >`
        : nothing
    }`;
}

/** A boolean in any of its five appearances. It keeps no state. */
export function boolView(control: Control, view: BoolView): TemplateResult {
  const {value, nullable, appearance = 'switch', labels} = view;
  const isOdd = value != null && typeof value !== 'boolean';
  if (!/^(radio|buttons|select)$/.test(appearance)) return toggleView(control, view, isOdd);

  const isSelect = appearance === 'select';
  const labelOf = (state: unknown) => boolLabel(state, control.language, labels);
  const states = [true, false, ...(nullable && !isSelect ? [null] : []), ...(isOdd ? [value] : [])];
  const choices: Choices = {
    choices: states.map((state) => ({
      value: state,
      text: typeof state === 'boolean' ? `${state}` : '',
      label: labelOf(state),
      selected: state === value,
      unknown: isOdd && state === value,
    })),
    onPick: ([choice]) => view.onChange(choice?.value as boolean | null),
    onClear: () => view.onChange(nullable ? null : undefined),
    // "Not set" is already the way back.
    clearable: !nullable && !control.required,
  };
  return isSelect
    ? selectView(nullable ? {...control, placeholder: labelOf(null)} : control, choices)
    : groupView(control, choices, appearance);
}
