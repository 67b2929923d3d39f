// A node's value as a page sees it, now and in the loaded record.
import {equal, own} from '../../primitives/json.js';
import type {Path} from '../../primitives/path.js';
import {toNativeForm, type Forms} from '../../validation/native-values.js';
import type {FieldNode} from './field-node.js';
import {track} from './reads.js';

/** A node's part of a model in its library's own types. Where it can be, it is the very object that the model holds. */
function nativeAt({declared, store}: FieldNode, model: Forms, path: Path, json: unknown): unknown {
  if (model.native === model.json || json == null) return json;
  // No path leads into a `Set` or a `Map`.
  return path.reduce(own, model.native) ?? toNativeForm(declared, json, store.checker);
}

export function nativeValueOf(node: FieldNode): unknown {
  const {store, value} = node;
  track(node, 'value');
  const {forms} = store;
  if (forms.native === forms.json) return value;
  return node.isAttached
    ? nativeAt(node, forms, node.path, value)
    : toNativeForm(node.declared, value, store.checker);
}

/** Another value, by `/pointer` or `../sibling`. */
export function valueAt(from: FieldNode, pointer: string): unknown {
  const {node, exact} = from.store.find(pointer, from);
  track(node, 'value');
  return exact ? nativeValueOf(node) : undefined;
}

/** Where a node was in the loaded record. A row that has been added since was nowhere, and nor was what it holds. */
function loadedPathOf(node: FieldNode): Path | undefined {
  if (!node.parent) return [];
  const outer = loadedPathOf(node.parent);
  const key = node.isRow ? node.stored.loadedKey : node.key;
  return outer && key !== undefined ? [...outer, key] : undefined;
}

/** What a node held in the record last loaded or saved, in its JSON form. */
export function loadedJsonOf(node: FieldNode): unknown {
  const {root, stored} = node.store;
  track(root, 'loaded');
  return loadedPathOf(node)?.reduce(own, stored.loaded.json);
}

export const loadedValueOf = (node: FieldNode): unknown =>
  nativeAt(node, node.store.stored.loaded, loadedPathOf(node) ?? [], loadedJsonOf(node));

/** Whether a node holds text that has not become its value or its key. */
const holdsUnreadText = ({stored: {draft, keyDraft}}: FieldNode) => draft?.parsed.ok === false || !!keyDraft;

/** Whether a node's value differs from the loaded one, or a field within it holds text that cannot be read. */
export function isDirty(node: FieldNode): boolean {
  track(node, 'value');
  track(node, 'status');
  return (
    !equal(node.value, loadedJsonOf(node)) ||
    node.store.drafts.some((other) => holdsUnreadText(other) && node.contains(other))
  );
}
