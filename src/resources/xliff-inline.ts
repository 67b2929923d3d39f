import {XmlElement, XmlText} from '@rgrove/parse-xml';
import type {Piece} from './entries.js';
import {childrenNamed, descendantsOf, localName} from './xml.js';

/** Inline elements that stand for a value or an object, such as an image. */
const STANDALONE = ['x', 'ph'];
/** Those that stand for one end of a span. Any other element holds its content. */
const SPAN_ENDS = ['bx', 'ex', 'bpt', 'ept', 'it', 'sc', 'ec'];
/** The `ctype` in 1.2, or the `subType` in 2, of a line or page break. */
const BREAKS = ['lb', 'pb', 'xlf:lb', 'xlf:pb'];

/** The character of a `<cp>`, or nothing when its `hex` names none. */
export function characterOf({attributes: {hex = ''}}: XmlElement): string | undefined {
  const code = /^[\da-f]+$/i.test(hex) ? parseInt(hex, 16) : NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

export const joinPieces = (pieces: readonly Piece[]): string =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : piece.code)).join('');

/** `equiv` is the plain text of a code, but Angular puts a name there, such as `INTERPOLATION`. */
const isName = (equiv = '') => /^[A-Z][A-Z\d_]*$/.test(equiv);
const plainEquivalent = (equiv?: string) => (isName(equiv) ? undefined : equiv);

function originalData(unit: XmlElement, id?: string): string | undefined {
  const data = childrenNamed(unit, 'originalData')
    .flatMap((list) => childrenNamed(list, 'data'))
    .find(({attributes}) => attributes.id === id);
  return (
    data && joinPieces(data.children.map((node) => (node instanceof XmlText ? node.text : codePoint(node))))
  );
}

const codePoint = (node: unknown) => (node instanceof XmlElement && characterOf(node)) || '';

/** A target's code need not repeat what the source's says of it, and a copy names its original. */
function originalOf(code: XmlElement, unit: XmlElement): XmlElement | undefined {
  const id = code.attributes.copyOf ?? code.attributes.id;
  return [unit, ...childrenNamed(unit, 'segment', 'ignorable')]
    .flatMap((segment) => childrenNamed(segment, 'source'))
    .flatMap(descendantsOf)
    .find(({name, attributes}) => id !== undefined && name === code.name && attributes.id === id);
}

/** What a code stands for, if it says. */
function meaningOf({text, attributes}: XmlElement, unit: XmlElement): string | undefined {
  const code = text || originalData(unit, attributes.dataRef) || attributes['equiv-text'];
  if (code) return code;
  if (BREAKS.includes(attributes.ctype ?? attributes.subType ?? '')) return '\n';
  return plainEquivalent(attributes.equiv) || attributes.disp;
}

function codeOf(element: XmlElement, unit: XmlElement): string {
  const own = meaningOf(element, unit);
  if (own) return own;
  const original = originalOf(element, unit);
  const {id = '', equiv} = element.attributes;
  // A value's place stays visible. Formatting that is not described leaves nothing.
  const fallback = STANDALONE.includes(localName(element)) ? `{${equiv || id}}` : '';
  return (original && meaningOf(original, unit)) || fallback;
}

/** The text and the codes within a `<source>` or a `<target>` of a unit. */
export function piecesOf(content: XmlElement, unit: XmlElement): Piece[] {
  return content.children.flatMap((node): Piece | Piece[] => {
    if (node instanceof XmlText) return node.text;
    if (!(node instanceof XmlElement)) return [];
    const name = localName(node);
    const {attributes} = node;
    if (name === 'cp') return codePoint(node);
    if (STANDALONE.includes(name) || SPAN_ENDS.includes(name))
      return {id: attributes.id ?? '', code: codeOf(node, unit)};
    const edge = (side: 'Start' | 'End') =>
      originalData(unit, attributes[`dataRef${side}`]) ??
      plainEquivalent(attributes[`equiv${side}`]) ??
      attributes[`disp${side}`] ??
      '';
    return [edge('Start'), ...piecesOf(node, unit), edge('End')];
  });
}
