import {editor, showExample} from './example.js';
import {RULES} from './rules.js';

editor.validators = RULES['sign-up'].validators;

await showExample();
