import {ignoringCase, posixSet, propertySet} from './pattern-sets.js';

/** One character, or a set of them as it stands between brackets. */
type Member = {character: string} | {set: string; negated?: boolean};

/** Escapes that stand for something other than one character. */
const SEQUENCES: Partial<Record<string, string>> = {
  A: '^',
  G: '^',
  z: '$',
  Z: '$',
  b: '\\b',
  B: '\\B',
  K: '',
  R: '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
  X: '(?:\\P{M}\\p{M}*)',
};

const CONTROLS: Partial<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The sets of `\d` and its like. The capital letter is the complement. */
const SETS: Partial<Record<string, string>> = {d: '\\d', s: '\\s', w: '\\w', h: '\\t\\p{Zs}'};
const UNICODE_SETS: typeof SETS = {...SETS, d: '\\p{Nd}', w: '\\p{L}\\p{N}_'};

const escaped = (character: string) => `\\u{${character.codePointAt(0)?.toString(16)}}`;

const expressionOf = (member: Member) =>
  'character' in member ? escaped(member.character) : `[${member.negated ? '^' : ''}${member.set}]`;

/** Reads a pattern from left to right, and writes it for JavaScript's `u` flag. */
class Translator {
  #rest: string;
  /** The letters of the inline flags in force. */
  #flags = '';
  #isInLookbehind = false;
  /** Every group gets a name of its number, since an atomic group needs a group of its own. */
  #groups = 0;
  #atomicGroups = 0;
  readonly #numbers = new Map<string, number>();
  /** Whether the whole pattern ignores case, which JavaScript's own flag can say. */
  readonly #ignoresCase: boolean;

  constructor(source: string) {
    this.#rest = source.replace(
      /\\Q([^]*?)(?:\\E|$)|\\[^]/g,
      (escape, quoted?: string) => quoted?.replace(/[^]/gu, escaped) ?? escape,
    );
    this.#ignoresCase =
      /^(\(\?[a-z]+\))*\(\?[a-z]*i[a-z]*\)/.test(source) && !/\(\?[a-z]*-[a-z]*i/.test(source);
  }

  translate(): RegExp {
    const source = this.#alternatives();
    if (this.#rest) throw new SyntaxError('a group is closed and was never opened');
    return new RegExp(source, this.#ignoresCase ? 'iu' : 'u');
  }

  get #foldsCase(): boolean {
    return this.#flags.includes('i') && !this.#ignoresCase;
  }

  /** Consumes what `start` matches. */
  #take(start: RegExp): RegExpExecArray | null {
    const match = start.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }

  #skipComments(): void {
    while (this.#take(/^\(\?#[^)]*\)/) ?? (this.#flags.includes('x') && this.#take(/^([ \t-\r]+|#.*)/)));
  }

  #alternatives(): string {
    let source = '';
    for (this.#skipComments(); this.#rest && !this.#rest.startsWith(')'); this.#skipComments())
      source += this.#take(/^\|/) ? '|' : this.#repeated(this.#atom());
    return source;
  }

