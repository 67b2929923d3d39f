import type {Field} from '../../schema/field.js';
import type {Issue} from '../../validation/issue.js';
import {isObject} from '../../primitives/json.js';
import {pathFinder} from './paths.js';
import {readAnyResponse} from './response-shapes.js';

/** The issues in a server's response. One that names no field of the model gets the empty path. */
export function readServerErrors(
  response: unknown,
  field: Field,
  value: unknown,
  prefix?: string | null,
): Issue[] {
  if (!response) return [];
  const find = pathFinder(field, value, prefix ?? '');
  const errors = readAnyResponse(response, (name) => !!find([name]));
  return errors.map(({message, places, hasBranches, keyword, params}) => ({
    path: places.map((keys) => find(keys, hasBranches)).find((path) => path?.length) ?? [],
    keyword: typeof keyword === 'string' ? keyword : 'server',
    params: isObject(params) ? params : {},
    message,
  }));
}
