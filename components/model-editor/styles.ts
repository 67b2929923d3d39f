import {boolStyles} from '../internal/controls/boolean/styles.js';
import {choiceStyles} from '../internal/controls/choice/select-styles.js';
import {enumStyles} from '../internal/controls/choice/styles.js';
import {textInputStyles} from '../internal/controls/text-input.js';
import {baseStyles} from '../internal/dom/styles.js';
import {displayStyles} from '../templates/display/styles.js';
import {tableStyles} from '../templates/display/table.js';
import {colorStyles} from '../templates/edit/color.js';
import {dateStyles} from '../templates/edit/date.js';
import {editStyles} from '../templates/edit/styles.js';

export const editorStyles = [
  baseStyles,
  textInputStyles,
  choiceStyles,
  enumStyles,
  boolStyles,
  displayStyles,
  tableStyles,
  editStyles,
  colorStyles,
  dateStyles,
];
