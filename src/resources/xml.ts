import {parseXml, XmlElement, XmlError} from '@rgrove/parse-xml';
import {catchDeepNesting, FileError} from './file-error.js';

/** The root element. The parser skips a DTD, so no entity is ever fetched or expanded. */
export function readXml(text: string, fileName: string): XmlElement {
  // The declaration has done its work, and people leave blank lines before it. Offsets stay as they are.
  const body = text
    .replace(/^\s*<\?xml\s[^>]*\?>/, (declaration) => declaration.replace(/\S/g, ' '))
    .replace(/\r(?!\n)/g, '\n');
  try {
    return catchDeepNesting(fileName, () => parseXml(body, {includeOffsets: true})).root as XmlElement;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+[^]*/, '');
    const hint = /entity isn't defined/.test(cause) ? ' Entities from a DTD are never resolved.' : '';
    // The parser counts its position in code points, but its line in UTF-16 units.
    const line = [...body].slice(0, error.pos).filter((character) => character === '\n').length + 1;
    throw new FileError(fileName, line, `The XML is malformed. ${cause}.${hint}`);
  }
}

export const localName = ({name}: XmlElement): string => name.slice(name.indexOf(':') + 1);

export const childrenNamed = (parent: XmlElement, ...names: string[]): XmlElement[] =>
  parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && names.includes(localName(child)),
  );

/** The elements within one, at any depth, in the order of the file. */
export const descendantsOf = (parent: XmlElement): XmlElement[] =>
  parent.children.flatMap((child) => (child instanceof XmlElement ? [child, ...descendantsOf(child)] : []));

/** Text as XML content or an attribute's value. XML cannot hold most control characters at all. */
export const escapeXml = (text: string, inAttribute = false): string =>
  text
    .replace(/[^\t\n\r -\uFFFD\u{10000}-\u{10FFFF}]/gu, '')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(inAttribute ? /["\t\n\r]/g : /\r/g, (mark) =>
      mark === '"' ? '&quot;' : `&#${mark.charCodeAt(0)};`,
    );