  #repeated(atom: string): string {
    this.#skipComments();
    const [, count, mode] = this.#take(/^([*+?]|\{(?:\d+|\d*,\d*)\})([+?]?)/) ?? [];
    if (!count) return atom;
    if (!atom) throw new SyntaxError('there is nothing to repeat');
    const repeated = `(?:${atom})${count.replace('{,', '{0,')}`;
    return mode === '+' ? this.#atomic(repeated) : repeated + mode;
  }

  /** A lookahead gives nothing back, so matching again what it captured cannot backtrack. */
  #atomic(source: string): string {
    const name = `atomic${++this.#atomicGroups}`;
    return this.#isInLookbehind ? `(?:${source})` : `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  #atom(): string {
    const reference = this.#reference();
    if (reference) return reference;
    const sequence = this.#rest.startsWith('\\') ? SEQUENCES[this.#rest.charAt(1)] : undefined;
    if (sequence !== undefined && this.#take(/^../)) return sequence;
    const isMultiline = this.#flags.includes('m');
    switch (this.#take(/^[(^$.*+?]/)?.[0]) {
      case undefined: {
        const atom = this.#take(/^\[/) ? this.#class() : expressionOf(this.#member());
        return this.#foldsCase ? ignoringCase(atom) : atom;
      }
      case '(':
        return this.#group();
      case '^':
        return isMultiline ? '(?<![^\\n])' : '^';
      case '$':
        return isMultiline ? '(?![^\\n])' : '$';
      case '.':
        return this.#flags.includes('s') ? '[^]' : '.';
      default:
        // Conditionals, recursion and verbs end here too, as their `(` is followed by `?` or `*`.
        throw new SyntaxError('there is nothing to repeat');
    }
  }

  #reference(): string | undefined {
    // Digits that name no group are a character in octal.
    const digits = /^\\([1-9]\d+)/.exec(this.#rest)?.[1];
    if (Number(digits) > this.#groups) return undefined;
    const match = this.#take(/^(?:\\([1-9]\d*)|\(\?P=(\w+)\)|\\(?:k[<'{]|g\{)(\w+)[>'}])/);
    if (!match) return undefined;
    if (this.#foldsCase) throw new SyntaxError('a reference cannot ignore case on its own');
    const name = match[1] ?? match[2] ?? match[3] ?? '';
    return `\\k<group${this.#numbers.get(name) ?? name}>`;
  }

  /** What follows a `(`, up to and with its `)`. */
  #group(): string {
    const outerFlags = this.#flags;
    const wasInLookbehind = this.#isInLookbehind;
    const [, on = '', off = '', end] = this.#take(/^\?([adimnsuxU]*)(?:-([dimnsuxU]+))?([:)])/) ?? [];
    this.#flags = [...(outerFlags + on)].filter((flag) => !off.includes(flag)).join('');
    // Flags with no group of their own last until the group around them ends.
    if (end === ')') return '';

    let opening = end ? '?:' : this.#take(/^\?(<?[=!]|>)/)?.[0];
    if (!opening) {
      const name = this.#take(/^\?(?:P?<|')([\p{L}\d_$]+)[>']/u)?.[1];
      opening = `?<group${++this.#groups}>`;
      if (name) this.#numbers.set(name, this.#groups);
    }
    this.#isInLookbehind ||= opening === '?<=' || opening === '?<!';
    const body = this.#alternatives();
    if (!this.#take(/^\)/)) throw new SyntaxError('a group is never closed');
    this.#flags = outerFlags;
    this.#isInLookbehind = wasInLookbehind;
    return opening === '?>' ? this.#atomic(body) : `(${opening}${body})`;
  }

  /** What follows a `[`, up to and with its `]`, as an expression for one character. */
  #class(): string {
    const isNegated = !!this.#take(/^\^/);
    // Elsewhere than in JavaScript, a `]` that comes first is a member.
    let members = this.#take(/^\](?=(\\.|[^[\\])*\])/) ? '\\]' : '';
    const others: string[] = [];
    let condition = '';
    while (!this.#take(/^\]/)) {
      // .NET subtracts a class with `-[…]`, and Java intersects with `&&[…]`.
      const operator = this.#take(/^(-|&&)\[(?!:)(?=(\\.|[^\]\\])+\]\])/)?.[1];
      if (operator) {
        condition += `(?${operator === '-' ? '!' : '='}${this.#class()})`;
        continue;
      }
      const posix = this.#take(/^\[:(\^?)(\w+):\]/);
      const member = posix ? {set: posixSet(posix[2] ?? ''), negated: !!posix[1]} : this.#member();
      if ('character' in member) members += escaped(member.character) + this.#rangeEnd();
      else if (member.negated) others.push(expressionOf(member));
      else members += member.set;
    }
    if (others.length === 0 && !condition) return `[${isNegated ? '^' : ''}${members}]`;
    const any = [`[${members}]`, ...others].join('|');
    // The members stand in a lookahead, so that those that overlap give no choice to backtrack over.
    return `(?:${condition}(?${isNegated ? '!' : '='}${any})[^])`;
  }

  /** The `-z` of `a-z`. A hyphen before a set, a subtraction or the class's end is no range. */
  #rangeEnd(): string {
    if (!this.#take(/^-(?!\]|\\[dhpsw]|\[:|\[(\\.|[^\]\\])+\]\])/i)) return '';
    return `-${expressionOf(this.#member())}`;
  }

  #member(): Member {
    const property = this.#take(/^\\(p)(?:\{(\^?)([^}]+)\}|([LMNPSZC]))/i);
    if (property) {
      const [, letter, caret, name, initial = ''] = property;
      return {set: propertySet(name ?? initial), negated: (letter === 'P') !== !!caret};
    }
    const pair = this.#take(/^\\u(d[89ab]\w\w)\\u(d[c-f]\w\w)/i);
    if (pair) return {character: String.fromCharCode(...pair.slice(1).map((hex) => parseInt(hex, 16)))};
    const hex = this.#take(/^\\(?:[xu]\{[\dA-Fa-f]+\}|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8})/)?.[0];
    if (hex) return {character: String.fromCodePoint(parseInt(hex.slice(2).replace('{', ''), 16))};
    const octal = this.#take(/^\\([0-7]{1,3})/)?.[1];
    if (octal) return {character: String.fromCharCode(parseInt(octal, 8))};
    const control = this.#take(/^\\c([A-Za-z])/)?.[1];
    if (control) return {character: String.fromCharCode(control.charCodeAt(0) % 32)};

    const [, backslash, character] = this.#take(/^(?!\\N\{|\\[gk][<'{]|\\$)(\\?)([^])/u) ?? [];
    if (character === undefined) throw new SyntaxError('an escape is unknown, or the pattern ends early');
    if (!backslash) return {character};
    const lower = character.toLowerCase();
    const set = (/u/i.test(this.#flags) ? UNICODE_SETS : SETS)[lower];
    return set ? {set, negated: character !== lower} : {character: CONTROLS[character] ?? character};
  }
}

/** A pattern in the spelling of Python, .NET, Java, PCRE or JavaScript without `u`. Throws where there is no equivalent. */
export const translatePattern = (source: string): RegExp => new Translator(source).translate();
