import assert from 'node:assert/strict';
import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {text} from 'node:stream/consumers';
import {after, describe, it} from 'node:test';
import {chromium} from 'playwright-core';
import {chromiumOptions} from '../../scripts/browsers/chromium.js';
import {ROOT} from '../../scripts/files.js';
import {CORPUS_DIR} from '../../scripts/testing/corpus.js';
import {serve} from '../../scripts/testing/serve.js';
import {problemsOf} from '../support/page.js';
import {PACKAGE} from './installed.js';

const {args, executablePath, env} = await chromiumOptions();
const browser = await chromium.launch({args, executablePath, env});
after(() => browser.close());

const NORTHWIND = join(CORPUS_DIR, 'openapi/nswag-northwind.json');
const FILES = {
  '/openapi.json': join(import.meta.dirname, 'fixtures/openapi.json'),
  '/northwind.json': NORTHWIND,
};

/** Opens `body`, or else a `path` of the demo, from a server that has the installed package and takes posts. */
async function open(test, {body, path = '/', device}) {
  const posts = [];
  const server = await serve(async (requested, request) => {
    if (request.method === 'POST') posts.push([...new URLSearchParams(await text(request))]);
    if (request.method === 'POST' || requested === '/favicon.ico') return '';
    if (requested === '/') return `<!doctype html><html lang="en"><title>Test</title>${body}`;
    const file = FILES[requested] ?? join(requested.startsWith('/dist/') ? PACKAGE : ROOT, requested);
    return existsSync(file) ? readFileSync(file) : undefined;
  });
  const page = await browser.newPage(device);
  page.setDefaultTimeout(10_000);
  const problems = problemsOf(page);
  test.after(async () => {
    await page.close();
    await server.close();
    assert.deepEqual(problems, []);
  });
  await page.goto(server.origin + path);
  return {
    page,
    /** Clicks a button, and gives the entries that the server received. */
    async submit(name) {
      const responded = page.waitForResponse((response) => response.request().method() === 'POST');
      await page.getByRole('button', {name, exact: true}).click();
      await responded;
      return posts.at(-1);
    },
  };
}

const editorPage = (attributes, value) => ({
  body: `<script type="module" src="dist/cdn/editorfor.js"></script>
    <form method="post">
      <model-editor ${attributes} value='${JSON.stringify(value)}'></model-editor><button>Save</button>
    </form>`,
});

