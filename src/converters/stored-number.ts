import {translator} from '../localize/translator.js';
import {decimalPlaces, toDecimal} from '../primitives/decimal.js';
import type {JsonType} from '../primitives/json-type.js';
import type {Parsed} from '../primitives/parsed.js';
import type {Converter} from './converter.js';
import {unparsable} from './read-number.js';

/** Makes a converter of decimal strings give the type that the schema allows and the value was loaded with. */
export const withStoredType = (
  converter: Converter,
  types: readonly JsonType[],
  loaded: unknown,
  language: string,
): Converter => {
  const allowsString = !types.length || types.includes('string');
  const allowsNumber = !types.length || types.includes('number') || types.includes('integer');
  const store = (value: unknown): Parsed<unknown> => {
    const decimal = toDecimal(value);
    if (!decimal) return {ok: true, value};
    // Typing the loaded number again restores its spelling.
    if (decimal === toDecimal(loaded) && (typeof loaded === 'string' ? allowsString : allowsNumber))
      return {ok: true, value: loaded};
    if (allowsString && (!allowsNumber || typeof loaded === 'string')) return {ok: true, value};
    if (typeof loaded === 'bigint' && !decimalPlaces(decimal)) return {ok: true, value: BigInt(decimal)};
    if (toDecimal(Number(decimal)) === decimal) return {ok: true, value: Number(decimal)};
    return allowsString ? {ok: true, value} : unparsable('inexact');
  };
  return {
    ...converter,
    parse(text) {
      const parsed = converter.parse(text);
      return parsed.ok ? store(parsed.value) : parsed;
    },
    explain: (reason) =>
      reason === 'inexact'
        ? translator(language)('This has too many digits to store exactly', {id: 'inexact'})
        : converter.explain(reason),
    step(value, direction) {
      const next = converter.step?.(value, direction);
      const stored = store(next);
      return stored.ok && next !== value ? stored.value : value;
    },
  };
};
