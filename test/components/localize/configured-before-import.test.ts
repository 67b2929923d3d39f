import {configureLocalization} from '@lit/localize';
import {generateMsgId} from '@lit/localize/internal/id-generation.js';
import {expect, fixture, html} from '@open-wc/testing';
import {settle, shownError, typeAndLeave} from '../../support/browser.js';
import {chosenStatus, fieldOf, GERMAN, labelOf, orderEditor} from './order.js';

const CATALOGS = {
  de: {...GERMAN, [generateMsgId('Total', false)]: 'Summe', code: html`<b>${0}</b>`},
  fr: {'Order.customerName': 'Nom du client', 'editorfor.minLength': 'Au moins {0}, svp'},
};

describe('an app that has switched its locale before importing the elements', () => {
  const {setLocale} = configureLocalization({
    sourceLocale: 'en',
    targetLocales: ['de', 'fr'],
    loadLocale: async (locale) => ({templates: CATALOGS[locale]}),
  });

  before(async () => {
    await setLocale('de');
    await import('../../../components/index.js');
  });

  it("gets labels from its catalog, by key or by its own msg('Total'), but no markup", async () => {
    const editor = await orderEditor();
    expect(['customerName', 'total', 'code'].map((name) => labelOf(editor, name))).to.deep.equal([
      'Kundenname',
      'Summe',
      'Code',
    ]);
    expect(chosenStatus(editor)).to.equal('Zurückgestellt');
  });

  it('may have a property called constructor', async () => {
    const editor = await fixture(
      html`<model-editor .schema=${{properties: {constructor: {type: 'string'}}}}></model-editor>`,
    );
    expect(labelOf(editor, 'constructor')).to.equal('Constructor');
  });

  it('switches with its own setLocale, and can reword a built-in message', async () => {
    const editor = await orderEditor();
    await setLocale('fr');
    await settle();
    await typeAndLeave(fieldOf(editor, 'customerName'), 'A');
    expect(labelOf(editor, 'customerName')).to.equal('Nom du client');
    expect(shownError(fieldOf(editor, 'customerName'))).to.equal('Au moins 3, svp');
  });
});
