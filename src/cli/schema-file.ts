import {findNodeAtLocation, type Node} from 'jsonc-parser';
import {isObject} from '../primitives/json.js';
import {fromPointer} from '../primitives/path.js';
import {FileError, lineAt} from '../resources/file-error.js';
import {memberNodesOf, readJson, readJsonTree} from '../resources/read-json.js';
import {openSchema} from '../schema/documents/open-schema.js';
import {typeMapsOf} from '../schema/documents/open-document.js';
import {unmatchedKeys} from '../schema/documents/overlay-check.js';
import type {Overlay} from '../schema/documents/overlay.js';
import {SchemaError} from '../schema/schema-error.js';
import type {SchemaNode} from '../schema/documents/schema-node.js';
import {metaSchemas} from '../validation/meta-schemas.js';
import {isSameFile, readTextFile} from './files.js';
import {readDocuments} from './schema-documents.js';

export const SCHEMA_OPTIONS = {ref: {type: 'string', multiple: true}, overlay: {type: 'string'}} as const;

export const SCHEMA_HELP = `  --ref <name>            Only this type (or #/ pointer) and what it uses. May be repeated.
  --overlay <file>        The overlay that the page lays over the schema.`;

interface SchemaFileOptions {
  ref?: string[];
  overlay?: string;
}

export interface SchemaFile {
  /** The schemas to start from. */
  roots: SchemaNode[];
  /** Whether a path is the schema, a file that it refers to, or the overlay. */
  isInput(path: string): boolean;
  /** The overlay's keys that match nothing, each as `file:line: cause`. */
  overlayErrors(): string[];
  /** An error as `file:line: cause (pointer)`. */
  describe(cause: string, at: SchemaNode): string;
}

/** The schemas that an OpenAPI document writes out within its operations, not under a name. */
function inlineSchemas(node: SchemaNode): SchemaNode[] {
  return Object.entries(node.raw).flatMap(([key, value]) => {
    if (
      !value ||
      typeof value !== 'object' ||
      key === 'example' ||
      key === 'examples' ||
      key.startsWith('x-')
    )
      return [];
    return key === 'schema' ? node.child(key) : inlineSchemas(node.child(key));
  });
}

function allSchemas(document: SchemaNode): SchemaNode[] {
  const named = typeMapsOf(document).flatMap((map) => Object.keys(map.raw).map((name) => map.child(name)));
  if (!document.resource.openapi) return [document, ...named];
  const places = [['paths'], ['components', 'requestBodies'], ['components', 'responses']];
  return [...named, ...places.flatMap((place) => inlineSchemas(document.child(...place)))];
}

function readOverlay(path: string): Overlay {
  const overlay = readJson(readTextFile(path), path);
  if (isObject(overlay) && Object.values(overlay).every(isObject)) return overlay as Overlay;
  throw new FileError(path, 1, 'An overlay maps type names, members or pointers to objects of keywords.');
}

/** A pointer is relative to the model that a page picks, so a key need match in only one of them. */
function overlayErrors(path: string, roots: readonly SchemaNode[]): string[] {
  const text = readTextFile(path);
  const unmatched = roots.map(unmatchedKeys);
  return memberNodesOf(readJsonTree(text, path))
    .filter(([name]) => unmatched.every((keys) => keys.includes(name.value as string)))
    .map(
      ([name]) =>
        `${path}:${lineAt(text, name.offset)}: The overlay key "${name.value}" matches nothing in the schema.`,
    );
}

function open(path: string, options: SchemaFileOptions): SchemaFile {
  const documents = readDocuments(path);
  const [main] = documents;
  const schemas = {...metaSchemas(), ...Object.fromEntries(documents.map(({uri, json}) => [uri, json]))};
  const overlay = options.overlay === undefined ? undefined : readOverlay(options.overlay);
  const part = (ref: string) => openSchema(main.json, {ref, uri: main.uri, schemas, overlay});
  const roots = options.ref?.map(part) ?? allSchemas(part('#'));
  const inputs = [...documents.map((document) => document.path), options.overlay ?? ''];
  const trees = new Map<string, Node>();

  return {
    roots,
    isInput: (other) => inputs.some((input) => isSameFile(other, input)),
    overlayErrors: () => (options.overlay ? overlayErrors(options.overlay, roots) : []),
    describe(cause, {pointer, resource}) {
      const {path: file, text} = documents.find(({json}) => json === resource.document.source) ?? main;
      let node = trees.get(file) ?? readJsonTree(text, file);
      trees.set(file, node);
      for (const key of fromPointer(pointer)) {
        node = findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key]) ?? node;
      }
      return `${file}:${lineAt(text, node.offset)}: ${cause} (${pointer})`;
    },
  };
}

export function openSchemaFile(path: string, options: SchemaFileOptions): SchemaFile {
  try {
    return open(path, options);
  } catch (error) {
    throw error instanceof SchemaError ? new FileError(path, undefined, error.message) : error;
  }
}
