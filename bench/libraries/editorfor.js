import '../../dist/components/index.js';

export async function mount(container, {schema, value, ref}) {
  const editor = document.createElement('model-editor');
  if (ref) editor.setAttribute('schema-ref', ref);
  Object.assign(editor, {schema, value});
  container.appendChild(document.createElement('form')).append(editor);
  await editor.updateComplete;
  return {value: () => editor.value, isValid: () => editor.validity.valid};
}
