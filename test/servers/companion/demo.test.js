import assert from 'node:assert/strict';
import {after, before, describe, it} from 'node:test';
import {launchChromium} from '../../../scripts/browsers/chromium.js';
import {startApp} from '../dotnet.js';
import {NEEDS_DOTNET} from '../toolchains.js';
import {openForm} from './browser.js';

const LANGUAGES = {
  'en-US': {
    id: 1001,
    statuses: ['Draft', 'Awaiting payment', 'Shipped', 'Cancelled'],
    postalCode: 'A postal code has five digits.',
    delivery: 'The delivery cannot be before the order date.',
    typed: '2,345.6',
    shown: ['€2,345.60', 'Dec 12, 2025', 'Cancelled', 'Yes'],
  },
  'de-DE': {
    id: 1002,
    statuses: ['Entwurf', 'Zahlung ausstehend', 'Versandt', 'Storniert'],
    postalCode: 'Eine Postleitzahl hat fünf Ziffern.',
    delivery: 'Die Lieferung kann nicht vor dem Bestelldatum liegen.',
    typed: '2.345,6',
    shown: ['2.345,60 €', '12.12.2025', 'Storniert', 'Nein'],
  },
};

describe('the ASP.NET Core demo', NEEDS_DOTNET, () => {
  let app, browser;
  before(async () => {
    app = await startApp('demo/aspnetcore/Orders.csproj');
    browser = await launchChromium();
  });
  after(() => Promise.all([browser?.close(), app?.stop()]));

  const open = (test, path, language) => openForm(test, browser, app.origin + path, language);

  it('lists and filters the orders, in the language that a link has chosen', async (test) => {
    const form = await open(test, '/', 'en-US');
    await form.follow('a[lang="de"]');
    await form.page.focus('enum-select >>> select');
    await form.page.keyboard.type('Versandt');
    await form.follow('form button');
    assert.deepEqual(await form.texts('td a'), ['Harbour Café']);
    assert.deepEqual(await form.texts('model-display >>> [part~="text"]'), ['Versandt', '17.02.2025']);
    assert.deepEqual(form.problems, []);
  });

  for (const [language, words] of Object.entries(LANGUAGES)) {
    it(`edits an order in ${language}, gets an error on its field, and saves once it is corrected`, async (test) => {
      const form = await open(test, `/edit/${words.id}`, language);
      const {page, field} = form;
      // The day and the month are alike, as their order differs by language.
      const typeDelivery = async (year) => {
        await page.focus(`${field('/Placed')} input`);
        await page.$eval(`${field('/Delivery')} input`, (input) => (input.focus(), input.select()));
        await page.keyboard.type(`1212${year}`);
      };
      assert.deepEqual(await form.texts(`${field('/Status')} [part~="choice"]`), words.statuses);
      assert.doesNotMatch(await page.content(), /Margin|731\.17|204\.83/);

      await form.retype(`${field('/Address/PostalCode')} input`, '123456');
      assert.deepEqual(await form.errorsAt('/Address/PostalCode'), [words.postalCode]);
      await form.retype(`${field('/Address/PostalCode')} input`, '12345');
      await form.retype(`${field('/Lines/0/Price')} input`, words.typed);
      await (await page.$$(`${field('/Status')} input`)).at(-1).click();
      await page.click(`${field('/Approved')} [part~="toggle"]`);
      await page.focus(`${field('/Priority')} input`);
      await page.keyboard.press('End');
      await typeDelivery(2024);
      await form.save();

      assert.deepEqual(await form.errorsAt('/Delivery'), [words.delivery]);
      await typeDelivery(2025);
      await form.save();

      assert.equal(new URL(page.url()).pathname, `/orders/${words.id}`);
      const shown = ['/Lines/0/Price', '/Delivery', '/Status', '/Approved'].map((pointer) =>
        form.texts(`model-display >>> [data-path="${pointer}"] [part~="text"]`),
      );
      assert.deepEqual((await Promise.all(shown)).flat(), words.shown);
      assert.deepEqual(await form.texts('model-display >>> [part~="stars"]'), ['★★★★★']);
      assert.deepEqual(form.problems, []);
    });
  }

  it('adds an order', async (test) => {
    const form = await open(test, '/edit');
    const typed = {
      '/Customer': 'Jörg',
      '/Address/Street': 'Weg 1',
      '/Address/PostalCode': '01067',
      '/Address/City': 'Dresden',
      '/Lines/0/Product': 'Tisch',
      '/Lines/0/Price': '99,9',
    };
    for (const [pointer, text] of Object.entries(typed))
      await form.retype(`${form.field(pointer)} input`, text);
    await form.save();
    assert.deepEqual(await form.texts('h1'), ['Bestellung 1003']);
    assert.deepEqual(await form.page.$eval('model-display', ({value}) => value.Lines), [
      {Product: 'Tisch', Quantity: 1, Price: '99.90'},
    ]);
  });
});
