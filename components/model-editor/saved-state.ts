import type {ModelNode} from '../../src/model/model-node.js';
import {isSecret} from '../../src/model/outline.js';
import {stringifyExactly} from '../../src/values/exact-json.js';
import {isObject} from '../../src/values/json.js';

/** A node's value with each secret as if it had not been entered. */
function withoutSecrets(node: ModelNode): unknown {
  const {value} = node;
  if (isSecret(node)) return node.isRow ? null : undefined;
  const children = node.madeChildren.filter(({hidden}) => !hidden);
  if (Array.isArray(value)) return children[0] ? children.map(withoutSecrets) : value;
  return isObject(value) && children[0]
    ? {...value, ...Object.fromEntries(children.map((child) => [child.key, withoutSecrets(child)]))}
    : value;
}

/** What the browser keeps for back and forward navigation. It writes that to disk, so passwords stay out. */
export const savedState = (root: ModelNode): string => stringifyExactly(withoutSecrets(root));
