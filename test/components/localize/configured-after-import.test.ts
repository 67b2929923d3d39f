import {configureLocalization, msg} from '@lit/localize';
import {expect} from '@open-wc/testing';
import {executeServerCommand} from '@web/test-runner-commands';
import '../../../components/index.js';
import {fill, focused, leave, settle, shownError} from '../../support/browser.js';
import {chosenStatus, fieldOf, labelOf, ORDER, orderEditor} from './order.js';

const editorfor = (args, files) => executeServerCommand('editorfor', {args, files});

const TRANSLATIONS = {'Customer Name': 'Kundenname', 'On Hold': 'Zurückgestellt'};

describe('an app that configures @lit/localize after importing the elements', () => {
  it('takes a schema through extract, translate, convert and a live switch', async function () {
    this.timeout(60_000);
    const {url} = await editorfor('extract order.json --out de.xlf', {'order.json': JSON.stringify(ORDER)});
    const xliff = new DOMParser().parseFromString(await (await fetch(`${url}de.xlf`)).text(), 'text/xml');
    for (const unit of xliff.querySelectorAll('trans-unit')) {
      const source = unit.querySelector('source').textContent;
      unit.querySelector('target').textContent = TRANSLATIONS[source] ?? source;
    }
    const files = {
      'de.xlf': new XMLSerializer().serializeToString(xliff),
      'app.de.json': '{"save": "Speichern"}',
    };
    expect((await editorfor('check order.json de.xlf', files)).status).to.equal(0);
    expect((await editorfor('convert de.xlf app.de.json --out locales')).status).to.equal(0);

    const {setLocale} = configureLocalization({
      sourceLocale: 'en',
      targetLocales: ['de'],
      loadLocale: (locale) => import(`${url}locales/${locale}.js`),
    });
    const [editor, english] = [await orderEditor(), await orderEditor('en')];
    await fill(fieldOf(editor, 'customerName'), 'A');
    const box = focused();

    await setLocale('de');
    await settle();
    expect([labelOf(editor, 'customerName'), chosenStatus(editor), msg('Save', {id: 'save'})]).to.deep.equal([
      'Kundenname',
      'Zurückgestellt',
      'Speichern',
    ]);
    expect(labelOf(english, 'customerName')).to.equal('Customer Name');
    expect(focused() === box).to.equal(true);
    await leave();
    expect(shownError(fieldOf(editor, 'customerName'))).to.equal('Geben Sie mindestens 3 Zeichen ein');

    await setLocale('en');
    await settle();
    expect([labelOf(editor, 'customerName'), chosenStatus(editor)]).to.deep.equal([
      'Customer Name',
      'On Hold',
    ]);
    expect(editor.value).to.deep.equal({status: 2, customerName: 'A'});
  });
});
