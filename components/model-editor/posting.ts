import {formEntriesOf, isEntryOf, type FormEntry} from '../../src/binding/form-entries.js';
import {childName} from '../../src/binding/names.js';
import {warnOfLimit} from '../../src/binding/servers.js';
import type {FieldNode} from '../../src/form/state/field-node.js';
import type {ModelEditor} from './model-editor.js';
import {postedValue} from './posted-value.js';

export type Poster = HTMLElement & Pick<ModelEditor, 'controller' | 'postAs' | 'name' | 'form' | 'language'>;

export function entriesIn({controller: {engine}, postAs, name}: Poster): FormEntry[] {
  if (!engine) return [];
  const {field, checker} = engine.store;
  return formEntriesOf(field, postedValue(engine.store), {postAs, prefix: name}, checker);
}

/** The name that a node's value is posted under. */
export function postedName(editor: Poster, {parent, key}: FieldNode): string {
  if (!parent) return editor.name;
  return childName(
    postedName(editor, parent),
    key,
    editor.postAs,
    typeof key === 'string' && isEntryOf(parent.field, key),
  );
}

/** Controls that a template has given a name in the page's own DOM, which would post a second time. */
const namedControlsIn = (editor: Poster): HTMLInputElement[] =>
  [...editor.querySelectorAll<HTMLInputElement>('[data-path] [name]')].filter(
    ({form}) => !editor.shadowRoot && form === editor.form,
  );

/**
 * Puts an editor's entries into a post, where its marker stands. They are worked out only when the form is
 * read, as thousands of them on each keystroke would be slow.
 */
export function fillPost(data: FormData, editor: Poster, marker: string): void {
  const all = [...data];
  for (const name of new Set(data.keys())) data.delete(name);
  for (const control of namedControlsIn(editor)) {
    const index = all.findLastIndex(([name, value]) => name === control.name && value === control.value);
    if (index >= 0) all.splice(index, 1);
  }
  for (const [name, value] of all) {
    if (name === marker) for (const entry of entriesIn(editor)) data.append(...entry);
    else data.append(name, value);
  }
  warnOfLimit([...data].length, editor.postAs);
}
