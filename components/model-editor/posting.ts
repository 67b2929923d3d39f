import type {Entry} from '../../src/binding/form-entries.js';

/**
 * Puts an editor's entries into a post, where its marker stands. They are worked out only when the form is
 * read, as thousands of them on each keystroke would be slow.
 *
 * `innerNames` are those of controls in the page's own DOM, which would otherwise post a second time.
 */
export function fillPost(
  data: FormData,
  marker: string,
  entries: () => Entry[],
  innerNames: ReadonlySet<string | null>,
): void {
  const all = [...data];
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, value] of all) {
    if (name === marker) for (const entry of entries()) data.append(...entry);
    else if (!innerNames.has(name)) data.append(name, value);
  }
}
