import type {InputType} from '../../../src/converters/draft.js';
import type {TextField} from '../../../src/converters/text-entry.js';
import type {JsonObject} from '../../../src/primitives/json.js';
import type {Control} from './control.js';
import {DateInputBinding} from './date-input-binding.js';
import {native} from './native.js';
import {textInput} from './text-input.js';

/** Without a `max` Chromium waits for six digits of a year, and without a `step` a picker calls seconds invalid. */
const PICKERS: Partial<Record<InputType, JsonObject>> = {
  date: {max: '9999-12-31'},
  time: {step: 'any'},
  'datetime-local': {max: '9999-12-31T23:59:59', step: 'any'},
};

/** The input that a value needs: one line, several, or a picker. */
export function typedInput(control: Control, field: TextField, own?: JsonObject): unknown {
  const {input} = field;
  const limits = PICKERS[input.type];
  return native(
    limits
      ? {...textInput(control, field, {...limits, ...own}, input), binding: DateInputBinding}
      : textInput(control, field, own, input),
  );
}
