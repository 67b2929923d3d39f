import {expect} from '@open-wc/testing';
import {bindForm} from '../../../src/binding/bind-form.js';
import {controlIn, posted, type, typeAndLeave} from '../../support/browser.js';
import {editorFor, objectOf} from '../../support/editor.js';

const PRICE = {type: ['number', 'null'], 'x-currency': 'EUR'};
const ORDER = objectOf({
  price: PRICE,
  exact: {type: ['string', 'null'], 'x-currency': 'EUR'},
  count: {type: 'integer'},
  due: {type: ['string', 'null'], format: 'date'},
  shipping: objectOf({fee: PRICE}),
  lines: {type: 'array', items: objectOf({price: PRICE})},
  rates: {type: 'array', items: {type: 'number'}},
});
const VALUE = {price: 10, lines: [{price: 1}, {price: 2}], rates: [1, 2]};

/** The places that the binder refuses in what a form has sent. */
const refusedIn = (form, postAs?) =>
  bindForm(ORDER, form.submissions[0], {postAs, prefix: 'order'})
    .issues.map(({path}) => path.join('/'))
    .sort();

async function uncheckedOrder(attributes = '') {
  const order = await editorFor(ORDER, VALUE, {attributes: `name="order" ${attributes}`});
  order.form.noValidate = true;
  return order;
}

describe('a form that is sent without being validated', () => {
  for (const postAs of ['dots', 'aspnet', 'brackets', 'php', 'rails', 'json']) {
    it(`posts unreadable text as it was typed, which the binder refuses, as ${postAs}`, async () => {
      const {editor, form, at, save} = await uncheckedOrder(`post-as="${postAs}"`);
      const places = ['exact', 'lines/1/price', 'price', 'rates/0', 'shipping/fee'];
      for (const place of places) await typeAndLeave(at(`/${place}`), '1o');
      await save();
      expect(JSON.stringify(form.submissions[0]).match(/"1o\\?"/g)).to.have.length(5);
      expect(refusedIn(form, postAs)).to.deep.equal(places);
      expect(editor.value.price).to.equal(null);
    });
  }

  it('does the same for a button with formnovalidate, and posts the value once the text is put right', async () => {
    const {form, at, save} = await editorFor(objectOf({price: PRICE}), {price: 10});
    form.lastElementChild.formNoValidate = true;
    await typeAndLeave(at('/price'), '12.5o');
    await save();
    await typeAndLeave(at('/price'), '12.5');
    await save();
    expect(form.submissions).to.deep.equal([[['price', '12.5o']], [['price', '12.5']]]);
  });

  it('marks refused text that the binder would take for another number', async () => {
    const {form, at, save} = await uncheckedOrder('lang="de"');
    await typeAndLeave(at('/price'), '1,2345');
    await typeAndLeave(at('/count'), '1,5');
    await save();
    expect(Object.fromEntries(form.submissions[0])).to.include({
      'order.price': '1,2345?',
      'order.count': '1,5',
    });
    expect(refusedIn(form)).to.deep.equal(['count', 'price']);
  });

  it('does not post half a date as no date', async () => {
    const {form, at, save} = await uncheckedOrder();
    controlIn(at('/due')).focus();
    await type('04');
    await save();
    expect(refusedIn(form)).to.deep.equal(['due']);
  });

  it('posts nothing of a row that was removed with its text', async () => {
    const {form, at, push} = await editorFor(objectOf({rates: ORDER.properties.rates}), {rates: [1, 2]});
    await typeAndLeave(at('/rates/0'), '1o');
    await push('Remove Item 1');
    expect(posted(form)).to.deep.equal([['rates', '2']]);
  });
});
