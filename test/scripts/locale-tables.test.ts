import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {describe, it} from 'node:test';
import {localeTables} from '../../scripts/messages/locale-tables.js';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const rowsFor = (...locales: string[]) =>
  localeTables(locales)['built-in-lazy.ts']?.match(/\S+: \(\) => .*/g);

describe('the lists of built-in languages', () => {
  it('are those that lit-localize.json gives', () => {
    const {targetLocales} = JSON.parse(read('lit-localize.json'));
    for (const name of ['built-in-all.ts', 'built-in-lazy.ts'])
      assert.equal(read(`src/localize/${name}`), localeTables(targetLocales)[name]);
  });

  it('let the first region of a language serve the others', () => {
    assert.deepEqual(rowsFor('pt-BR', 'pt-PT', 'zh-Hans'), [
      "pt: () => import('./locales/pt-BR.js'),",
      "'pt-PT': () => import('./locales/pt-PT.js'),",
      "'zh-Hans': () => import('./locales/zh-Hans.js'),",
    ]);
  });

  it('keep a region apart from its language where both are listed', () => {
    assert.deepEqual(rowsFor('de-CH', 'de'), [
      "'de-CH': () => import('./locales/de-CH.js'),",
      "de: () => import('./locales/de.js'),",
    ]);
  });
});
