// What a person does to a form that has no DOM. An action takes a field's state, from `form.field(pointer)`.
import assert from 'node:assert/strict';
import {createForm} from '../../src/core-node.js';
import {deepFreeze} from './schemas.js';

/** A form in American English. Its schema and value are frozen. */
export const formFor = (schema, value?, options = {}) =>
  createForm('~standard' in Object(schema) ? schema : deepFreeze(schema), {
    value: deepFreeze(value),
    locale: 'en-US',
    ...options,
  });

/** Clears a field's text and types another, letter by letter. */
export function fill(field, text) {
  if (field.inputText) field.setText('');
  for (let length = 1; length <= text.length; length++) field.setText(text.slice(0, length));
}

export function typeAndLeave(field, text) {
  fill(field, text);
  field.blur();
}

export const toggle = (field) => field.choose(!field.value);

const labelsOf = (choices) => choices.map(({label}) => label);

function indexOfLabel(choices, label) {
  const labels = labelsOf(choices);
  assert.ok(labels.includes(label), `No "${label}" among ${labels}`);
  return labels.indexOf(label);
}

export const optionLabels = (field) => labelsOf(field.options);

export const choose = (field, label) => field.choose(field.options[indexOfLabel(field.options, label)].value);

/** These three take a field with a union, or one of its `choosers`. */
export const branchLabels = (union) => labelsOf(union.branches);

export const chosenBranch = (union) => union.branches[union.branch]?.label;

export const chooseBranch = (union, label) => union.selectBranch(indexOfLabel(union.branches, label));

/** The pointers of a field and of all the fields within it, in the form's order. */
export const pointersOf = (form, pointer = '') => [
  pointer,
  ...form.field(pointer).childPointers.flatMap((child) => pointersOf(form, child)),
];

/** The message of each error on show, by its field's pointer. */
export const shownErrors = (form) =>
  Object.fromEntries(
    pointersOf(form)
      .map((pointer) => [pointer, form.field(pointer).error])
      .filter(([, error]) => error),
  );

export const issuePaths = (form) => form.issues.map(({path}) => path);

export const issueKeywords = (form) => form.issues.map(({keyword}) => keyword);

/** Submits the form, and tells whether its value was sent. */
export const save = (form) => form.submit(() => undefined);
