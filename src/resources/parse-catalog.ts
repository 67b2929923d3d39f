import {decode, type FileContent} from './decode.js';
import type {CatalogEntries, CatalogEntry} from './entries.js';
import {catchDeepNesting, FileError, lineAt} from './file-error.js';
import {cultureTag, localeOfFile} from './file-locale.js';
import {readJsonCatalog} from './json-catalog.js';
import {readResx} from './resx.js';
import {readXliff} from './xliff.js';
import {localName, readXml} from './xml.js';

export interface ParsedCatalog {
  /** From the file's content, else its name. A neutral file such as `Enums.resx` has none. */
  locale?: string;
  messages: Record<string, string>;
}

/** What a file holds goes by its content, since extensions vary (`.xlf`, `.xliff`, `.resw`, `.jsonc`). */
export const isXml = (text: string): boolean => /^\s*</.test(text);

function readFormat(text: string, fileName: string): CatalogEntries {
  if (!isXml(text)) return readJsonCatalog(text, fileName);
  const root = readXml(text, fileName);
  if (localName(root) === 'root') return readResx(root);
  if (localName(root) === 'xliff') return readXliff(root, text, fileName, localeOfFile(fileName));
  const reason = `<${root.name}> is neither a .resx file's <root> nor an <xliff>.`;
  throw new FileError(fileName, lineAt(text, root.start), reason);
}

/** The messages of a decoded file, each key once. */
export function readEntries(text: string, fileName: string): CatalogEntries {
  const {locale, entries} = catchDeepNesting(fileName, () => readFormat(text, fileName));
  const byKey = new Map<string, CatalogEntry>();
  for (const entry of entries) {
    const errorHere = (reason: string) => new FileError(fileName, lineAt(text, entry.offset), reason);
    if (`${entry.key}${entry.text}`.includes('\uFFFD')) {
      throw errorHere(
        `"${entry.key}" holds \uFFFD: a character was lost when it was read in the wrong encoding.`,
      );
    }
    const earlier = byKey.get(entry.key);
    if (earlier?.text && entry.text && earlier.text !== entry.text) {
      throw errorHere(`"${entry.key}" already has another text, on line ${lineAt(text, earlier.offset)}.`);
    }
    if (!earlier?.text) byKey.set(entry.key, entry);
  }
  const tag = locale ? cultureTag(locale) : localeOfFile(fileName);
  if (locale && !tag) {
    const reason = `"${locale}" is not a language tag such as de or pt-BR.`;
    throw new FileError(fileName, lineAt(text, Math.max(0, text.indexOf(locale))), reason);
  }
  return {locale: tag, entries: [...byKey.values()]};
}

/**
 * Reads a .NET `.resx` file, XLIFF 1.2 or 2.0, or flat or nested JSON. Give it bytes where you can, so
 * that it finds the encoding. Throws an error that names the file, the line and the cause.
 */
export function parseCatalog(content: FileContent, {fileName}: {fileName: string}): ParsedCatalog {
  const {locale, entries} = readEntries(decode(content, fileName), fileName);
  const messages = Object.fromEntries(entries.map(({key, text}) => [key, text]));
  return locale ? {locale, messages} : {messages};
}
