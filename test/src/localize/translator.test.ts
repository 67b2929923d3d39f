import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {describe, it} from 'node:test';
import {str} from '@lit/localize';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {loadMessages, pendingMessages} from '../../../src/localize/loading.js';
import {translator} from '../../../src/localize/translator.js';

const tooShort = (language: string, count: number) =>
  translator(language)(str`Enter at least ${count} {one:character|other:characters}`, {id: 'minLength'});

describe('a built-in message', () => {
  it('is in English with nothing loaded', () => {
    assert.equal(pendingMessages('en-GB'), undefined);
    assert.deepEqual(
      [1, 1000].map((count) => tooShort('en', count)),
      ['Enter at least 1 character', 'Enter at least 1,000 characters'],
    );
  });

  it("has each of its language's plural forms, once loaded", async () => {
    assert.equal(tooShort('pl', 2), 'Enter at least 2 characters');
    await loadMessages('pl');
    assert.deepEqual(
      [1, 2, 5, 22].map((count) => tooShort('pl', count).slice(18)),
      ['1 znak', '2 znaki', '5 znaków', '22 znaki'],
    );
  });

  it('is found for a region or a script', async () => {
    const languages = ['de-AT', 'pt', 'zh', 'zh-CN', 'zh-TW', 'iw'];
    await Promise.all(languages.map(loadMessages));
    assert.deepEqual(
      languages.map((language) => translator(language)('None', {id: 'none'})),
      ['Keine', 'Nenhum', '无', '无', 'None', 'ללא'],
    );
  });

  it('keeps English plurals in a language that has no translation', async () => {
    await loadMessages('uk');
    assert.equal(tooShort('uk', 21), 'Enter at least 21 characters');
    assert.equal(tooShort('not a tag', 1), 'Enter at least 1 character');
  });

  it("can be reworded or added by an app's catalog, but not by a property's key", () => {
    registerMessages('sv', {
      'editorfor.minLength': 'Minst {0} {one:bokstav|other:bokstäver}',
      none: 'Etikett',
    });
    assert.equal(tooShort('sv', 2), 'Minst 2 bokstäver');
    assert.equal(translator('sv')('None', {id: 'none'}), 'None');
  });

  it("shows a person's text as it is", () => {
    const name = '{1} {one:a|other:b} $&';
    assert.equal(translator('en')(str`${name} and ${2}`, {id: 'test'}), '{1} {one:a|other:b} $& and 2');
  });

  it('needs no set-up in Node', () => {
    const script = `import {validate} from './src/core-node.ts';
      console.log(validate({minLength: 3}, 'a', {locale: 'de'})[0].message);`;
    const {stdout} = spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script], {
      encoding: 'utf8',
    });
    assert.equal(stdout, 'Geben Sie mindestens 3 Zeichen ein\n');
  });
});
