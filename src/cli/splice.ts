export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** Changes parts of a file and leaves the rest as its author wrote it, line endings included. */
export function splice(original: string, edits: readonly TextEdit[]): string {
  const lineEnd = original.includes('\r\n') ? '\r\n' : '\n';
  let result = '';
  let position = 0;
  for (const {start, end, text} of edits.toSorted((a, b) => a.start - b.start)) {
    result += original.slice(position, start) + text.replaceAll('\n', lineEnd);
    position = end;
  }
  return result + original.slice(position);
}

/** Inserts whole lines before a closing tag or brace, keeping it on a line of its own. */
export function linesBefore(original: string, closing: number, lines: readonly string[]): TextEdit {
  const start = original.slice(0, closing).trimEnd().length;
  const text = lines.map((line) => `\n${line}`).join('');
  return {start, end: start, text: original.slice(start, closing).includes('\n') ? text : `${text}\n`};
}
