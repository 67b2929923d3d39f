import type {XmlElement} from '@rgrove/parse-xml';
import type {CatalogEntries, CatalogEntry, Piece} from './entries.js';
import {FileError, lineAt} from './file-error.js';
import {characterOf, joinPieces, piecesOf} from './xliff-inline.js';
import {childrenNamed, descendantsOf, localName} from './xml.js';

/** States in which tools fill the target with a copy of the source, and which translators forget to change. */
const UNSTARTED_STATES = ['new', 'initial', 'needs-l10n'];

/** The `<trans-unit>`s of XLIFF 1.2 or the `<unit>`s of 2.0, through any groups. */
export const unitElementsOf = (parent: XmlElement): XmlElement[] =>
  childrenNamed(parent, 'file', 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    localName(child).endsWith('unit') ? child : unitElementsOf(child),
  );

/** Tools that number their units put the key in `resname` or `name`. */
export const unitKeyOf = ({attributes}: XmlElement): string | undefined =>
  attributes.resname || attributes.name || attributes.id;

/** The elements that hold a unit's `<source>` and `<target>`. */
export const segmentsOf = (unit: XmlElement): XmlElement[] =>
  localName(unit) === 'unit' ? childrenNamed(unit, 'segment', 'ignorable') : [unit];

export const sourceOf = (unit: XmlElement): Piece[] =>
  segmentsOf(unit).flatMap((segment) =>
    childrenNamed(segment, 'source').flatMap((node) => piecesOf(node, unit)),
  );

export const sourceTextOf = (unit: XmlElement): string => joinPieces(sourceOf(unit));

/** The segments that XLIFF 1.2 marks within a text. */
const markedSegments = (content: XmlElement) =>
  descendantsOf(content).filter((node) => localName(node) === 'mrk' && node.attributes.mtype === 'seg');

function isTranslated(
  source: XmlElement | undefined,
  target: XmlElement | undefined,
  unit: XmlElement,
  state = '',
): boolean {
  // Whatever such a target holds is a draft, or the translation of an earlier text.
  if (state === 'needs-translation') return false;
  const [original, translation] = [source, target].map((node) =>
    node ? joinPieces(piecesOf(node, unit)) : '',
  );
  if (!original?.trim()) return true;
  return !!translation?.trim() && !(UNSTARTED_STATES.includes(state) && translation === original);
}

/** Whether a 2.0 `<segment>`, or a 1.2 unit and every segment that is marked in it, is translated. */
function isComplete(segment: XmlElement, unit: XmlElement): boolean {
  const [source] = childrenNamed(segment, 'source');
  const [target] = childrenNamed(segment, 'target');
  const state = target?.attributes.state ?? segment.attributes.state;
  const translations = target ? markedSegments(target) : [];
  const originals = translations.length ? childrenNamed(segment, 'seg-source').flatMap(markedSegments) : [];
  return (
    isTranslated(source, target, unit, state) &&
    originals.every((original) => {
      const translation = translations.find(({attributes}) => attributes.mid === original.attributes.mid);
      return isTranslated(original, translation, unit, state);
    })
  );
}

/** A unit's translation, unless any segment of it lacks one. */
function targetOf(unit: XmlElement): Piece[] | undefined {
  const segments = segmentsOf(unit);
  if (!segments.every((segment) => localName(segment) === 'ignorable' || isComplete(segment, unit)))
    return undefined;
  const pieces = segments
    .map((segment, index) => {
      const [content] = [...childrenNamed(segment, 'target'), ...childrenNamed(segment, 'source')];
      return {order: Number(content?.attributes.order ?? index + 1), content};
    })
    .sort((a, b) => a.order - b.order)
    .flatMap(({content}) => (content ? piecesOf(content, unit) : []));
  return joinPieces(pieces).trim() ? pieces : undefined;
}

/**
 * Each unit's key. An id need only be unique within its `<file>`, so one that an earlier file uses for another message
 * gets its own file's name before it: `admin.html/title`.
 */
function keysOf(root: XmlElement): Map<XmlElement, string> {
  const keys = new Map<XmlElement, string>();
  const owners = new Map<string, {file: XmlElement; unit: XmlElement}>();
  for (const [index, file] of childrenNamed(root, 'file').entries()) {
    const name = file.attributes.id ?? file.attributes.original ?? index + 1;
    for (const unit of unitElementsOf(file)) {
      const key = unitKeyOf(unit);
      if (!key) continue;
      const owner = owners.get(key) ?? {file, unit};
      owners.set(key, owner);
      keys.set(unit, owner.file === file || areOneMessage(owner.unit, unit) ? key : `${name}/${key}`);
    }
  }
  return keys;
}

function areOneMessage(one: XmlElement, other: XmlElement): boolean {
  const [first, second] = [targetOf(one), targetOf(other)];
  return (
    sourceTextOf(one) === sourceTextOf(other) &&
    (!first || !second || joinPieces(first) === joinPieces(second))
  );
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
export function readXliff(
  root: XmlElement,
  text: string,
  fileName: string,
  namedLocale?: string,
): CatalogEntries {
  const broken = descendantsOf(root).find((node) => localName(node) === 'cp' && !characterOf(node));
  if (broken) {
    const reason = `<cp hex="${broken.attributes.hex ?? ''}"/> names no Unicode character.`;
    throw new FileError(fileName, lineAt(text, broken.start), reason);
  }
  const units = unitElementsOf(root);
  const keys = keysOf(root);
  const [file] = childrenNamed(root, 'file');
  const sourceLocale = root.attributes.srcLang ?? file?.attributes['source-language'];
  const targetLocale = languageOf(root, ['trgLang', 'target-language'], text, fileName) ?? namedLocale;
  const isSource = targetLocale ? targetLocale === sourceLocale : !units.some(targetOf);
  const litFiles = childrenNamed(root, 'file').filter(
    ({attributes}) => attributes.original === 'lit-localize-inputs',
  );
  const fromLit = new Set(litFiles.flatMap(unitElementsOf));

  const entries = units.flatMap((unit): CatalogEntry | [] => {
    const key = keys.get(unit) ?? unitKeyOf(unit);
    if (!key) throw new FileError(fileName, lineAt(text, unit.start), `A <${unit.name}> has no id.`);
    const source = sourceOf(unit);
    const target = targetOf(unit) ?? (isSource ? source : undefined);
    if (!target) return [];
    return {
      key,
      text: joinPieces(target),
      offset: unit.start,
      template: fromLit.has(unit) ? {source, target} : undefined,
    };
  });
  return {locale: isSource ? sourceLocale : targetLocale, entries};
}
