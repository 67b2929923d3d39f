import {expect} from '@open-wc/testing';
import {
  choose,
  click,
  controlIn,
  formWith,
  leave,
  recordEvents,
  settle,
  shownError,
  shownText,
  type,
  typeAndLeave,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const OFFER = objectOf({
  currency: {enum: ['EUR', 'USD']},
  price: {...STRING, 'x-currency': {from: 'currency'}},
});
const amount = async (attributes) =>
  (await formWith(`<currency-input label="Price" ${attributes}></currency-input>`)).firstElementChild;

describe('a zero', () => {
  it('is typed over after a click, in a model and in a <currency-input>', async () => {
    const {editor, at} = await editorFor(
      OFFER,
      {currency: 'EUR', price: '0.00'},
      {attributes: 'locale="de"'},
    );
    await click(controlIn(at('/price')));
    await type('12');
    const input = await amount('currency="USD" value="0"');
    await click(controlIn(input));
    await type('12');
    expect([editor.value.price, input.value]).to.deep.equal(['12.00', '12.00']);
  });

  it('is typed over when a script gives it focus, where another number is added to', async () => {
    const {editor, at} = await editorFor(objectOf({a: {type: 'number'}, b: {type: 'number'}}), {a: 0, b: 10});
    controlIn(at('/a')).focus();
    await type('5');
    expect(shownText(at('/a'))).to.equal('5');
    await click(controlIn(at('/b')));
    await type('5');
    expect(editor.value).to.deep.equal({a: 5, b: 105});
  });
});

describe('an amount that was refused', () => {
  it('is sent by the first Save after its currency is picked', async () => {
    const {editor, form, at, save} = await editorFor(OFFER, {currency: 'EUR'});
    await typeAndLeave(at('/price'), '$5');
    await choose(at('/currency'), 'USD');
    expect([editor.value.price, shownText(at('/price')), shownError(editor)]).to.deep.equal([
      '5.00',
      '$5.00',
      null,
    ]);
    await save();
    expect(form.submissions).to.have.length(1);
  });

  it('is read when the page sets a <currency-input>’s currency, and the page hears of it', async () => {
    const input = await amount('currency="EUR"');
    await typeAndLeave(input, '$5');
    const events = recordEvents(input);
    input.currency = 'USD';
    await settle();
    expect([input.value, shownText(input), shownError(input), events]).to.deep.equal([
      '5.00',
      '$5.00',
      null,
      ['input', 'change'],
    ]);
  });

  it('is not settled by another locale, another schema or a visit', async () => {
    const {editor, at} = await editorFor(OFFER, {currency: 'EUR'});
    const input = await amount('currency="EUR"');
    for (const [element, root] of [
      [editor, at('/price')],
      [input, input],
    ]) {
      await typeAndLeave(root, '1.234');
      element.locale = 'de';
      await settle();
      controlIn(root).focus();
      await leave();
    }
    editor.schema = {...OFFER, title: 'Angebot'};
    await settle();
    expect([editor.value.price, input.value, shownText(at('/price'))]).to.deep.equal([
      undefined,
      null,
      '1.234',
    ]);
  });
});

it('stores an email address as it is typed, without a space at its end', async () => {
  const {editor, at} = await editorFor(objectOf({email: {...STRING, format: 'email'}}));
  await typeAndLeave(at('/email'), 'jo@straße.example ');
  expect([editor.value, editor.issues]).to.deep.equal([{email: 'jo@straße.example'}, []]);
  expect(controlIn(at('/email')).inputMode).to.equal('email');
});
