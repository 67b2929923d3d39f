import {boolLabel} from '../../../../src/localize/bool-label.js';
import {selectView} from '../choice/select-view.js';
import type {Choices} from '../choice/choices.js';
import {groupView} from '../choice/group-view.js';
import type {Control} from '../control.js';
import type {BoolView} from './boolean-view.js';

/** A boolean as radio buttons, buttons or a select. */
export function boolListView(control: Control, view: BoolView): unknown {
  const {value, nullable, appearance = 'radio', labels} = view;
  const isSelect = appearance === 'select';
  const labelOf = (state: unknown) => boolLabel(state, control.language, labels);
  const states = [true, false, ...(nullable && !isSelect ? [null] : [])];
  const choices: Choices = {
    choices: states.map((state) => ({
      value: state,
      text: `${state ?? ''}`,
      label: labelOf(state),
      selected: state === value,
    })),
    onPick: ([choice]) => view.onChange(choice?.value as boolean | null),
    onClear: () => view.onChange(nullable ? null : undefined),
  };
  return isSelect
    ? selectView(nullable ? {...control, placeholder: labelOf(null)} : control, choices)
    : // "Not set" already takes a choice back.
      groupView(control, {...choices, clearable: !nullable && !control.required}, appearance);
}
