import type {Chooser} from '../../../src/form/fields/choosers.js';
import {translator} from '../../../src/localize/translator.js';
import {selectView} from './choice/select-view.js';
import type {Control} from './control.js';
import {describedBy, fieldFrame} from './field-frame.js';

/** The select for one of a field's unions. `outer` is that field's own control. */
export function chooserView(
  outer: Control,
  chooser: Chooser,
  position: number,
  labelHidden?: boolean,
): unknown {
  const {label, error, branches, branch, unknownTag, tagPointer, isOptional, selectBranch} = chooser;
  const id = `${outer.id}-choice${position}`;
  const isChosen = branch !== undefined;
  const captions = {label, labelHidden, error};
  const control: Control = {
    ...outer,
    id,
    labelId: `${id}-label`,
    attributes: undefined,
    placeholder: translator(outer.language)('Not set', {id: 'notSet'}),
    describedBy: describedBy(id, captions) ?? (isChosen ? undefined : outer.describedBy),
    invalid: !!error || (!isChosen && outer.invalid),
    disabled: outer.disabled || outer.readonly || chooser.readonly,
    readonly: false,
  };
  const unknown =
    unknownTag === undefined ? [] : [{value: undefined, text: unknownTag, label: unknownTag, selected: true}];
  const select = selectView(control, {
    choices: [
      ...unknown,
      ...branches.map(({label}, index) => ({
        value: index,
        text: `${index}`,
        label,
        selected: index === branch,
      })),
    ],
    clearable: isOptional,
    onPick: ([picked]) => selectBranch(picked?.value as number | undefined),
    onClear: () => selectBranch(),
  });
  return fieldFrame(control, captions, select, {part: 'field chooser', 'data-path': tagPointer});
}
