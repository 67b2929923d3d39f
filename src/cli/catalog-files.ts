import {readdirSync, statSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import {getOrInsert} from '../primitives/get-or-insert.js';
import type {CatalogEntry} from '../resources/entries.js';
import {FileError, lineAt} from '../resources/file-error.js';
import {localeOfFile} from '../resources/file-locale.js';
import {readEntries} from '../resources/parse-catalog.js';
import {onFile, readTextFile} from './files.js';

const CATALOG_NAME = /\.(resx|resw|xlf|xliff|jsonc?)$/i;

interface PlacedEntry extends CatalogEntry {
  /** The file and line, for a message. */
  place(): string;
}

/** A path's files: a folder's catalogs, or a neutral `.resx` with its translations, or the one file. */
function filesAt(path: string): string[] {
  const list = (folder: string) => onFile(folder, () => readdirSync(folder).sort());
  const isFolder = (entry: string) => onFile(entry, () => statSync(entry).isDirectory());
  const within = (folder: string): string[] =>
    list(folder)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .map((name) => join(folder, name))
      .flatMap((entry) => (isFolder(entry) ? within(entry) : CATALOG_NAME.test(entry) ? entry : []));

  if (isFolder(path)) {
    const files = within(path);
    if (!files.length) throw new FileError(path, undefined, 'It holds no .resx, XLIFF or JSON file.');
    return files;
  }
  if (!/\.resx$/i.test(path) || localeOfFile(path)) return [path];
  const family = list(dirname(path)).filter(
    (name) => localeOfFile(name) && name.replace(/\.[^.]+(\.resx)$/i, '$1') === basename(path),
  );
  return [path, ...family.map((name) => join(dirname(path), name))];
}

export const catalogFilesAt = (paths: readonly string[]): string[] => [
  ...new Map(paths.flatMap(filesAt).map((file) => [resolve(file), file])).values(),
];

/** The files' messages by locale and key. Where two files disagree, the later wins, with a warning. */
export function readCatalogs(
  files: readonly string[],
  neutralLocale: string,
  warn: (line: string) => void,
): Map<string, Map<string, PlacedEntry>> {
  const catalogs = new Map<string, Map<string, PlacedEntry>>();
  const read = files.map((file) => {
    const text = readTextFile(file);
    return {file, text, ...readEntries(text, file)};
  });
  // `Enums.en.resx` refines `Enums.resx`, in whichever order they are given.
  read.sort((a, b) => Number(!!a.locale) - Number(!!b.locale));
  const neutral = new Set<PlacedEntry>();
  for (const {file, text, locale, entries} of read) {
    const catalog = getOrInsert(catalogs, locale ?? neutralLocale, () => new Map());
    for (const entry of entries) {
      const placed = {...entry, place: () => `${file}:${lineAt(text, entry.offset)}`};
      const earlier = catalog.get(entry.key);
      if (earlier?.text && !entry.text) continue;
      if (earlier?.text && earlier.text !== entry.text && !(locale && neutral.has(earlier))) {
        warn(`${placed.place()}: "${entry.key}" replaces another text from ${earlier.place()}.`);
      }
      if (!locale) neutral.add(placed);
      catalog.set(entry.key, placed);
    }
  }
  return catalogs;
}
