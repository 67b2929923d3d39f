import {createHash} from 'node:crypto';
import type {XmlElement} from '@rgrove/parse-xml';
import {FileError} from '../resources/file-error.js';
import {segmentsOf, sourceTextOf, unitElementsOf, unitKeyOf} from '../resources/xliff.js';
import {childrenNamed, escapeXml, localName, readXml} from '../resources/xml.js';
import {linesBefore, splice, type TextEdit} from './splice.js';
import type {Additions, Unit} from './units.js';

const attribute = (name: string, value?: string) => (value ? ` ${name}="${escapeXml(value, true)}"` : '');

export const emptyXliff = (version: '1.2' | '2.0', source: string, target?: string): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<xliff version="${version}" xmlns="urn:oasis:names:tc:xliff:document:${version}"` +
  (version === '1.2'
    ? `>\n  <file${attribute('source-language', source)}${attribute('target-language', target)} original="editorfor" datatype="plaintext">\n    <body>\n    </body>\n  </file>\n</xliff>\n`
    : `${attribute('srcLang', source)}${attribute('trgLang', target)}>\n  <file id="editorfor">\n  </file>\n</xliff>\n`);

function unitLines({key, source, note}: Unit, version2: boolean, withTarget: boolean): string[] {
  const texts = [`<source>${escapeXml(source)}</source>`, ...(withTarget ? ['<target></target>'] : [])];
  const noteLine = `<note>${escapeXml(note)}</note>`;
  const indented = (lines: string[], depth = 1) => lines.map((line) => '  '.repeat(depth) + line);
  if (!version2) {
    return indented(
      [`<trans-unit${attribute('id', key)}>`, ...indented([...texts, noteLine]), '</trans-unit>'],
      3,
    );
  }
  // An XLIFF 2 id is a name token, so any other key goes in `name`.
  const identity = /^[\w.:-]+$/.test(key)
    ? attribute('id', key)
    : attribute('id', createHash('sha256').update(key).digest('hex').slice(0, 16)) + attribute('name', key);
  const content = [`<notes>${noteLine}</notes>`, '<segment>', ...indented(texts), '</segment>'];
  return indented([`<unit${identity}>`, ...indented(content), '</unit>'], 2);
}

/** Gives a unit its new source text, and marks its translation, which stays, for review. */
function rewordEdits(text: string, unit: XmlElement, source: string): TextEdit[] {
  return segmentsOf(unit).flatMap((segment, index) => {
    const [target] = childrenNamed(segment, 'target');
    const edits = childrenNamed(segment, 'source').map(({start, end, name}) => ({
      start,
      end,
      text: `<${name}>${index ? '' : escapeXml(source)}</${name}>`,
    }));
    if (!target?.text.trim() || localName(segment) === 'ignorable') return edits;
    const [{start, name, attributes}, state] =
      segment === unit ? [target, 'needs-review-translation'] : [segment, 'initial'];
    const written = Object.entries({...attributes, state}).map(([key, value]) => attribute(key, value));
    const startTag = /^(?:[^>"']|"[^"]*"|'[^']*')*>/.exec(text.slice(start))?.[0] ?? '';
    return [...edits, {start, end: start + startTag.length, text: `<${name}${written.join('')}>`}];
  });
}

/** Adds units to an XLIFF file and updates changed source texts. All else in it stays as it is. */
export function updateXliff(text: string, fileName: string, {all, added, withTargets}: Additions): string {
  const root = readXml(text, fileName);
  const version2 = !!root.attributes.version?.startsWith('2');
  const file = childrenNamed(root, 'file').at(-1);
  const parent = file && (version2 ? file : childrenNamed(file, 'body')[0]);
  if (localName(root) !== 'xliff' || !parent) {
    throw new FileError(
      fileName,
      1,
      `It is not XLIFF with a <${version2 ? 'file' : 'body'}> to add texts to.`,
    );
  }
  // Where two <file>s share a key, it names the first one's unit.
  const existing = new Map(
    unitElementsOf(root)
      .toReversed()
      .map((unit) => [unitKeyOf(unit) ?? '', unit]),
  );
  const edits = all.flatMap(({key, source}) => {
    const unit = existing.get(key);
    return unit && escapeXml(sourceTextOf(unit)) !== escapeXml(source) ? rewordEdits(text, unit, source) : [];
  });

  const prefix = root.name.slice(0, -'xliff'.length);
  const lines = added(new Set(existing.keys()))
    .flatMap((unit) => unitLines(unit, version2, withTargets))
    .map((line) => line.replace(/<\/?/g, (opening) => opening + prefix));
  if (lines.length && text[parent.end - 2] === '/') {
    edits.push({start: parent.end - 2, end: parent.end, text: `>\n${lines.join('\n')}\n</${parent.name}>`});
  } else if (lines.length) {
    edits.push(linesBefore(text, text.lastIndexOf('</', parent.end - 1), lines));
  }
  // Whatever it was read as, it is written as UTF-8.
  return splice(text, edits).replace(/^\s*(<\?xml[^>]*?\sencoding\s*=\s*["'])(?!utf-8)[^"']*/i, '$1UTF-8');
}
