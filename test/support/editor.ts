import '../../components/index.js';
import {click, deep, deepAll, formWith, settle, textOf} from './browser.js';
import {deepFreeze} from './schemas.js';

export {objectOf, STRING} from './schemas.js';

/** A `<model-editor>`, or another `tag`, in a form with a Save button. Its schema and value are frozen. */
export async function editorFor(
  schema,
  value?,
  {tag = 'model-editor', attributes = '', markup = '', ...properties} = {},
) {
  const form = await formWith('');
  form.innerHTML = `<${tag} ${attributes}>${markup}</${tag}><button>Save</button>`;
  const editor = form.firstElementChild;
  Object.assign(editor, {schema: '~standard' in Object(schema) ? schema : deepFreeze(schema), ...properties});
  if (value !== undefined) editor.value = deepFreeze(value);
  await settle();
  const at = (path) =>
    deepAll(editor, '[data-path]').find((wrapper) => wrapper.dataset.path === path) ?? null;
  const button = (name, root = editor) =>
    deepAll(root, 'button,summary,a').find(
      (candidate) => (candidate.getAttribute('aria-label') ?? textOf(candidate)) === name,
    ) ?? null;
  return {
    editor,
    form,
    /** The wrapper of the field at a JSON Pointer. */
    at,
    button,
    push: (name, root?) => click(button(name, root)),
    save: () => click(form.lastElementChild),
    paths: () => deepAll(editor, '[data-path]').map((wrapper) => wrapper.dataset.path),
    summary: () => deepAll(editor, '[part~=summary] li').map(textOf),
    announced: () => textOf(deep(editor, '[role=status]')),
  };
}

export const displayFor = (schema, value, options = {}) =>
  editorFor(schema, value, {tag: 'model-display', ...options});

export const manyStrings = (count) =>
  Object.fromEntries(
    Array.from({length: count}, (_, index) => [`f${index}`, {type: 'string', minLength: 3}]),
  );