describe('Playwright', () => {
  it('changes and posts a German form of all four controls', async (test) => {
    const body = `<script type="module" src="dist/cdn/editorfor.js"></script>
      <form method="post" lang="de">
        <model-editor src="openapi.json" schema-ref="Order" post-as="aspnet"></model-editor>
        <enum-select name="status" label="Status" schema='{"enum":["Open","OnHold"]}'></enum-select>
        <currency-input name="price" label="Preis" currency="EUR" value="42.13"></currency-input>
        <bool-toggle name="gift" label="Geschenk" nullable appearance="buttons"></bool-toggle>
        <button>Speichern</button>
      </form>`;
    const {page, submit} = await open(test, {body});
    await page.locator('model-editor').evaluate((editor) => (editor.value = {customer: 'Ada', total: 18}));
    assert.equal(await page.getByLabel('Customer').inputValue(), 'Ada');
    await page.getByLabel('Customer').fill('Grace');
    await page.getByLabel('Total').fill('1.234,5');
    await page.getByLabel('Status').selectOption('OnHold');
    await page.getByLabel('Preis').clear();
    await page.getByRole('radio', {name: 'Ja'}).check();
    assert.deepEqual(await submit('Speichern'), [
      ['customer', 'Grace'],
      ['total', '1234.5'],
      ['__Invariant', 'total'],
      ['status', 'OnHold'],
      ['price', ''],
      ['gift', 'true'],
    ]);
  });

  it('changes and posts the demo’s invoice', async (test) => {
    const {page, submit} = await open(test, {path: '/demo/invoice.html'});
    const editor = page.locator('model-editor');
    await page.locator('#post', {hasText: 'Harbour'}).waitFor();
    await editor.getByLabel('Customer').fill('Ada');
    await editor.getByLabel('Due').fill('2026-05-01');
    await editor.getByLabel('Email').clear();
    const line = editor.getByRole('row', {name: 'Line 2'});
    await line.getByLabel('Description').fill('Hosting');
    await line.getByLabel('Quantity').fill('7');
    await line.getByLabel('Unit price').fill('1,019.5');
    await editor.getByRole('button', {name: 'Remove Line 3'}).click();
    // The demo keeps its form from being sent. A real page lets it go.
    await page.locator('form').evaluate((form) => {
      form.method = 'post';
      form.addEventListener('submit', () => form.submit());
    });
    const entries = await submit('Save');
    assert.deepEqual(
      entries.filter(([name]) => name !== '__Invariant').map((entry) => entry.join('=')),
      [
        'number=2026-0142',
        'issued=2026-03-02',
        'due=2026-05-01',
        'customer=Ada',
        'status=Sent',
        'lines[0].description=Design workshop',
        'lines[0].quantity=2',
        'lines[0].currency=EUR',
        'lines[0].unitPrice=1250.00',
        'lines[1].description=Hosting',
        'lines[1].quantity=7',
        'lines[1].currency=USD',
        'lines[1].unitPrice=1019.50',
        'sendReminder=true',
      ],
    );
  });

  const skip = !existsSync(NORTHWIND) && 'The document is in the corpus. Set CORPUS_DIR to its folder.';
  it('changes and posts a product of Northwind’s published API', {skip}, async (test) => {
    const product = {productName: 'Chai', unitPrice: 18, supplierId: 1, categoryId: 4, discontinued: false};
    const attributes = 'src="northwind.json" schema-ref="CreateProductCommand"';
    const {page, submit} = await open(test, editorPage(attributes, product));
    await page.getByLabel('Product name').fill('Chang');
    await page.getByLabel('Unit price').fill('7');
    await page.getByLabel('Category').clear();
    await page.getByRole('switch', {name: 'Discontinued'}).check();
    assert.deepEqual(await submit('Save'), [
      ['productName', 'Chang'],
      ['unitPrice', '7'],
      ['supplierId', '1'],
      ['categoryId', ''],
      ['discontinued', 'true'],
    ]);
  });

  const GERMAN_DATES = editorPage(
    `locale="de-DE" schema='{"properties": {"due": {"type": "string", "format": "date"}, "sent": {"type": "string", "format": "date-time"}}}'`,
    {sent: '2020-01-01T00:00:00'},
  );
  for (const [where, device, type] of [
    ['a text box', {}, 'text'],
    ['a phone’s own picker', {isMobile: true, hasTouch: true}, 'date'],
  ]) {
    it(`fills a German date with ISO text, in ${where}`, async (test) => {
      const {page, submit} = await open(test, {...GERMAN_DATES, device});
      await page.getByLabel('Due').fill('2025-04-05');
      await page.getByLabel('Sent').fill('2025-04-05T14:30');
      assert.equal(await page.getByLabel('Due').getAttribute('type'), type);
      assert.deepEqual(Object.fromEntries(await submit('Save')), {
        due: '2025-04-05',
        sent: '2025-04-05T14:30:00',
      });
    });
  }

  /** By format: the type, the loaded value, the text to fill in, and what is posted for it. */
  const BOXES = {
    plain: ['string', 'Ada', '7', '7'],
    multiline: ['string', 'a\nb', 'c', 'c'],
    password: ['string', 'hunter2', 'other', 'other'],
    email: ['string', 'a@example.com', 'b@example.org', 'b@example.org'],
    uri: ['string', 'https://example.com', 'https://example.org', 'https://example.org'],
    tel: ['string', '112', '911', '911'],
    color: ['string', '#102030', 'red', 'red'],
    date: ['string', '2024-03-05', '2025-01-02', '2025-01-02'],
    time: ['string', '10:30:00', '11:45', '11:45:00'],
    'date-time': ['string', '2024-03-05T10:30:00', '2025-01-02T11:45', '2025-01-02T11:45:00'],
    int32: ['integer', 18, '7', '7'],
    decimal: ['number', 18.5, '7', '7'],
    percent: ['number', 0.18, '7', '0.07'],
    currency: ['string', '1250.00', '7', '7.00'],
  };
  for (const attributes of ['', 'light-dom']) {
    it(`fills and clears each kind of box, far down a long form ${attributes}`, async (test) => {
      const boxes = Object.entries(BOXES);
      const filler = Array.from({length: 300}, (_, index) => [`f${index}`, {type: 'string'}]);
      const fields = ['filled', 'cleared'].flatMap((action) =>
        boxes.map(([format, [type, loaded]]) => ({
          name: `${action}-${format}`,
          schema: {type, format},
          loaded,
        })),
      );
      const properties = Object.fromEntries([...filler, ...fields.map(({name, schema}) => [name, schema])]);
      const value = Object.fromEntries(fields.map(({name, loaded}) => [name, loaded]));
      const {page, submit} = await open(
        test,
        editorPage(`${attributes} schema='${JSON.stringify({properties})}'`, value),
      );
      const box = (name) => page.locator(`[data-path="/${name}"] [part~=control]`);
      await box('f0').waitFor();
      assert.equal(await box('cleared-percent').isVisible(), true);
      for (const [format, [, , typed]] of boxes) {
        await box(`filled-${format}`).fill(typed);
        await box(`cleared-${format}`).clear();
      }
      assert.deepEqual(
        await submit('Save'),
        boxes.map(([format, [, , , posted]]) => [`filled-${format}`, posted]),
      );
    });
  }
});
