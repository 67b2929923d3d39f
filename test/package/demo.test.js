import assert from 'node:assert/strict';
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {after, describe, it} from 'node:test';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {readText, ROOT} from '../../scripts/files.js';
import {serve} from '../../scripts/testing/serve.js';
import {problemsOf} from '../support/page.js';
import {PACKAGE} from './installed.js';

const browser = await launchChromium();
const server = await serve((path) => {
  const file = join(path.startsWith('/dist/') ? PACKAGE : ROOT, path);
  return existsSync(file) ? readFileSync(file) : undefined;
});
after(() => Promise.all([browser.close(), server.close()]));

/** Opens a page of the demo. The test fails if the page logs a warning, an error or a breach of its policy. */
async function open(test, address) {
  const page = await browser.newPage();
  const problems = problemsOf(page);
  test.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.setViewport({width: 1400, height: 1000});
  await page.goto(`${server.origin}/demo/${address}`, {waitUntil: 'networkidle0'});

  const textOf = async (selector) =>
    (await (await page.$(selector))?.evaluate((element) => element.textContent.trim())) ?? 'No such element';
  return {
    page,
    /** Replaces the text of a box with real key presses, and leaves it. */
    async fill(selector, text) {
      await page.$eval(selector, (box) => (box.focus(), box.select()));
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    },
    /** Waits until an element's text is, or matches, what is expected. */
    async shows(selector, expected) {
      const fits = (text) => (expected.test ? expected.test(text) : text === expected);
      for (let tries = 0; tries < 100 && !fits(await textOf(selector)); tries++)
        await new Promise((resolve) => setTimeout(resolve, 100));
      assert[expected.test ? 'match' : 'equal'](await textOf(selector), expected);
    },
  };
}

const field = (path, inner = 'input') => `:is(model-editor, model-field) >>> [data-path="${path}"] ${inner}`;
const displayed = (path) => `model-display >>> [data-path="${path}"] dd`;

describe('each page of the demo', () => {
  for (const name of readdirSync(join(ROOT, 'demo')).filter((file) => file.endsWith('.html'))) {
    it(`${name} draws fields, passes axe in both themes and fits 320 px`, async (test) => {
      const {page} = await open(test, `${name}?theme=light`);
      assert.ok(await page.$('pierce/[data-path] input'));
      await page.evaluate(readText('node_modules/axe-core/axe.min.js'));
      const violations = () =>
        page.evaluate(async () =>
          (await globalThis.axe.run({preload: false})).violations.map(
            ({id, nodes}) => `${id}: ${nodes[0].html}`,
          ),
        );
      assert.deepEqual(await violations(), []);
      await page.select('#switch-theme >>> select', 'dark');
      await page.select('#switch-dir >>> select', 'rtl');
      await page.setViewport({width: 320, height: 640});
      assert.match(page.url(), /\?theme=dark&dir=rtl$/);
      assert.deepEqual(await violations(), []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    });
  }
});

describe('the playground', () => {
  it('shows an edit in the display, the value and the post, in the chosen style and language', async (test) => {
    const {page, fill, shows} = await open(test, 'index.html');
    await fill(field('/address/city'), 'Hamburg');
    await shows(displayed('/address/city'), 'Hamburg');
    await shows('#value', /"city": "Hamburg"/);
    await shows('#post', /^address\.city=Hamburg$/m);
    await page.select('#post-as >>> select', 'brackets');
    await shows('#post', /^address\[city\]=Hamburg$/m);
    await page.select('#post-as >>> select', 'json');
    await shows('#post', /^model=\{.*"city":"Hamburg"/);
    await page.select('#switch-lang >>> select', 'de');
    await shows(field('/address/city', 'label'), 'Ort');
    await page.click('[type=reset]');
    await shows(displayed('/address/city'), 'Berlin');
  });

  it('follows the source as it is typed, and says when it is not JSON', async (test) => {
    const {fill, shows} = await open(test, 'index.html');
    await fill('#source', '{"properties":');
    await shows('#problem', /^This is not a schema in JSON: /);
    await fill('#source', '{"properties":{"petName":{"type":"string"}}}');
    await shows(field('/petName', 'label'), 'Pet Name');
    await shows('#problem', '');
  });

  it('takes a dropped OpenAPI file, and offers its models', async (test) => {
    const {page, shows} = await open(test, 'index.html');
    await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'api.json'));
      document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
    }, readText('demo/models/gallery.json'));
    await shows(displayed('/price'), '€1,234.50');
    await page.focus('#model >>> :is(select, input)');
    await page.keyboard.type('Dictionaries');
    await page.keyboard.press('Tab');
    await shows('#post', /LOG_LEVEL\]?=debug/);
  });
});

describe('the examples', () => {
  it('the invoice totals each currency exactly, and refuses the wrong one', async (test) => {
    const {fill, shows} = await open(test, 'invoice.html');
    await shows('#total', '€2,962.50 + $598.80');
    await fill(field('/lines/0/unitPrice'), '1.234,56');
    await shows('#total', '€2,931.62 + $598.80');
    await shows('#post', /^lines\[0\]\.unitPrice=1234\.56$/m);
    await fill(field('/lines/0/unitPrice'), '$5');
    await shows(field('/lines/0/unitPrice', '[part~=error]'), /EUR/);
  });

  it("the employee's roles post as one number, and regions follow the country", async (test) => {
    const {page, shows} = await open(test, 'employee.html');
    await page.click(field('/roles', '[part~=choice]:last-of-type'));
    await shows('#post', /^roles=7$/m);
    await page.select(field('/address/country', 'select'), 'JP');
    await shows(field('/address/region', 'select'), /Hokkaido/);
  });

  it('the steps are done by keyboard alone', async (test) => {
    const {page, fill, shows} = await open(test, 'steps.html');
    const {keyboard} = page;
    const reaches = (title) => shows('model-editor >>> [aria-current]', new RegExp(title));
    await fill(field('/userName'), 'admin');
    await shows(field('/userName', '[part~=error]'), 'This name is taken');
    await fill(field('/userName'), 'amara');
    await keyboard.type('amara@example.com');
    await keyboard.press('Tab');
    await keyboard.type('correct horse\n');
    await reaches('Plan');
    for (const key of ['Tab', 'Tab', 'I', 'Tab']) await keyboard.press(key);
    await keyboard.type('Harbour\n');
    await reaches('Confirm');
    for (const key of ['Tab', 'Tab', 'Space', 'Enter']) await keyboard.press(key);
    await shows('#outcome', /^The form is valid/);
    await shows('#post', /^payment\[company\]=Harbour$/m);
  });

  it('the custom template edits and displays a rating', async (test) => {
    const {page, shows} = await open(test, 'custom-template.html');
    await page.focus(field('/food'));
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await shows(displayed('/food'), '★★★☆☆');
  });

  it('the Bootstrap page posts each value once', async (test) => {
    const {page, fill, shows} = await open(test, 'bootstrap.html');
    await fill('input.form-control', 'Ada');
    await page.click('input.form-check-input');
    await shows('#post', 'name=Ada\ncopy=true');
  });
});
