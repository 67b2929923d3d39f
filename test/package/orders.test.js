import assert from 'node:assert/strict';
import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {after, describe} from 'node:test';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {ROOT} from '../../scripts/files.js';
import {serve} from '../../scripts/testing/serve.js';
import {editsOrders} from '../support/order-editor-contract.js';
import {problemsOf} from '../support/page.js';
import {PACKAGE} from './installed.js';

const browser = await launchChromium();
const server = await serve((path) => {
  const file = join(path.startsWith('/dist/') ? PACKAGE : ROOT, path);
  return existsSync(file) ? readFileSync(file) : undefined;
});
after(() => Promise.all([browser.close(), server.close()]));

describe('the demo’s orders, with <model-editor>', () => {
  editsOrders(async (test) => {
    const page = await browser.newPage();
    const problems = problemsOf(page);
    test.after(async () => {
      await page.close();
      assert.deepEqual(problems, []);
    });
    await page.setViewport({width: 1400, height: 1400});
    await page.goto(`${server.origin}/demo/orders.html`, {waitUntil: 'networkidle0'});
    return page;
  });
});
