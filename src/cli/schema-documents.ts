import {existsSync} from 'node:fs';
import {relative} from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {isObject} from '../primitives/json.js';
import {catchDeepNesting, FileError} from '../resources/file-error.js';
import {readJson} from '../resources/read-json.js';
import {openSchema} from '../schema/documents/open-schema.js';
import {documentUrlOf} from '../schema/documents/neighbours.js';
import {absolute} from '../schema/documents/schema-registry.js';
import {readTextFile} from './files.js';

interface SchemaDocument {
  path: string;
  text: string;
  json: unknown;
  /** What references call it. */
  uri: string;
}

function readDocument(path: string, uri: string): SchemaDocument {
  if (/\.ya?ml$/i.test(path))
    throw new FileError(path, undefined, 'YAML is not read. Give the JSON form of it.');
  const text = readTextFile(path);
  return {path, text, uri, json: readJson(text, path)};
}

function referencesIn(value: unknown, found = new Set<string>()): Set<string> {
  if (isObject(value) && typeof value.$ref === 'string') found.add(value.$ref.replace(/#.*/s, ''));
  if (value && typeof value === 'object')
    for (const member of Object.values(value)) referencesIn(member, found);
  return found;
}

/** What a document's references are relative to: its `$id`, if it has one. */
const baseOf = ({json, uri}: SchemaDocument) =>
  isObject(json) ? openSchema(json, {uri, ref: '#'}).resource.uri : uri;

function localFileAt(url: string): string | undefined {
  try {
    // A file URL with a host is a network share.
    const path = url.startsWith('file:///') && relative('', fileURLToPath(url));
    return path && existsSync(path) ? path : undefined;
  } catch {
    // A URL that spells no path, as with a stray `%`, is reported as a reference that leads nowhere.
    return undefined;
  }
}

/** A schema's file, and then the local files that it refers to. Nothing is fetched from a network. */
export function readDocuments(path: string): [SchemaDocument, ...SchemaDocument[]] {
  const root = readDocument(path, pathToFileURL(path).href);
  const documents: [SchemaDocument, ...SchemaDocument[]] = [root];
  const published = baseOf(root);
  const tried = new Set([root.uri, published]);
  for (const document of documents) {
    const base = baseOf(document);
    for (const reference of catchDeepNesting(document.path, () => referencesIn(document.json))) {
      const uri = absolute(reference, base);
      if (!reference || tried.has(uri)) continue;
      tried.add(uri);
      const file = localFileAt(documentUrlOf(uri, published, root.uri));
      if (file) documents.push(readDocument(file, uri));
    }
  }
  return documents;
}
