import {editor, showExample} from './example.js';
import {RULES} from './rules.js';

editor.options = RULES.employee.options;

await showExample();
