import type {EnumType} from '../../../../src/enums/enum-type.js';
import {areAsync, offeredType, type EnumOptionsSource} from '../../../../src/enums/options.js';
import type {Control} from '../control.js';
import {lazyView} from '../lazy-view.js';
import {groupView} from './group-view.js';
import {selectView} from './select-view.js';
import {actionsOf, choiceItemsOf} from './selection.js';

export type EnumAppearance = 'select' | 'radio' | 'buttons' | 'checkboxes' | 'combobox';

export interface EnumView {
  /** May be left out where `options` says what there is to choose. */
  type?: EnumType;
  /** `undefined` is no choice yet. So are `null` and `""`, unless they are members. */
  value: unknown;
  multiple?: boolean;
  appearance?: EnumAppearance;
  labelFrom?: 'title' | 'description';
  /** Replaces the type's members. A function is asked again whenever it is a new one. */
  options?: EnumOptionsSource;
  /** Gets `undefined` when the choice is cleared, or `[]` with `multiple`. */
  onChange(value: unknown): void;
}

/** More members than this are searched rather than scanned by eye. */
const LONG_LIST = 25;

const withLazyViews = /* @__PURE__ */ lazyView(() => import('./lazy-views.js'), 'combobox');

/** A select, radio buttons, buttons or checkboxes for the members of `type`. */
export function enumListView(control: Control, view: EnumView, type: EnumType): unknown {
  const choices = {...actionsOf(type, view), choices: choiceItemsOf(type, view, control.language)};
  const appearance = view.appearance ?? (choices.multiple ? 'checkboxes' : 'select');
  return ['radio', 'buttons', 'checkboxes'].includes(appearance)
    ? groupView(control, choices, appearance)
    : selectView(control, choices);
}

/** An enum in any of its five appearances. The views for long, open and fetched lists load on first use. */
export function enumView(control: Control, view: EnumView): unknown {
  const {options, appearance} = view;
  const isAsync = areAsync(options);
  const type = offeredType(typeof options === 'function' ? undefined : options, view.type);
  const isCombobox = appearance
    ? appearance === 'combobox'
    : isAsync || type.open || (type.members.length > LONG_LIST && !type.flags);
  const list = () => enumListView(control, view, type);
  return isCombobox || isAsync || type.open
    ? withLazyViews(
        control,
        (views) => (isCombobox ? views.combobox : views.extendedList)(control, view, type),
        list,
      )
    : list();
}
