import {padDecimal, scaled} from '../../primitives/decimal.js';
import {marksOf, numberFormat} from '../write-number.js';
import {asBinary, type NumberType} from './number-types.js';
import {exponentOf, round, roundToDigits} from './rounding.js';
import {type Token, tokenize} from './tokens.js';

/** Writes numbers in one format. */
export interface NumberWriter {
  /**
   * `undefined` for a number that the format cannot show, such as 1.5 under `D4`. `storedPlaces` counts the
   * decimals of a number that is stored as text, with the zeros that it ends with.
   */
  write(decimal: string, storedPlaces?: number): string | undefined;
  isPercent?: boolean;
  /** The most decimals that it shows. */
  places?: number;
}

const isDigit = ({symbol}: Token) => symbol === '0' || symbol === '#';

const isExponent = ({symbol = ''}: Token) => /^e/i.test(symbol);

/** The locale's signs, with the marks that keep them beside their number in right-to-left text. */
export const signsOf = (locale: string): {minus: string; plus: string} => {
  const signed = numberFormat(locale, {numberingSystem: 'latn', signDisplay: 'always'});
  return {minus: signed.format(-1).replace('1', ''), plus: signed.format(1).replace('1', '')};
};

/** One section of a pattern, which writes numbers with no sign. */
const readSection = (tokens: Token[], locale: string) => {
  const point = tokens.findIndex(({symbol}) => symbol === '.');
  const whole = point < 0 ? tokens : tokens.slice(0, point);
  const fraction = point < 0 ? [] : tokens.slice(point + 1);
  const count = (among: Token[], wanted: string) => among.filter(({symbol}) => symbol === wanted).length;
  const [first, last] = [whole.findIndex(isDigit), whole.findLastIndex(isDigit)];
  const wholeDigits = whole
    .filter(isDigit)
    .map(({text}) => text)
    .join('');
  const fractionDigits = fraction
    .filter(isDigit)
    .map(({text}) => text)
    .join('');
  const places = fractionDigits.length;
  // A comma between digits groups them; one after the last divides by a thousand.
  const isGrouped = count(whole.slice(first, last), ',') > 0;
  const thousands = last < 0 ? 0 : count(whole.slice(last), ',');
  const shift = 2 * count(tokens, '%') + 3 * count(tokens, '‰') - 3 * thousands;
  const exponentToken = tokens.find(isExponent);
  const {minus, plus} = signsOf(locale);
  const {group, decimal} = marksOf(locale, {numberingSystem: 'latn'});
  const grouping = numberFormat(locale, {numberingSystem: 'latn', useGrouping: true});

  const scale = (size: string): [rounded: string, exponent: number] => {
    const shifted = scaled(size, shift);
    if (!exponentToken) return [round(shifted, places), 0];
    const exponent = exponentOf(shifted, wholeDigits.length);
    const rounded = round(scaled(shifted, -exponent), places);
    // Rounding 9.99 up adds a digit.
    const carry = Math.max(0, exponentOf(rounded, wholeDigits.length));
    return [scaled(rounded, -carry), exponent + carry];
  };

  const write = (size: string) => {
    const [rounded, exponent] = scale(size);
    const [integer = '', decimals = ''] = padDecimal(rounded, fractionDigits.lastIndexOf('0') + 1).split('.');
    // Before an exponent, `#` too stands for a zero.
    const width = (exponentToken ? wholeDigits : wholeDigits.replace(/^#+/, '')).length;
    const digits = integer.replace(/^0/, '').padStart(width, '0');
    // Grouping a run of ones shows where the marks go, also among leading zeros.
    const marked = isGrouped
      ? grouping
          .format(BigInt('1'.repeat(digits.length)))
          .split('1')
          .slice(1)
      : [];
    const cells = [...digits].map((digit, index) => digit + (marked[index] ? group : ''));
    const other = (token: Token) => {
      const {symbol, text} = token;
      if (symbol === ',' || symbol === '.') return '';
      if (!symbol || token !== exponentToken) return text;
      const sign = exponent < 0 ? minus : symbol[1] === '+' ? plus : '';
      return symbol[0] + sign + `${Math.abs(exponent)}`.padStart(symbol.replace(/\D/g, '').length, '0');
    };
    // Digits fill the placeholders from the right, and the first placeholder takes all that are left.
    const before = whole.reduceRight(
      (text, token, index) =>
        (index === first ? cells.splice(0).join('') : isDigit(token) ? (cells.pop() ?? '') : other(token)) +
        text,
      '',
    );
    const rest = [...decimals];
    const after = fraction.map((token) => (isDigit(token) ? (rest.shift() ?? '') : other(token))).join('');
    return before + (point < 0 ? '' : cells.join('')) + (decimals && places ? decimal : '') + after;
  };
  return {write, isZero: (size: string) => scale(size)[0] === '0', isPercent: shift === 2, places};
};

/** A .NET custom numeric format, such as `#,##0.00;(#,##0.00);Zero`. Like .NET, it writes Latin digits. */
export const numberPattern = (
  pattern: string,
  locale: string,
  type: NumberType,
): NumberWriter | undefined => {
  const tokens = tokenize(pattern, /[eE][-+]?0+|[0#.,%‰;]/);
  const sections: Token[][] = [[]];
  for (const token of tokens ?? []) {
    if (token.symbol === ';') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  // One section with no digit would hide every number, so it is a mistake: most often a date's format.
  if (!tokens || (sections.length === 1 && !tokens.some(isDigit))) return;
  const positive = readSection(sections[0] ?? [], locale);
  const [negative, zero] = sections
    .slice(1, 3)
    .map((section) => (section.length ? readSection(section, locale) : undefined));
  const {minus} = signsOf(locale);
  return {
    isPercent: positive.isPercent,
    places: positive.places,
    write(decimal) {
      const isNegative = decimal.startsWith('-');
      const binary = asBinary(decimal, type);
      const digits = (binary?.exact ?? decimal).replace('-', '');
      const size = binary ? roundToDigits(digits, binary.customDigits, true) : digits;
      const bySign = (isNegative && negative) || positive;
      const isZero = bySign.isZero(size);
      const section = isZero ? (zero ?? positive) : bySign;
      const text = section.write(isZero ? '0' : size);
      // Only the binary types have a negative zero.
      const hasSign = isNegative && section === positive && (!isZero || binary);
      return hasSign && (text || !isZero) ? minus + text : text;
    },
  };
};
