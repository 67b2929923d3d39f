import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {validate} from '../../../src/validation/validate.js';

const keywordsFor = (pattern: string, text: string) =>
  validate({pattern}, text).map(({keyword, params}) => (params.cause ? 'unchecked' : keyword));

function itReads(rows: [pattern: string, fitting: string, other: string][]) {
  for (const [pattern, fitting, other] of rows) {
    it(`reads ${JSON.stringify(pattern)}`, () =>
      assert.deepEqual([keywordsFor(pattern, fitting), keywordsFor(pattern, other)], [[], ['pattern']]));
  }
}

describe('a pattern from Python', () => {
  itReads([
    ['(?i)abc', 'xABC', 'ab'],
    ['(?i)^(é)\\1$', 'éÉ', 'ée'],
    ['^(?i:ab)c$', 'ABc', 'ABC'],
    ['^(?i:[^a])b$', 'Cb', 'Ab'],
    ['(?i)^a(?-i:b)$', 'Ab', 'AB'],
    ['(?s)^a.b$', 'a\nb', 'ab'],
    ['(?m)^b$', 'a\nb\nc', 'ab'],
    ['(?u)^\\w+$', 'Zoë', 'Zo-'],
    ['^(?P<x>[ab])(?P=x)$', 'bb', 'ab'],
    ['^a(?#one letter)+$', 'aa', 'ab'],
    ['(?x) ^ \\d{2} # hours\n [ ] \\# $', '12 #', '12#'],
    ['^a*+ab|^c', 'c', 'aab'],
    ['^(?>a|ab)(c)\\1$', 'acc', 'abcc'],
    ['^a{,2}$', 'aa', 'aaa'],
    ['^[]a]+$', ']a', 'b'],
    ['\\A\\U0001F600\\101\\Z', '😀A', 'A'],
  ]);
});

describe('a pattern from .NET, Java or PCRE', () => {
  itReads([
    ['^a(?i)b$', 'aB', 'AB'],
    ["^(?'x'[ab])\\k'x'$", 'aa', 'ab'],
    ['^[a-z-[aeiou]]+$', 'xyz', 'xaz'],
    ['^[a-z&&[^aeiou]]+$', 'xyz', 'xaz'],
    ['^\\Qa.b\\E+$', 'a.bb', 'axb'],
    ['^\\p{Alnum}\\p{Punct}\\p{IsL}$', 'a!é', 'é!é'],
    ['^\\p{IsBasicLatin}+$', 'abc', 'é'],
    ['^\\p{Greek}\\pL$', 'αb', 'ab'],
    ['^[[:alpha:][:digit:]_]+$', 'a1_', 'a:'],
    ['^[[:^digit:]]$', 'a', '1'],
    ['^a\\h\\x{e9}\\R$', 'a é\r\n', 'ahé\n'],
  ]);
});

describe('a pattern from JavaScript without the u flag', () => {
  itReads([
    ['^[\\w-.]+\\@$', 'a-.@', 'a+@'],
    ['^[+-\\d]{a}]$', '-{a}]', ',{a}]'],
    ['^\\-[^]$', '-\n', '-'],
  ]);
});

it('does not guess at a pattern that JavaScript has no equal of', () => {
  for (const pattern of [
    '(a)?(?(1)b|c)',
    '\\((?R)?\\)',
    '\\N{DIGIT ONE}',
    '(?P=nothing)',
    '[a',
    'a)',
    '[[:nope:]]',
    'a\\',
  ])
    assert.deepEqual(keywordsFor(pattern, 'a'), ['unchecked'], pattern);
});
