import '../../components/index.js';
import gallery from '../../demo/models/gallery.json';
import {deepAll, formWith, settle} from './browser.js';

/** The demo's models that have an example. Together they use every built-in template. */
export const MODELS = Object.entries(gallery.components.schemas).filter(([, {example}]) => example);

/** A form with one element for each of those models, with nothing from the page but its colours and width. */
export async function galleryOf(tag, {attributes = '', style = {}, ...properties} = {}) {
  const form = await formWith(`<${tag} ${attributes}></${tag}>`.repeat(MODELS.length));
  Object.assign(form.style, {color: 'CanvasText', background: 'Canvas', ...style});
  MODELS.forEach(([schemaRef, {example}], index) =>
    Object.assign(form.children[index], {schema: gallery, schemaRef, value: example, ...properties}),
  );
  await settle();
  return form;
}

/** Puts an error on every field and group, and shows them as a failed submit does. */
export async function spoil(form) {
  for (const editor of form.children) {
    const issues = deepAll(editor, '[data-path]').map(({dataset: {path}}) => ({
      path,
      message: 'This needs another look before it can be saved',
    }));
    editor.validators = [() => issues];
  }
  await settle();
  form.checkValidity();
  await settle();
}
