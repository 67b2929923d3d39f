import {own} from '../../primitives/json.js';
import {declaredIn} from './declared-properties.js';
import type {FieldNode} from './field-node.js';

/** Whether an entry may not take a key: another has it, or it names a declared property. */
export const isKeyTaken = (dictionary: FieldNode, key: string): boolean =>
  own(dictionary.value, key) !== undefined || declaredIn(dictionary.field).has(key);
