import type {SchemaIssue} from '../../validation/explain.js';
import {messageFor} from '../../validation/messages/messages.js';
import {isObject} from '../../primitives/json.js';
import type {ServerPath} from './common-shapes.js';
import {readAnyResponse} from './response-shapes.js';
import {foldName, splitServerName} from './names.js';

/** A name's segments, without the position of one among several choices. */
const segmentsOf = (keys: ServerPath) =>
  keys
    .flatMap((key) => (typeof key === 'string' || typeof key === 'number' ? splitServerName(`${key}`) : []))
    .map(foldName)
    .join('.')
    .replace(/\.\d*$/, '');

/**
 * What a server's response says of a control for one value. The server may leave out the start of its name, as in
 * `Price` for `Order.Price`. Texts with no name at all are taken to be about this control.
 */
export function serverMessageFor(response: unknown, name: string, language: string): string | undefined {
  const names = [name, splitServerName(name).slice(1)]
    .map((keys) => segmentsOf([keys].flat()))
    .filter(Boolean);
  const isOwn = (keys: ServerPath) => names.includes(segmentsOf(keys));
  const isNameless = [response].flat().every((text) => typeof text === 'string');
  const error = readAnyResponse(response, (key) => isOwn([key])).find(
    ({places}) => isNameless || places.some(isOwn),
  );
  if (!error) return undefined;
  const {message, keyword = 'server', params} = error;
  return (
    message ||
    messageFor({path: [], keyword, params: isObject(params) ? params : {}} as SchemaIssue, language)
  );
}
