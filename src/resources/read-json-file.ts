import {parseDocument} from '../primitives/exact-json.js';
import {retryImport} from '../primitives/retry-import.js';
import type {FileContent} from './decode.js';

/**
 * Reads a JSON file as `src` does: in any Unicode form, with comments and trailing commas, and with every digit of its
 * numbers. Rejects with an error that names the file, the line and the cause.
 */
export async function readJsonFile(
  content: FileContent,
  fileName: string,
): Promise<{text: string; value: unknown}> {
  try {
    const text =
      typeof content === 'string' ? content : new TextDecoder('utf-8', {fatal: true}).decode(content);
    return {text, value: parseDocument(text)};
  } catch {
    // Other encodings, comments and trailing commas are rare, so their reader loads only now.
    const {decode, readJson} = await retryImport(() => import('./read-json.js'), 'readJson');
    const text = decode(content, fileName);
    return {text, value: readJson(text, fileName)};
  }
}
