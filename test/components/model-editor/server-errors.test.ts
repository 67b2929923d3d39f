import {expect} from '@open-wc/testing';
import {
  click,
  controlIn,
  deep,
  deepAll,
  fill,
  focused,
  formWith,
  press,
  settle,
  shownError,
  textOf,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const SCHEMA = objectOf({name: STRING, city: STRING, zip: STRING});
const VALUE = {name: 'Ada', city: 'Bern', zip: '1'};
const ANSWER = {errors: {Zip: ['Too short'], City: ['Unknown']}};
const attribute = (answer) => `server-errors='${JSON.stringify(answer)}'`;
const links = (editor) => deepAll(editor, '[part~=summary-link]').map(textOf);

async function answer(element, errors = ANSWER) {
  element.serverErrors = errors;
  await settle();
  await settle();
}

describe("an editor's server errors", () => {
  it('reads an uncommon answer by the time that it has updated', async () => {
    const {editor, at} = await editorFor(SCHEMA, VALUE);
    editor.serverErrors = {errors: [{pointer: '#/city', detail: 'Unknown'}]};
    await editor.updateComplete;
    expect([shownError(at('/city')), editor.validity.valid]).to.deep.equal(['Unknown', true]);
  });

  it('says in the reader’s language that an answer it does not understand is a refusal', async () => {
    const {editor, summary} = await editorFor(SCHEMA, VALUE, {attributes: 'lang="de"'});
    await answer(editor, {ticket: 'A-17'});
    expect(summary()).to.deep.equal(['Der Server hat dies nicht angenommen']);
  });

  for (const attributes of ['', 'light-dom']) {
    it(`moves focus from Save to the first of them, and links to each ${attributes}`, async () => {
      const {editor, at, save} = await editorFor(SCHEMA, VALUE, {attributes});
      await save();
      await answer(editor);
      expect(focused()).to.equal(controlIn(at('/city')));
      expect(links(editor)).to.deep.equal(['City: Unknown', 'Zip: Too short']);
    });
  }

  it('moves focus there after Enter in another field', async () => {
    const {editor, at} = await editorFor(SCHEMA, VALUE);
    await fill(at('/name'), 'Bea');
    await press('Enter');
    await answer(editor);
    expect(focused()).to.equal(controlIn(at('/city')));
  });

  it('moves focus there once a form that was disabled for the wait is enabled again', async () => {
    const {editor, form, at, save} = await editorFor(SCHEMA, VALUE);
    await save();
    editor.disabled = true;
    form.lastElementChild.remove();
    await answer(editor);
    editor.disabled = false;
    await settle();
    expect(focused()).to.equal(controlIn(at('/city')));
  });

  it('moves focus to the summary when none is on a field', async () => {
    const {editor, save} = await editorFor(SCHEMA, VALUE);
    await save();
    await answer(editor, {detail: 'Sold out'});
    expect(focused()).to.equal(deep(editor, '[part~=summary]'));
  });

  it('leaves focus with a person who has gone on typing', async () => {
    const {editor, at, save} = await editorFor(SCHEMA, VALUE);
    await save();
    await fill(at('/name'), 'Bea');
    await answer(editor);
    expect([focused(), shownError(at('/city'))]).to.deep.equal([controlIn(at('/name')), 'Unknown']);
  });

  it('leaves focus alone when nothing was sent', async () => {
    const {editor} = await editorFor(SCHEMA, VALUE);
    await answer(editor);
    expect(focused()).to.equal(document.body);
  });

  it('shows, links and focuses those that came with the page', async () => {
    const {editor, at} = await editorFor(SCHEMA, VALUE, {attributes: attribute(ANSWER)});
    await settle();
    expect(links(editor)).to.deep.equal(['City: Unknown', 'Zip: Too short']);
    expect(focused()).to.equal(controlIn(at('/city')));
    await fill(at('/city'), 'Zug');
    expect(links(editor)).to.deep.equal(['Zip: Too short']);
    editor.removeAttribute('server-errors');
    await settle();
    expect(editor.issues).to.deep.equal([]);
  });
});

describe("a single control's server errors", () => {
  const errors = attribute({
    errors: {'Order.Total': ['Too much'], 'Order.Paid': ['Not yet'], 'Order.Size': ['Gone']},
  });

  async function controls() {
    const form = await formWith(`
      <currency-input name="Order.Tip" currency="USD" value="1" ${errors}></currency-input>
      <currency-input name="Order.Total" currency="USD" value="9" ${errors}></currency-input>
      <bool-toggle name="Order.Paid" label="Paid" ${errors}></bool-toggle>
      <enum-select name="Order.Size" schema='{"enum":["S","M"]}' value="S" ${errors}></enum-select>`);
    await settle();
    await settle();
    return {form, elements: [...form.children]};
  }

  it('shows each message on the control that it names, and focuses the first', async () => {
    const {form, elements} = await controls();
    expect(elements.map(shownError)).to.deep.equal([null, 'Too much', 'Not yet', 'Gone']);
    expect(document.activeElement).to.equal(elements[1]);
    expect(form.checkValidity()).to.equal(true);
  });

  it('sends the form again with nothing changed, and keeps the messages on show', async () => {
    const {form, elements} = await controls();
    form.requestSubmit();
    await settle();
    expect(form.submissions.at(-1)).to.deep.include(['Order.Total', '9.00']);
    expect(elements.map(shownError)).to.deep.equal([null, 'Too much', 'Not yet', 'Gone']);
    expect(elements[1].matches(':state(user-invalid)')).to.equal(true);
  });

  it('is still held back by its own rules, and shows a custom message first', async () => {
    const {form, elements} = await controls();
    const [, total] = elements;
    total.max = 5;
    expect([form.checkValidity(), total.validationMessage]).to.deep.equal([false, 'Enter $5.00 or less']);
    total.setCustomValidity('Ask first');
    form.requestSubmit();
    await settle();
    expect([form.submissions, shownError(total)]).to.deep.equal([[], 'Ask first']);
  });

  it('drops a message when its value is edited, set or reset', async () => {
    const {form, elements} = await controls();
    const [, total, paid, size] = elements;
    await fill(total, '5');
    await click(controlIn(paid));
    expect(elements.map(shownError)).to.deep.equal([null, null, null, 'Gone']);
    size.value = 'M';
    await settle();
    expect(shownError(size)).to.equal(null);
    await answer(total, ['Still too much']);
    expect(shownError(total)).to.equal('Still too much');
    form.reset();
    await settle();
    expect(shownError(total)).to.equal(null);
  });
});
