import {html} from 'lit';
import type {EnumType} from '../../src/enums/enum-type.js';
import {groupView, selectView} from '../base/choices.js';
import {controlAttributes, type Control} from '../base/control.js';
import {offeredType, type EnumOptionsSource} from './options.js';
import {actionsOf, choicesOf} from './selection.js';
import type * as Stateful from './stateful.js';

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

let stateful: typeof Stateful | undefined;
let loading: Promise<unknown> | undefined;

/** A select, radio buttons, buttons or checkboxes for the members of `type`. */
export function listView(control: Control, view: EnumView, type: EnumType): unknown {
  const choices = {...actionsOf(type, view), choices: choicesOf(type, view, control.language)};
  const appearance = view.appearance ?? (choices.multiple ? 'checkboxes' : 'select');
  return /^(radio|buttons|checkboxes)$/.test(appearance)
    ? groupView(control, choices, appearance)
    : selectView(control, choices);
}

/** An enum in any of its five appearances. What few forms need is loaded when it is first shown. */
export function enumView(control: Control, view: EnumView): unknown {
  const {options, appearance} = view;
  const isAsync = typeof options === 'function';
  const type = offeredType(isAsync ? undefined : options, view.type);
  const isCombobox = appearance
    ? appearance === 'combobox'
    : isAsync || type.open || (type.members.length > LONG_LIST && !type.flags);
  if (!isCombobox && !isAsync && !type.open) return listView(control, view, type);
  if (stateful) return (isCombobox ? stateful.combobox : stateful.extendedList)(control, view, type);

  loading ??= import('./stateful.js').then((module) => (stateful = module));
  control.wait(loading);
  // Holds the place, and shows the value should the code never arrive.
  return html`<input
    part="control"
    readonly
    ${controlAttributes(control, {name: false})}
    .value=${type.label(view.value, control.language)}
  />`;
}
