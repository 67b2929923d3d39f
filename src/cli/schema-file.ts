import {existsSync} from 'node:fs';
import {relative} from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {findNodeAtLocation, type Node} from 'jsonc-parser';
import {FileError, lineAt, refuseDeepNesting} from '../resources/file-error.js';
import {membersOf, readJson, readJsonTree} from '../resources/read-json.js';
import {openSchema, typeMapsOf} from '../schema/document.js';
import {unmatchedKeys} from '../schema/overlay-check.js';
import type {Overlay} from '../schema/overlay.js';
import {fromPointer} from '../schema/path.js';
import {SchemaError} from '../schema/schema-error.js';
import type {SchemaNode} from '../schema/schema-node.js';
import {isObject} from '../values/json.js';
import {readText} from './files.js';

export const SCHEMA_OPTIONS = {ref: {type: 'string', multiple: true}, overlay: {type: 'string'}} as const;

export const SCHEMA_HELP = `  --ref <name>            Only this type (or #/ pointer) and what it uses. May be repeated.
  --overlay <file>        The overlay that the page lays over the schema.`;

export interface SchemaFile {
  /** The schemas to start from. */
  roots: SchemaNode[];
  /** The overlay's keys that match nothing, each as `file:line: cause`. */
  overlayProblems(): string[];
  /** A problem as `file:line: cause (pointer)`. */
  describe(cause: string, at: SchemaNode | string): string;
}

function referencesIn(value: unknown, found = new Set<string>()): Set<string> {
  if (isObject(value) && typeof value.$ref === 'string') found.add(value.$ref.replace(/#.*/s, ''));
  if (value && typeof value === 'object')
    for (const member of Object.values(value)) referencesIn(member, found);
  return found;
}

/** A document and the local files that it refers to, by URL. Nothing is fetched from a network. */
function readDocuments(
  path: string,
  documents = new Map<string, {path: string; text: string; json: unknown}>(),
) {
  if (/\.ya?ml$/i.test(path))
    throw new FileError(path, undefined, 'YAML is not read. Give the JSON form of it.');
  const url = pathToFileURL(path).href;
  const text = readText(path);
  const json = readJson(text, path);
  documents.set(url, {path, text, json});
  for (const reference of refuseDeepNesting(path, () => referencesIn(json))) {
    if (!reference || /^([a-z][\w+.-]*:|[/\\]{2})|%2f/i.test(reference)) continue;
    const other = relative('', fileURLToPath(new URL(reference, url)));
    if (!documents.has(pathToFileURL(other).href) && existsSync(other)) readDocuments(other, documents);
  }
  return documents;
}

/** The schemas that an OpenAPI document writes out within its operations, not under a name. */
function inlineSchemas(node: SchemaNode): SchemaNode[] {
  return Object.entries(node.raw).flatMap(([key, value]) => {
    if (!value || typeof value !== 'object' || /^(examples?$|x-)/.test(key)) return [];
    return key === 'schema' ? node.child(key) : inlineSchemas(node.child(key));
  });
}

function allSchemas(document: SchemaNode): SchemaNode[] {
  const named = typeMapsOf(document).flatMap((map) => Object.keys(map.raw).map((name) => map.child(name)));
  if (!document.resource.openapi) return [document, ...named];
  const places = ['paths', 'components/requestBodies', 'components/responses'];
  return [...named, ...places.flatMap((place) => inlineSchemas(document.child(...place.split('/'))))];
}

function readOverlay(path: string): Overlay {
  const overlay = readJson(readText(path), path);
  if (isObject(overlay) && Object.values(overlay).every(isObject)) return overlay as Overlay;
  throw new FileError(path, 1, 'An overlay maps type names, members or pointers to objects of keywords.');
}

/** A pointer is relative to the model that a page picks, so a key need match in only one of them. */
function overlayProblems(path: string, roots: readonly SchemaNode[]): string[] {
  const text = readText(path);
  const unmatched = roots.map(unmatchedKeys);
  return membersOf(readJsonTree(text, path))
    .filter(([name]) => unmatched.every((keys) => keys.includes(name.value as string)))
    .map(
      ([name]) =>
        `${path}:${lineAt(text, name.offset)}: The overlay key "${name.value}" matches nothing in the schema.`,
    );
}

export function openSchemaFile(path: string, options: {ref?: string[]; overlay?: string}): SchemaFile {
  const documents = readDocuments(path);
  const uri = pathToFileURL(path).href;
  const source = documents.get(uri)?.json;
  const schemas = Object.fromEntries([...documents].map(([url, {json}]) => [url, json]));
  const overlay = options.overlay === undefined ? undefined : readOverlay(options.overlay);
  const trees = new Map<string, Node>();

  const describe: SchemaFile['describe'] = (cause, at) => {
    const pointer = typeof at === 'string' ? at : at.pointer;
    const json = typeof at === 'string' ? source : at.resource.document.source;
    const {path: file = path, text = '{}'} =
      [...documents.values()].find((known) => known.json === json) ?? {};
    let node = trees.get(file) ?? readJsonTree(text, file);
    trees.set(file, node);
    for (const key of fromPointer(pointer)) {
      node = findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key]) ?? node;
    }
    return `${file}:${lineAt(text, node.offset)}: ${cause} (${pointer})`;
  };

  try {
    const open = (ref: string) => openSchema(source, {ref, uri, schemas, overlay});
    const roots = options.ref?.map(open) ?? allSchemas(open('#'));
    return {
      roots,
      describe,
      overlayProblems: () => (options.overlay ? overlayProblems(options.overlay, roots) : []),
    };
  } catch (error) {
    throw error instanceof SchemaError ? new FileError(path, undefined, error.message) : error;
  }
}
