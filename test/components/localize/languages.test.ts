import {expect, fixture, html} from '@open-wc/testing';
import {registerMessageLoader, registerMessages} from '../../../components/index.js';
import {
  controlIn,
  deep,
  fill,
  focused,
  leave,
  settle,
  shownError,
  shownText,
  textOf,
  type,
  typeAndLeave,
  warningsOf,
} from '../../support/browser.js';
import {chosenStatus, fieldOf, GERMAN, labelOf, ORDER, orderEditor} from './order.js';

describe('a form in another language', () => {
  before(() => registerMessages('de', GERMAN));

  it('translates labels, hints, placeholders, groups, choices and custom messages', async () => {
    const editor = await orderEditor('de-CH');
    const name = fieldOf(editor, 'customerName');
    await typeAndLeave(fieldOf(editor, 'code'), 'x');
    expect([
      labelOf(editor, 'customerName'),
      textOf(deep(name, '[part~=hint]')),
      controlIn(name).placeholder,
      textOf(name.closest('fieldset').querySelector('legend')),
      chosenStatus(editor),
      shownError(fieldOf(editor, 'code')),
    ]).to.deep.equal([
      'Kundenname',
      'Wie auf der Rechnung',
      'Vor- und Nachname',
      'Käufer',
      'Zurückgestellt',
      'Nur Großbuchstaben',
    ]);
    expect(editor.value).to.deep.equal({status: 2, code: 'x'});
  });

  it('stands beside one in a third language, each with its own built-in messages', async () => {
    const editors = [await orderEditor('de'), await orderEditor('pl'), await orderEditor('en')];
    for (const editor of editors) await typeAndLeave(fieldOf(editor, 'customerName'), 'A');
    expect(
      editors.map((editor) => [labelOf(editor, 'customerName'), shownError(fieldOf(editor, 'customerName'))]),
    ).to.deep.equal([
      ['Kundenname', 'Geben Sie mindestens 3 Zeichen ein'],
      ['Customer Name', 'Wpisz co najmniej 3 znaki'],
      ['Customer Name', 'Enter at least 3 characters'],
    ]);
  });

  it('keeps the value, an unreadable draft, focus and the caret through a switch', async () => {
    const editor = await orderEditor('en');
    await typeAndLeave(fieldOf(editor, 'total'), 'twelve');
    await fill(fieldOf(editor, 'customerName'), 'Aa');
    const box = focused();
    box.setSelectionRange(1, 1);
    editor.lang = 'de';
    await settle();
    await type('d');
    expect(labelOf(editor, 'customerName')).to.equal('Kundenname');
    expect(focused() === box).to.equal(true);
    expect(shownText(fieldOf(editor, 'total'))).to.equal('twelve');
    expect(editor.value).to.deep.equal({status: 2, customerName: 'Ada'});
  });

  it('keeps the amount that was meant when the switch comes mid-typing', async () => {
    const editor = await orderEditor('en');
    await fill(fieldOf(editor, 'total'), '1,234.5');
    editor.lang = 'de';
    await settle();
    await leave();
    expect(editor.value.total).to.equal(1234.5);
    expect(shownText(fieldOf(editor, 'total'))).to.contain('1.234,50');
  });

  it('translates an error that is already on show', async () => {
    const editor = await orderEditor('en');
    await typeAndLeave(fieldOf(editor, 'customerName'), 'A');
    editor.lang = 'fr';
    await editor.updateComplete;
    expect(shownError(fieldOf(editor, 'customerName'))).to.equal('Saisissez au moins 3 caractères');
    expect(editor.issues[0].message).to.equal('Saisissez au moins 3 caractères');
  });

  it('runs right to left, and reads Arabic digits', async () => {
    const editor = await orderEditor('ar-EG');
    editor.dir = 'rtl';
    await typeAndLeave(fieldOf(editor, 'customerName'), 'A');
    await typeAndLeave(fieldOf(editor, 'total'), '١٢٫٥');
    const range = document.createRange();
    range.selectNodeContents(deep(fieldOf(editor, 'code'), '[part~=label]'));
    expect(range.getBoundingClientRect().right).to.be.closeTo(
      fieldOf(editor, 'code').getBoundingClientRect().right,
      2,
    );
    expect(shownError(fieldOf(editor, 'customerName'))).to.contain('٣ أحرف');
    expect(editor.value.total).to.equal(12.5);
  });

  it('is read in that language too, and shows a translation as text', async () => {
    const display = await fixture(
      html`<model-display lang="de" .schema=${ORDER} .value=${{status: 2, code: 'A'}}></model-display>`,
    );
    registerMessages('de', {'Order.code': '<b>Kürzel</b>'});
    await settle();
    expect(textOf(fieldOf(display, 'status'))).to.contain('Zurückgestellt');
    expect(textOf(fieldOf(display, 'code'))).to.contain('<b>Kürzel</b>');
  });
});

describe('catalogs loaded on demand', () => {
  let remove;
  afterEach(() => remove());

  it('never let a slow catalog override a later switch', async () => {
    const deliver = {};
    remove = registerMessageLoader((locale) => new Promise((resolve) => (deliver[locale] = resolve)), {
      locales: ['sv', 'da'],
    });
    const editor = await orderEditor('en');
    for (const lang of ['sv', 'da']) {
      editor.lang = lang;
      await new Promise((resolve) => setTimeout(resolve));
    }
    deliver.da({'Order.code': 'Kode'});
    await editor.updateComplete;
    deliver.sv({'Order.code': 'Kod'});
    await settle();
    expect(labelOf(editor, 'code')).to.equal('Kode');
  });

  it('leave the source text when the fetch fails, and say so once', async () => {
    remove = registerMessageLoader('/no-such-folder/{locale}.json', {locales: ['sv']});
    let editor;
    const warnings = await warningsOf(async () => (editor = await orderEditor('sv')));
    expect(labelOf(editor, 'customerName')).to.equal('Customer Name');
    expect(warnings).to.deep.equal(['editorfor: the catalog for sv did not load.']);
  });
});
