// What it takes to read more than plain JSON Schema: other platforms' patterns, libraries' own types, and an overlay's keys.
export {compilePattern} from '../primitives/pattern.js';
export {warnOfUnmatched} from './documents/overlay-check.js';
export {vendorOf} from './standard/vendors/index.js';
