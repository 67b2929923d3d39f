import {readJsonFile} from '../../resources/read-json-file.js';
import {absolute, DATA_KEYWORDS, isMetaSchema} from './schema-registry.js';
import {documentUrlOf} from './neighbours.js';
import {openDocument, type OpenOptions} from './open-document.js';
import {SchemaError} from '../schema-error.js';
import type {SchemaNode} from './schema-node.js';

const MAX_BYTES = 20 * 2 ** 20;
const MAX_DOCUMENTS = 200;
/** Definitions count only where the model refers to them. */
const SKIPPED_KEYWORDS = ['definitions', '$defs', ...DATA_KEYWORDS];
const EXTERNAL_REF = /"\$ref"(?!\s*:\s*"#)/;

export interface LoadedSchema extends Pick<OpenOptions, 'uri' | 'schemas'> {
  source: unknown;
}

interface Fetched {
  source: unknown;
  /** Where it came from, after redirects. */
  url: string;
  mayHaveExternalRefs: boolean;
}

async function bytesOf(response: Response): Promise<Uint8Array> {
  const chunks: BlobPart[] = [];
  let size = Number(response.headers.get('content-length'));
  const reader = response.body?.getReader();
  for (let read = 0; reader && size <= MAX_BYTES;) {
    const {value} = await reader.read();
    if (!value) break;
    chunks.push(value);
    read += value.length;
    size = Math.max(size, read);
  }
  if (size <= MAX_BYTES) return new Uint8Array(await new Blob(chunks).arrayBuffer());
  void reader?.cancel();
  throw new Error('it is over the limit of 20 MB');
}

async function download(url: string): Promise<Fetched> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const {text, value} = await readJsonFile(await bytesOf(response), url.slice(url.lastIndexOf('/') + 1));
    return {source: value, url: response.url || url, mayHaveExternalRefs: EXTERNAL_REF.test(text)};
  } catch (error) {
    throw new SchemaError(`Could not load ${url}: ${(error as Error).message}`);
  }
}

/** Elements that ask for one document at the same time share the request. */
const inFlight = new Map<string, Promise<Fetched>>();

function fetchOnce(url: string): Promise<Fetched> {
  let request = inFlight.get(url);
  if (!request) inFlight.set(url, (request = download(url).finally(() => inFlight.delete(url))));
  return request;
}

/** The documents that a model refers to and that are not loaded, each with a schema that asks for it. */
function missingFrom(root: SchemaNode): Map<string, SchemaNode> {
  const missing = new Map<string, SchemaNode>();
  const seen = new Set<unknown>();
  const queue = [root];
  for (const node of queue) {
    if (seen.has(node.source)) continue;
    seen.add(node.source);
    for (const [key, value] of Object.entries(node.raw)) {
      if (key === '$ref' && typeof value === 'string') {
        try {
          queue.push(node.follow(value));
        } catch {
          const [uri] = value.split('#');
          if (uri && !isMetaSchema(uri)) missing.set(absolute(uri, node.resource.uri), node);
        }
      } else if (value && typeof value === 'object' && (node.isMap || !SKIPPED_KEYWORDS.includes(key))) {
        queue.push(node.child(key));
      }
    }
  }
  return missing;
}

/** Fetches a schema, and the other documents that the model named by `ref` refers to. */
export async function loadSchema(src: string, ref?: string): Promise<LoadedSchema> {
  const {source, url: uri, mayHaveExternalRefs} = await fetchOnce(src);
  const schemas: Record<string, unknown> = {};
  const loaded = {source, uri, schemas};
  const tried = new Set<string>();
  while (mayHaveExternalRefs) {
    const root = openDocument(source, {ref, uri, schemas});
    const wanted = [...missingFrom(root).keys()].filter((other) => !tried.has(other));
    if (wanted.length === 0) break;
    await Promise.all(
      wanted.map(async (other) => {
        tried.add(other);
        const url = documentUrlOf(other, root.resource.document.resource.uri, uri);
        try {
          if (tried.size > MAX_DOCUMENTS)
            throw new SchemaError(
              `Could not load ${url}: the schema refers to over ${MAX_DOCUMENTS} documents`,
            );
          if (/^https?:/.test(url)) schemas[other] = (await fetchOnce(url)).source;
        } catch (error) {
          // Only the fields that need this document fail, with this cause.
          schemas[other] = error;
        }
      }),
    );
  }
  return loaded;
}
