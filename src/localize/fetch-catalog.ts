import {isObject} from '../primitives/json.js';
import {retryImport} from '../primitives/retry-import.js';
import type {Catalog} from './catalogs.js';

/** Most catalogs are small, flat UTF-8 JSON, which needs none of the file readers. */
function plainCatalog(bytes: ArrayBuffer): Catalog | undefined {
  if (bytes.byteLength > 1_000_000) return undefined;
  try {
    const json: unknown = JSON.parse(new TextDecoder('utf-8', {fatal: true}).decode(bytes));
    const isClean = (text: unknown) => typeof text === 'string' && !text.includes('\uFFFD');
    return isObject(json) && Object.values(json).every(isClean) ? (json as Catalog) : undefined;
  } catch {
    return undefined;
  }
}

/** Fetches one locale's catalog. Where locales are guessed, a regional one (`de-CH`) need not exist. */
export async function fetchCatalog(
  pattern: string,
  locale: string,
  guessed: boolean,
): Promise<Catalog | undefined> {
  const url = pattern.replaceAll('{locale}', locale);
  const response = await fetch(url);
  if (response.status === 404 && guessed && locale.includes('-')) return undefined;
  if (!response.ok) throw new Error(`${url}: The server answered ${response.status}.`);
  const bytes = await response.arrayBuffer();
  const plain = plainCatalog(bytes);
  if (plain) return plain;
  const {parseCatalog} = await retryImport(() => import('../resources/parse-catalog.js'), 'parseCatalog');
  return parseCatalog(bytes, {fileName: url}).messages;
}
