import type {Field} from '../schema/field.js';
import type {Issue} from '../validation/issue.js';
import {isObject} from '../primitives/json.js';
import {readCommonAnswer, type AnswerReader} from './server-answer.js';
import {pathFinder} from './server-paths.js';

/**
 * The issues in a server's answer, or `undefined` if `read` does not know its shape. One that names no field of the
 * model gets the empty path.
 */
export function readServerErrors(
  answer: unknown,
  field: Field,
  value: unknown,
  prefix?: string | null,
  read: AnswerReader = readCommonAnswer,
): Issue[] | undefined {
  const find = pathFinder(field, value, prefix ?? '');
  return read(answer, (name) => !!find([name]))?.map(({message, places, hasBranches, keyword, params}) => ({
    path: places.map((keys) => find(keys, hasBranches)).find((path) => path?.length) ?? [],
    keyword: typeof keyword === 'string' ? keyword : 'server',
    params: isObject(params) ? params : {},
    message,
  }));
}
