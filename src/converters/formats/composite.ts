/** A format as .NET's `string.Format` takes it: items such as `{0:N2}`, and the text around them. */
export interface Composite<Item> {
  items: Item[];
  /** The text before each item, and last the text after them all. */
  texts: string[];
}

const PIECES = /(?<brace>\{\{|\}\})|(?<item>\{0+ *(?:, *-?\d+ *)?(?::(?<specifier>[^{}]*))?\})|[^{}]+|./gsu;

/** Reads `Total: {0:N2}`, or a bare `N2`, into its specifiers. An alignment means nothing in HTML, and is dropped. */
export function readComposite(format: string): Composite<string> | undefined {
  if (!/[{}]/.test(format)) return {items: [format], texts: ['', '']};
  const items: string[] = [];
  const texts: string[] = [];
  let text = '';
  for (const {0: piece, groups = {}} of format.matchAll(PIECES)) {
    if (piece === '{' || piece === '}') return;
    if (groups.item) {
      items.push(groups.specifier ?? '');
      texts.push(text);
      text = '';
    } else {
      text += groups.brace ? piece.slice(1) : piece;
    }
  }
  return items.length ? {items, texts: [...texts, text]} : undefined;
}

export const writeComposite = <Item>(
  {items, texts}: Composite<Item>,
  write: (item: Item) => string,
): string => items.map((item, index) => texts[index] + write(item)).join('') + texts.at(-1);

/** Typed text less the text that a format puts before and after the value, which a person may leave out. */
export const without = (text: string, prefix = '', suffix = ''): string => {
  const [start, end, line] = [prefix.trim(), suffix.trim(), text.trim()];
  const rest = line.startsWith(start) ? line.slice(start.length) : line;
  return (end && rest.endsWith(end) ? rest.slice(0, -end.length) : rest) || text;
};
