import {leavesOf, textsNodeOf} from '../resources/json-catalog.js';
import {linesBefore, splice, type TextEdit} from './splice.js';
import type {Additions} from './units.js';

/**
 * Adds keys to a JSON catalog: empty in a translation, with their source text otherwise. Its nesting,
 * comments and texts stay as they are.
 */
export function updateJson(text: string, fileName: string, {added, withTargets}: Additions): string {
  const {node} = textsNodeOf(text, fileName);
  const units = added(new Set(leavesOf(node).map(([key]) => key)));
  if (!units.length) return text;
  const closing = node.offset + node.length - 1;
  const last = node.children?.at(-1);
  const indent = (last && /\n([ \t]+)$/.exec(text.slice(0, last.offset).slice(-80))?.[1]) ?? '  ';
  const lines = units.map(
    ({key, source}, index) =>
      `${indent}${JSON.stringify(key)}: ${JSON.stringify(withTargets ? '' : source)}${index < units.length - 1 ? ',' : ''}`,
  );
  const edits: TextEdit[] = [linesBefore(text, closing, lines)];
  if (last) {
    const end = last.offset + last.length;
    const hasComma = text
      .slice(end, closing)
      .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
      .includes(',');
    if (!hasComma) edits.unshift({start: end, end, text: ','});
  }
  return splice(text, edits);
}
