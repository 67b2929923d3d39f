import assert from 'node:assert/strict';
import {after} from 'node:test';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {serve} from '../../scripts/testing/serve.js';
import {eventually} from '../support/eventually.js';
import {problemsOf, settle, typeKeys} from '../support/page.js';

let launched;
after(async () => (await launched)?.close());

export {eventually};

/** Opens a page of a built app. The test fails on any error or warning in the console. */
export async function visit(test, fileAt, path = '/') {
  const server = await serve((requested) => fileAt(requested));
  const page = await (await (launched ??= launchChromium())).newPage();
  const problems = problemsOf(page, (text) => text.startsWith('Lit is in dev mode'));
  test.after(async () => {
    await Promise.all([page.close(), server.close()]);
    assert.deepEqual(problems, []);
  });
  await page.goto(server.origin + path);
  await page.waitForSelector('#order >>> input');
  await settle(page);

  const text = (selector) => page.$eval(selector, ({textContent}) => textContent.trim());
  return {
    page,
    text,
    json: async (selector) => JSON.parse(await text(selector)),
    click: (selector) => page.click(selector),
    property: (selector, name) => page.$eval(selector, (element, key) => element[key], name),
    async type(selector, keys) {
      await page.focus(selector);
      await typeKeys(page, keys);
    },
    /** The text in the box that has focus, with `|` at the caret. */
    typedText: () =>
      page.evaluate(() => {
        const {value, selectionStart} = document.activeElement.shadowRoot.activeElement;
        return `${value.slice(0, selectionStart)}|${value.slice(selectionStart)}`;
      }),
    /** Waits until the app's clock has rendered the form's parent a few more times. */
    async rendersAgain() {
      const ticks = await page.$eval('#state', ({dataset}) => Number(dataset.ticks));
      await page.waitForFunction(
        (goal) => document.querySelector('#state').dataset.ticks >= goal,
        {},
        ticks + 3,
      );
    },
  };
}
