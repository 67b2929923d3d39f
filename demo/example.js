// Keeps a page's display and form post in step with its editor.
import {readJsonFile} from '../dist/cdn/editorfor.js';
import './shell.js';
import {translate} from './translate.js';

export const editor = document.querySelector('model-editor');
const display = document.querySelector('model-display');
const form = editor.closest('form');
const outcome = document.querySelector('#outcome');
const listeners = [];

export async function refresh() {
  outcome.textContent = '';
  await editor.updateComplete;
  if (display) display.value = editor.value;
  const entries = [...new FormData(form)].map(([name, value]) => `${name}=${value}`);
  document.querySelector('#post').textContent = entries.join('\n') || translate('Nothing yet.');
  for (const listener of listeners) listener(editor.value);
}

/** Calls back with the value after each edit, reset and switch of language. */
export const onValue = (listener) => listeners.push(listener);

/** The first example in a schema, as a `defaultValue`, which takes a string for JSON. */
export function exampleIn(schema) {
  const example = schema?.examples?.[0] ?? schema?.example;
  return typeof example === 'string' ? JSON.stringify(example) : example;
}

/** Starts the editor with its schema's example, to which Reset returns. */
export async function showExample() {
  const response = await fetch(editor.src);
  // The editor itself says when its schema does not load.
  if (response.ok)
    editor.defaultValue = exampleIn((await readJsonFile(await response.text(), editor.src)).value);
  await refresh();
}

form.addEventListener('input', refresh);
// The event comes before the controls are reset.
form.addEventListener('reset', () => setTimeout(refresh));
document.addEventListener('switched', refresh);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  outcome.textContent = translate('The form is valid. A real page would now send its form post.');
  outcome.scrollIntoView({block: 'nearest'});
});
