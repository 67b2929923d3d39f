import assert from 'node:assert/strict';
import {after, it} from 'node:test';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {eventually} from '../support/eventually.js';
import {typeKeys} from '../support/page.js';
import {follow} from './walkthrough.js';

const browser = await launchChromium();
after(() => browser.close());

const field = (pointer, inner = 'input') => `model-editor >>> [data-path="${pointer}"] ${inner}`;

async function open(address) {
  const page = await browser.newPage();
  await page.goto(address, {waitUntil: 'networkidle0'});
  await page.waitForSelector(field('/customer'));
  return {
    page,
    text: (selector) => page.$eval(selector, (element) => (element.value ?? element.textContent).trim()),
    async fill(pointer, keys) {
      await page.$eval(field(pointer), (input) => (input.focus(), input.select()));
      await typeKeys(page, keys);
    },
  };
}

it('gets a typed value from the README’s example', async (test) => {
  const {fill, text} = await open(
    await follow('README.md', test, (port) => `--host 127.0.0.1 --port ${port}`),
  );
  await fill('/customer', 'Ada{Tab}1,250.5{Enter}');
  await eventually(() => text('pre'), '{"customer":"Ada","total":"1250.50"}');
});

it('reaches a validated, saved and translated form by the tutorial', async (test) => {
  const origin = await follow('docs/tutorial.md', test);
  const saved = async () => (await fetch(`${origin}/api/order`)).json();
  const errorAt = (pointer) => field(pointer, '[part~=error]');

  const english = await open(origin);
  await english.page.click('button');
  await eventually(() => english.text(errorAt('/customer')), 'This field is required');
  await english.fill('/total', '1250.5{Tab}');
  assert.equal(await english.text(field('/total')), '€1,250.50');
  await english.fill('/customer', 'Nobody{Enter}');
  await eventually(() => english.text(errorAt('/customer')), 'We do not know this customer');
  await english.fill('/customer', 'Ada{Enter}');
  await eventually(() => english.text('output'), 'Saved');
  assert.deepEqual(await saved(), {customer: 'Ada', total: '1250.50', status: 'Open'});

  const german = await open(`${origin}/?lang=de`);
  await eventually(() => german.text(field('/total', 'label')), 'Summe');
  assert.equal(await german.text(field('/total')), '1.250,50\u00a0€');
  await german.fill('/customer', '{Backspace}{Tab}');
  await eventually(() => german.text(errorAt('/customer')), 'Dieses Feld ist erforderlich');
  await german.fill('/customer', 'Ada');
  await german.fill('/total', '99,9{Enter}');
  await eventually(async () => (await saved()).total, '99.90');
});
