import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {translationProblems} from '../../../scripts/messages/translation-problems.js';

const problems = (text: string | undefined, locale: string) =>
  translationProblems('{0} {one:row|other:rows}', text, locale);

describe('the check of built-in translations', () => {
  it("passes a text with its language's plural forms", () => {
    assert.deepEqual(problems('{0} {one:wiersz|few:wiersze|many:wierszy|other:wiersza}', 'pl'), []);
    assert.deepEqual(problems('{0} 行', 'ja'), []);
  });

  it('finds a missing message, placeholder or plural form', () => {
    assert.deepEqual(problems(undefined, 'de'), ['has no translation']);
    assert.deepEqual(problems('{one:Zeile|other:Zeilen}', 'de'), [
      'has the placeholders none, where its source has {0}',
    ]);
    assert.deepEqual(problems('{0} Zeilen', 'de'), ['has no plural forms']);
    assert.deepEqual(problems('{0} {one:a|few:b|other:c}', 'ru'), ['lacks the plural form "many"']);
    assert.deepEqual(problems('{0} {one:a|few:b|other:c}', 'de'), ['has the unknown plural form "few"']);
    assert.deepEqual(problems('{0} 行}', 'ja'), ['has a stray brace']);
  });
});
