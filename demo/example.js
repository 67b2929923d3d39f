// Keeps a page's display and form post in step with its editor.
import './shell.js';

export const editor = document.querySelector('model-editor');
const display = document.querySelector('model-display');
const form = editor.closest('form');
const outcome = document.querySelector('#outcome');
const listeners = [];

export async function refresh() {
  await editor.updateComplete;
  if (display) display.value = editor.value;
  const entries = [...new FormData(form)].map(([name, value]) => `${name}=${value}`);
  document.querySelector('#post').textContent = entries.join('\n') || 'Nothing yet.';
  outcome.textContent = '';
  for (const listener of listeners) listener(editor.value);
}

/** Calls back with the value after each edit, reset and switch of language. */
export const onValue = (listener) => listeners.push(listener);

/** The first example in a schema, as the text of a `value` attribute. */
export const exampleIn = (schema) => JSON.stringify(schema?.examples?.[0] ?? schema?.example);

/** Starts the editor with its schema's example, to which Reset returns. */
export async function showExample() {
  const response = await fetch(editor.src);
  editor.defaultValue = exampleIn(await response.json());
  await refresh();
}

form.addEventListener('input', refresh);
// The event comes before the controls are reset.
form.addEventListener('reset', () => setTimeout(refresh));
document.addEventListener('switched', refresh);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  outcome.textContent = 'The form is valid. A real page would now send its form post.';
});
