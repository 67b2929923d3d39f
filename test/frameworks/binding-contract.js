import assert from 'node:assert/strict';
import {it} from 'node:test';
import {eventually} from './visit.js';

export const PRICE = '#price >>> input';
export const CUSTOMER = '#order >>> [data-path="/customer"] input';
const TOTAL = '#order >>> [data-path="/total"] input';

export const EMPTY = {price: null, priority: null, channels: [], gift: null, order: {}};
export const SAVED = {
  price: '1234.50',
  priority: 2,
  channels: ['Post'],
  gift: true,
  order: {customer: 'Ada', total: '99.00', lines: [{item: 'Ink', quantity: 3}]},
};

// As JSON, since Puppeteer cannot hand over a Vue proxy.
export const controlValues = async ({page}) =>
  JSON.parse(
    await page.$$eval('#quote > [name]', (controls) =>
      JSON.stringify(Object.fromEntries(controls.map(({id, value}) => [id, value]))),
    ),
  );

/** What holds however the quote form's five controls are bound. `open(test)` visits the page. */
export function bindsValues(open) {
  it('gets typed values from every control', async (test) => {
    const {type, click, json} = await open(test);
    await type(PRICE, '1,234.5');
    await click('#priority >>> [part~=choice]');
    await type('#channels >>> input', '{Space}{Tab}{Space}');
    await type('#gift >>> input', '{Space}');
    await type(CUSTOMER, 'Grace{Tab}7.5');
    await eventually(() => json('#state'), {
      price: '1234.50',
      priority: 0,
      channels: ['Email', 'Post'],
      gift: true,
      order: {customer: 'Grace', total: '7.50'},
    });
  });

  it('shows and posts what the app sets, and empties again', async (test) => {
    const app = await open(test);
    await app.click('#load');
    await eventually(() => controlValues(app), SAVED);
    await eventually(() => app.property(PRICE, 'value'), '$1,234.50');
    assert.deepEqual(
      await app.page.$eval('#quote', (form) => [...new FormData(form)].map((entry) => entry.join('='))),
      [
        'price=1234.50',
        'priority=2',
        'channels=Post',
        'gift=true',
        'order[customer]=Ada',
        'order[total]=99.00',
        'order[lines][0][item]=Ink',
        'order[lines][0][quantity]=3',
      ],
    );
    await app.click('#clear');
    await eventually(() => controlValues(app), EMPTY);
    await eventually(() => app.property(CUSTOMER, 'value'), '');
    assert.deepEqual(await app.json('#state'), EMPTY);
  });

  it('gets null, false and an empty list as themselves', async (test) => {
    const app = await open(test);
    await app.click('#load');
    await eventually(() => app.property(PRICE, 'value'), '$1,234.50');
    await app.type(PRICE, `{End}${'{Backspace}'.repeat(9)}`);
    await app.type('#channels >>> input:checked', '{Space}');
    await app.type('#gift >>> input', '{Space}');
    await eventually(() => app.json('#state'), {...SAVED, price: null, channels: [], gift: false});
    await app.type('#gift >>> input', '{Space}');
    await eventually(() => app.json('#state'), {...SAVED, price: null, channels: [], gift: null});
  });

  for (const [place, box, amountIn] of [
    ['standalone', PRICE, ({price}) => price],
    ['in a model', TOTAL, ({order}) => order.total],
  ]) {
    it(`keeps half an amount and its caret while the parent renders, ${place}`, async (test) => {
      const {type, typedText, rendersAgain, json} = await open(test);
      const steps = [
        ['-', '-|'],
        ['12.', '-12.|'],
        ['{ArrowLeft}{ArrowLeft}', '-1|2.'],
        [',', '-1,|2.'],
        ['05', '-1,05|2.'],
        ['{End}5', '-1,052.5|'],
      ];
      for (const [keys, shown] of steps) {
        await type(box, keys);
        await rendersAgain();
        assert.equal(await typedText(), shown);
      }
      assert.equal(amountIn(await json('#state')), '-1052.50');
    });

    it(`keeps unreadable text over a loaded amount while the parent renders, ${place}`, async (test) => {
      const {click, type, property, rendersAgain} = await open(test);
      await click('#load');
      await rendersAgain();
      await type(box, `{End}${'{Backspace}'.repeat(9)}4x{Tab}`);
      await rendersAgain();
      assert.equal(await property(box, 'value'), '4x');
    });
  }
}

/** Refs, events and properties beyond the value. */
export function reachesElements(open) {
  it('focuses a control through a ref, and hears when its edit ends', async (test) => {
    const {page, click, text} = await open(test);
    await click('#focus');
    await page.keyboard.type('42');
    assert.equal(await text('#notice'), '');
    await page.keyboard.press('Tab');
    await eventually(() => text('#notice'), 'Price set to 42.00');
  });

  it("shows a server's error on its field", async (test) => {
    const {click, text} = await open(test);
    await click('#refuse');
    await eventually(() => text('#order >>> [data-path="/customer"] [part~=error]'), 'Unknown customer');
  });

  it('hears of a schema that cannot be used', async (test) => {
    const {click, text} = await open(test);
    await click('#break');
    await eventually(async () => /Missing/.test(await text('#notice')), true);
  });

  it('displays the model as it is edited', async (test) => {
    const {page, type} = await open(test);
    const isDisplayed = async () => !!(await page.$('model-display ::-p-text(Grace)'));
    assert.equal(await isDisplayed(), false);
    await type(CUSTOMER, 'Grace');
    await eventually(isDisplayed, true);
  });
}
