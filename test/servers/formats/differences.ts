import {toDecimal} from '../../../src/primitives/decimal.js';
import {isDate, isMoney, isNumber, type Pair, ZONES} from './pairs.js';

/** What .NET is asked to format. */
export interface Question extends Pair {
  usesIntlData?: boolean;
  /** Moves a `DateTimeOffset` to this many minutes ahead of UTC. */
  toOffset?: number;
}

const uses = ({specifiers}: Pair, pattern: RegExp) => specifiers.some((specifier) => pattern.test(specifier));
const outsideQuotes = (specifier: string) => specifier.replace(/'[^']*'|"[^"]*"|\\./g, ' ');
const outsideDateQuotes = (specifier: string) =>
  specifier.replace(/'(\\.|[^'\\])*'|"(\\.|[^"\\])*"|\\./g, '');
const hasZone = ({value, type}: Pair) => type === 'DateTimeOffset' || value.endsWith('Z');

/**
 * The differences that docs/reference/formats.md lists. None excuses a pair: each changes the question to the one that the
 * manual says `x-format` stands for, and the texts must then be equal.
 */
export const REWRITES: Record<string, (pair: Question) => Partial<Question> | false> = {
  'an alignment is dropped': ({format}) => ({format: format.replace(/(\{0+) *, *-?\d+ */g, '$1')}),
  'N, F and P default to two decimals': (pair) =>
    isNumber(pair) && {format: pair.format.replace(/(\{0+ *:[nfp])\}/gi, '$12}')},
  'money rounds as a decimal': (pair) => isMoney(pair) && /double|float/.test(pair.type) && {type: 'decimal'},
  "a value with a zone is shown in the reader's": (pair) =>
    hasZone(pair) &&
    (pair.type === 'DateTimeOffset' || pair.zone !== 'UTC') && {
      type: 'DateTimeOffset',
      toOffset: ZONES[pair.zone],
    },
};

/** Where .NET refuses a format for one type, `x-format` writes what .NET does for its nearest relative. */
export function asRelative(question: Question): Question {
  const {type, value} = question;
  if (type === 'DateOnly') return {...question, type: 'DateTime'};
  if (type === 'TimeOnly') return {...question, type: 'DateTime', value: `2000-01-02T${value}`};
  if (type === 'DateTimeOffset' && uses(question, /^U$/)) return {...question, type: 'DateTime'};
  const whole = /^-?\d+$/.exec(toDecimal(value) ?? '')?.[0];
  if (!whole || !uses(question, /^[dxb]\d*$/i)) return question;
  const width = [32, 64].find((bits) => BigInt.asIntN(bits, BigInt(whole)) === BigInt(whole));
  return width ? {...question, type: `int${width}`, value: whole} : question;
}

/** Formats that .NET takes, and that `x-format` refuses with a warning. */
export const REFUSALS: Record<string, (pair: Pair) => boolean> = {
  'a precision above 64': (pair) =>
    isNumber(pair) && pair.specifiers.some((specifier) => Number(/^[a-z](\d+)$/i.exec(specifier)?.[1]) > 64),
  'a format that shows nothing of the value': (pair) =>
    pair.specifiers.some((specifier) => {
      if (specifier.length < 2) return false;
      if (!isNumber(pair)) return !/[yMdHhmsfFtgzK]/.test(outsideDateQuotes(specifier));
      return (
        !/^[a-z]\d+$/i.test(specifier) && !/[0#;]/.test(outsideQuotes(specifier).replace(/e[-+]?0+/gi, ''))
      );
    }),
  'YYYY and DD': (pair) => isDate(pair) && uses(pair, /YY|DD/),
};

/** Pairs for which `x-format` writes a text of its own, so that there is nothing to compare. */
export const OWN_TEXTS: Record<string, (pair: Pair) => boolean> = {
  "a bare {0} is the field's usual text": (pair) => pair.type !== 'TimeSpan' && uses(pair, /^$/),
  'z writes nothing for a value with no zone': (pair) =>
    pair.type === 'DateTime' &&
    !hasZone(pair) &&
    pair.specifiers.some((specifier) => outsideDateQuotes(specifier).includes('z')),
  'D, X and B take a whole number of any type, and leave any other as it is': (pair) =>
    /decimal|double|float/.test(pair.type) && uses(pair, /^[dxb]\d*$/i) && asRelative(pair) === pair,
};
