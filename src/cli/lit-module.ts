import type {CatalogEntry, Piece, Placeholder} from '../resources/entries.js';
import {templateParts} from './template-parts.js';

const isPlaceholder = (piece: Piece): piece is Placeholder => typeof piece !== 'string';

const escapeHtml = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const escapeLiteral = (text: string) => text.replace(/[\\`]|\$(?=\{)/g, '\\$&');

/** A message as `lit-localize build` writes it: each expression becomes its position in the source. */
function templateOf({key, text, template}: CatalogEntry): {code: string; tag?: 'html' | 'str'} {
  const sources = template?.source.filter(isPlaceholder) ?? [];
  // A placeholder of plain text holds the spaces between its expressions, and nothing else.
  const isHtml = /^h[\da-f]{16}$/.test(key) || sources.some(({code}) => templateParts(code).join('').trim());
  if (!template || !(isHtml || sources.length)) return {code: JSON.stringify(text)};
  const positions = new Map<string, number>();
  let count = 0;
  for (const {id, code} of sources) {
    positions.set(id, count);
    count += templateParts(code).length - 1;
  }
  const body = template.target.map((piece) => {
    // Markup comes from the source alone, so a translation cannot add any.
    const source = isPlaceholder(piece) && sources.find(({id}) => id === piece.id);
    if (!source) {
      const plain = isPlaceholder(piece) ? piece.code : piece;
      return escapeLiteral(isHtml ? escapeHtml(plain) : plain);
    }
    const first = positions.get(source.id) ?? 0;
    return templateParts(source.code)
      .map(escapeLiteral)
      .reduce((joined, part, index) => `${joined}\${${first + index - 1}}${part}`);
  });
  const tag = isHtml ? 'html' : 'str';
  // Two pieces must not join into an expression.
  return {tag, code: `${tag}\`${body.map((part) => part.replace(/^\{/, '\\{')).join('')}\``};
}

/** A module for `@lit/localize`'s `loadLocale`. It imports nothing unless a message is a Lit template. */
export function litModule(entries: readonly CatalogEntry[]): string {
  const templates = entries.map((entry) => ({key: entry.key, ...templateOf(entry)}));
  const uses = (tag: string) => templates.some((template) => template.tag === tag);
  // Written plainly, `__proto__` would set the object's prototype.
  const nameOf = (key: string) => (key === '__proto__' ? '["__proto__"]' : JSON.stringify(key));
  return [
    '// Written by `editorfor convert`. Edit the translation files, not this one.',
    ...(uses('html') ? ["import {html} from 'lit';"] : []),
    ...(uses('str') ? ["import {str} from '@lit/localize';"] : []),
    'export const templates = {',
    ...templates.map(({key, code}) => `  ${nameOf(key)}: ${code},`),
    '};\n',
  ].join('\n');
}
