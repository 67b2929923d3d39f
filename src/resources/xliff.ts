import {XmlElement, XmlText} from '@rgrove/parse-xml';
import type {Entries, Entry, Piece} from './entries.js';
import {FileError, lineAt} from './file-error.js';
import {childrenNamed, localName} from './xml.js';

/** Inline elements that stand for code. Any other one only marks its content. */
const PLACEHOLDERS = new Set(['x', 'bx', 'ex', 'ph', 'bpt', 'ept', 'it', 'sc', 'ec']);
/** States in which tools fill the target with a copy of the source. */
const UNTRANSLATED_STATES = new Set(['new', 'needs-translation', 'initial']);

/** The `<trans-unit>`s of XLIFF 1.2 or the `<unit>`s of 2.0, through any groups. */
export const unitsOf = (parent: XmlElement): XmlElement[] =>
  childrenNamed(parent, 'file', 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    localName(child).endsWith('unit') ? child : unitsOf(child),
  );

/** Tools that number their units put the key in `resname` or `name`. */
export const keyOf = ({attributes}: XmlElement): string | undefined =>
  attributes.resname || attributes.name || attributes.id;

/** The elements that hold a unit's `<source>` and `<target>`. */
export const segmentsOf = (unit: XmlElement): XmlElement[] =>
  localName(unit) === 'unit' ? childrenNamed(unit, 'segment', 'ignorable') : [unit];

function piecesOf(content: XmlElement, unit: XmlElement): Piece[] {
  const originalData = (id?: string) =>
    childrenNamed(unit, 'originalData')
      .flatMap((list) => childrenNamed(list, 'data'))
      .find((data) => data.attributes.id === id)?.text;

  return content.children.flatMap((node): Piece | Piece[] => {
    if (node instanceof XmlText) return node.text;
    if (!(node instanceof XmlElement)) return [];
    const name = localName(node);
    const {attributes} = node;
    const {id = '', hex = ''} = attributes;
    if (name === 'cp') return /^[\da-f]{1,5}$/i.test(hex) ? String.fromCodePoint(parseInt(hex, 16)) : [];
    if (PLACEHOLDERS.has(name)) {
      const code =
        node.text || originalData(attributes.dataRef) || attributes['equiv-text'] || attributes.disp;
      return {id, code: code || `{${attributes.equiv || id}}`};
    }
    const start = originalData(attributes.dataRefStart) ?? attributes.dispStart ?? '';
    const end = originalData(attributes.dataRefEnd) ?? attributes.dispEnd ?? '';
    return [start, ...piecesOf(node, unit), end];
  });
}

const textOf = (pieces: readonly Piece[]) =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : piece.code)).join('');

export const sourceOf = (unit: XmlElement): Piece[] =>
  segmentsOf(unit).flatMap((segment) =>
    childrenNamed(segment, 'source').flatMap((node) => piecesOf(node, unit)),
  );

export const sourceTextOf = (unit: XmlElement): string => textOf(sourceOf(unit));

/** A unit's translation, unless any segment of it lacks one. */
function targetOf(unit: XmlElement): Piece[] | undefined {
  const segments: {order: number; pieces: Piece[]}[] = [];
  let unstarted = false;
  for (const segment of segmentsOf(unit)) {
    const ignorable = localName(segment) === 'ignorable';
    const [target] = [
      ...childrenNamed(segment, 'target'),
      ...(ignorable ? childrenNamed(segment, 'source') : []),
    ];
    const pieces = target ? piecesOf(target, unit) : [];
    if (!ignorable && !textOf(pieces).trim()) return undefined;
    unstarted ||= UNTRANSLATED_STATES.has(target?.attributes.state ?? segment.attributes.state ?? '');
    segments.push({order: Number(target?.attributes.order ?? segments.length + 1), pieces});
  }
  const pieces = segments.sort((a, b) => a.order - b.order).flatMap((segment) => segment.pieces);
  return unstarted && textOf(pieces) === sourceTextOf(unit) ? undefined : pieces;
}

/** The one language that the file's attributes name. */
function languageOf(root: XmlElement, names: readonly string[], text: string, fileName: string) {
  let language: string | undefined;
  for (const element of [root, ...childrenNamed(root, 'file')]) {
    const named = names.map((name) => element.attributes[name]?.trim()).find(Boolean);
    if (language && named && named.toLowerCase() !== language.toLowerCase()) {
      const reason = `It holds both ${language} and ${named}. Give each language a file of its own.`;
      throw new FileError(fileName, lineAt(text, element.start), reason);
    }
    language ??= named;
  }
  return language;
}

/** The translations in XLIFF 1.2 or 2.0. A file that is in no other language gives its source texts. */
export function readXliff(root: XmlElement, text: string, fileName: string, namedLocale?: string): Entries {
  const units = unitsOf(root);
  const [file] = childrenNamed(root, 'file');
  const sourceLocale = root.attributes.srcLang ?? file?.attributes['source-language'];
  const targetLocale = languageOf(root, ['trgLang', 'target-language'], text, fileName) ?? namedLocale;
  const isSource = targetLocale ? targetLocale === sourceLocale : !units.some(targetOf);
  const fromLit = file?.attributes.original === 'lit-localize-inputs';

  const entries = units.flatMap((unit): Entry | [] => {
    const key = keyOf(unit);
    if (!key) throw new FileError(fileName, lineAt(text, unit.start), `A <${unit.name}> has no id.`);
    const source = sourceOf(unit);
    const target = targetOf(unit) ?? (isSource ? source : undefined);
    if (!target) return [];
    return {key, text: textOf(target), offset: unit.start, template: fromLit ? {source, target} : undefined};
  });
  return {locale: isSource ? sourceLocale : targetLocale, entries};
}
