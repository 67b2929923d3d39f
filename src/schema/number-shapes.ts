import {listOf} from '../primitives/json-type.js';
import type {JsonObject} from '../primitives/json.js';
import {readPattern} from './lazy-adapters.js';

export const INTEGER_FORMATS = ['int', 'int8', 'int16', 'int32', 'int64', 'int128'].flatMap((name) => [
  name,
  `u${name}`,
]);
export const NUMBER_FORMATS = [...INTEGER_FORMATS, 'float', 'double', 'decimal', 'currency', 'percent'];

/** Whether a pattern is the one that pydantic writes for a `Decimal`. */
export const isDecimalPattern = (pattern: unknown): pattern is string =>
  typeof pattern === 'string' && pattern.startsWith('^(?!^[-+.]*$)[+-]?0*');

/** Whether a pattern admits plain numbers only, as generators write for a number that may travel as a string. */
export function isNumberPattern(pattern: unknown): boolean {
  if (typeof pattern !== 'string' || !/^(\\[d.+-]|\(\?[:!=]|[\d^$()?|*+.,{}[\]eE-])+$/.test(pattern))
    return false;
  const whole = readPattern(`^(?:${pattern})$`);
  return (
    isDecimalPattern(pattern) ||
    (!!whole?.test('1') && !['1-2', '1.2.3', '1,2'].some((text) => whole.test(text)))
  );
}

export const hasOnlyType = (raw: JsonObject): boolean => Object.keys(raw).length === 1;

/**
 * Whether a union's string branch is only another spelling of its number branch. Older versions of pydantic leave a
 * `Decimal`'s string bare, so that only a currency, or a default or an example such as "1.50", tells it from "a number or any text".
 */
export function spellsNumber(text: JsonObject, number: JsonObject, union: JsonObject): boolean {
  if (
    isNumberPattern(text.pattern ?? union.pattern) ||
    NUMBER_FORMATS.includes(String(text.format ?? union.format))
  )
    return true;
  if (!union.anyOf || number.type !== 'number' || !hasOnlyType(text)) return false;
  const texts = [union.default, ...listOf(union.examples)].filter((sample) => typeof sample === 'string');
  return texts.length
    ? texts.every((sample) => /^-?\d+(\.\d+)?(E[-+]?\d+)?$/.test(sample))
    : !!union['x-currency'];
}
