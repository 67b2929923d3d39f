import type {Entry} from '../../src/binding/form-entries.js';

/**
 * Puts an editor's entries into a post, where its marker stands. They are worked out only when the form is
 * read, as thousands of them on each keystroke would be slow.
 *
 * `named` are controls that a template has given a name in the page's own DOM, which would post a second time.
 */
export function fillPost(
  data: FormData,
  marker: string,
  entries: () => Entry[],
  named: readonly HTMLInputElement[],
): void {
  const all = [...data];
  for (const name of new Set(data.keys())) data.delete(name);
  for (const control of named) {
    const index = all.findLastIndex(([name, value]) => name === control.name && value === control.value);
    if (index >= 0) all.splice(index, 1);
  }
  for (const [name, value] of all) {
    if (name === marker) for (const entry of entries()) data.append(...entry);
    else data.append(name, value);
  }
}
