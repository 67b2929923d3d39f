// What the schema keeps secret, or keeps a person from editing.
import {joinLocks, lockOfField, type Lock} from '../../schema/locks.js';
import {secretsOf} from '../../schema/secrets.js';
import type {FieldNode} from './field-node.js';

const secretsAt = ({store, path}: FieldNode) => secretsOf(store.field, path, store.root.value);

/** Whether a value is never to be shown as text, or saved in the browser's history. */
export const isSecret = (node: FieldNode): boolean => secretsAt(node).isSecret;

/** A node's value as it may be shown, with a mask for each secret within it. */
export const maskedValue = (node: FieldNode): unknown => secretsAt(node).mask(node.value);

/** What the schema says of editing a node: its own lock, with those of all that holds it. */
export const lockOf = ({field, parent}: FieldNode): Lock =>
  joinLocks(lockOfField(field), parent && lockOf(parent));
