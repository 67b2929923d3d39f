// The templates that arrange a form in another way than one field under the next. They load on demand, as one piece.
export * as sections from './sections.js';
export * as steps from './steps.js';
export * as table from './table.js';
export * as tabs from './tabs.js';
