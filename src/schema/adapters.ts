// What it takes to read schemas that are not plain JSON Schema: other platforms' patterns, and libraries' own types.
export {compilePattern} from '../primitives/pattern.js';
export {vendorOf} from './standard/vendors/index.js';
