import assert from 'node:assert/strict';
import {readdirSync} from 'node:fs';
import {describe, it} from 'node:test';
import {pathToFileURL} from 'node:url';
import {defineEnum} from '../../../src/schema/enums/define-enum.js';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {editorfor, read, resx, workspace} from './workspace.js';

const FAMILY = {
  'Enums.resx': resx({Leave_Annual: 'Annual leave', Leave_Sick: 'Sick leave'}),
  'Enums.de.resx': resx({Leave_Annual: 'Jahresurlaub', Leave_Sick: 'Krankheit'}),
  'Enums.de-CH.resx': resx({Leave_Annual: 'Ferien', Leave_Sick: ''}),
  'Other.fr.resx': resx({}),
};

describe('editorfor convert', () => {
  it('reads a whole .resx family, and gives a region the texts of its language', (test) => {
    workspace(test, FAMILY);
    assert.deepEqual(JSON.parse(editorfor('convert Enums.resx').out), {
      de: {Leave_Annual: 'Jahresurlaub', Leave_Sick: 'Krankheit'},
      'de-CH': {Leave_Annual: 'Ferien', Leave_Sick: 'Krankheit'},
      en: {Leave_Annual: 'Annual leave', Leave_Sick: 'Sick leave'},
    });
    editorfor('convert . -o out --format json');
    assert.deepEqual(readdirSync('out'), ['de-CH.json', 'de.json', 'en.json', 'fr.json']);
  });

  it('lets an enum parse the German label from a .resx file back to its value', async (test) => {
    workspace(test, FAMILY);
    editorfor('convert Enums.resx -o out/{locale}.mjs');
    registerMessages('de', (await import(pathToFileURL('out/de.mjs').href)).templates);
    const Leave = defineEnum({Annual: 12, Sick: 34}, {name: 'Leave'});
    assert.equal(Leave.label(12, 'de'), 'Jahresurlaub');
    assert.deepEqual(Leave.parse('Jahresurlaub', 'de'), {ok: true, value: 12});
  });

  it("rebuilds an app's own lit-localize templates, and keeps a translator's text as text", (test) => {
    const [a, b] = ['<x id="0" equiv-text="${a({b})}"/>', '<x id="1" equiv-text="${b}"/>'];
    const [open, close] = ['<ph id="0">&lt;b>${n}</ph>', '<ph id="1">&lt;/b></ph>'];
    workspace(test, {
      'de.xlf': `<xliff version="1.2"><file original="lit-localize-inputs"><body>
        <trans-unit id="swap"><source>${a} ${b}</source><target>${b} \`\${x}\` ${a}</target></trans-unit>
        <trans-unit id="bold"><source>${open}${close}</source><target>&lt;i>${open}${close}</target></trans-unit>
      </body></file></xliff>`,
    });
    editorfor('convert de.xlf -o de.js');
    assert.deepEqual(read('de.js').split('\n').slice(4, 6), [
      '  "swap": str`${1} \\`\\${x}\\` ${0}`,',
      '  "bold": html`&lt;i&gt;<b>${0}</b>`,',
    ]);
  });

  it('says when two files disagree, and never writes over an input', (test) => {
    workspace(test, {'A.de.resx': resx({a: 'eins'}), 'de.json': {a: 'zwei'}});
    assert.equal(
      editorfor('convert A.de.resx de.json').errors,
      'de.json:2: "a" replaces another text from A.de.resx:2.\n',
    );
    assert.match(
      editorfor('convert de.json -o . --format json').errors,
      /would write over the input de\.json/,
    );
  });
});
