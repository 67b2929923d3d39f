import {expect} from '@open-wc/testing';
import {
  choose,
  controlIn,
  deep,
  focused,
  formWith,
  textOf,
  typeAndLeave,
  fill,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

/** The box's placeholder, and each text that describes it. */
function cuesOf(root) {
  const box = controlIn(root);
  const ids = box.getAttribute('aria-describedby')?.split(' ') ?? [];
  return [box.placeholder, ...ids.map((id) => textOf(box.getRootNode().getElementById(id)))];
}

const amount = async (attributes) =>
  (await formWith(`<currency-input label="Price" ${attributes}></currency-input>`)).firstElementChild;

describe('an empty money box', () => {
  it('shows its currency’s symbol, and is described by its name after the hint', async () => {
    const input = await amount('currency="EUR" hint="Net"');
    expect(cuesOf(input)).to.deep.equal(['€', 'Net', 'Euro (EUR)']);
    expect([controlIn(input).value, deep(input, '[part~=currency]').checkVisibility()]).to.deep.equal([
      '',
      false,
    ]);
  });

  it('follows the language and currency-display', async () => {
    expect(cuesOf(await amount('currency="USD" lang="de" currency-display="code"'))).to.deep.equal([
      'USD',
      'US-Dollar (USD)',
    ]);
  });

  it('keeps the page’s placeholder, and shows the name under the box', async () => {
    const input = await amount('currency="EUR" placeholder="Amount"');
    expect(cuesOf(input)).to.deep.equal(['Amount', 'Euro (EUR)']);
    expect(deep(input, '[part~=currency]').checkVisibility()).to.equal(true);
  });

  it('leaves it to the amount once that is formatted', async () => {
    const input = await amount('currency="EUR"');
    await typeAndLeave(input, '5');
    expect([controlIn(input).value, cuesOf(input)]).to.deep.equal(['€5.00', ['€']]);
  });

  it('says nothing without a currency', async () => {
    expect(cuesOf(await amount(''))).to.deep.equal(['']);
  });

  it('does the same in an editor, and follows a currency that is chosen beside it', async () => {
    const {at} = await editorFor(
      objectOf({
        code: {enum: ['GBP', 'JPY']},
        fee: {type: 'number', 'x-currency': 'EUR'},
        price: {...STRING, format: 'currency', 'x-currency': {from: 'code'}},
      }),
      {code: 'GBP'},
    );
    expect([cuesOf(at('/fee')), cuesOf(at('/price'))]).to.deep.equal([
      ['€', 'Euro (EUR)'],
      ['£', 'British Pound (GBP)'],
    ]);
    await choose(at('/code'), 'JPY');
    expect(cuesOf(at('/price'))).to.deep.equal(['¥', 'Japanese Yen (JPY)']);
    const box = controlIn(at('/price'));
    await fill(box, '12');
    expect(focused() === box).to.equal(true);
  });
});
