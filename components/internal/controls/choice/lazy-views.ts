// The views for long, open and loaded lists, which `enumView` loads on first use.
export {combobox} from '../combobox/combobox.js';
export {extendedList} from './extended-list.js';
