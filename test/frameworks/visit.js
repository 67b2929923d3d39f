import assert from 'node:assert/strict';
import {after} from 'node:test';
import {setTimeout as sleep} from 'node:timers/promises';
import {isDeepStrictEqual} from 'node:util';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {serve} from '../../scripts/testing/serve.js';

let launched;
after(async () => (await launched)?.close());

/** Frameworks render in their own time, so a reading gets some seconds to become what is expected. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 10_000;
  while (Date.now() < deadline) {
    if (isDeepStrictEqual(await read().catch(String), expected)) return;
    await sleep(25);
  }
  assert.deepEqual(await read(), expected);
}

/** Opens a page of a built app. The test fails on any error or warning in the console. */
export async function visit(test, fileAt, path = '/') {
  const server = await serve((requested) => fileAt(requested));
  const page = await (await (launched ??= launchChromium())).newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isProblem =
      ['error', 'warn'].includes(message.type()) && !message.text().startsWith('Lit is in dev mode');
    if (isProblem) problems.push(message.text());
  });
  test.after(async () => {
    await Promise.all([page.close(), server.close()]);
    assert.deepEqual(problems, []);
  });
  await page.goto(server.origin + path);
  await page.waitForSelector('#order >>> input');
  await page.$$eval('*', (elements) => Promise.all(elements.map((element) => element.updateComplete)));

  const text = (selector) => page.$eval(selector, ({textContent}) => textContent.trim());
  return {
    page,
    text,
    json: async (selector) => JSON.parse(await text(selector)),
    click: (selector) => page.click(selector),
    property: (selector, name) => page.$eval(selector, (element, key) => element[key], name),
    /** Focuses a control, presses each key that is given by name, as `{Tab}`, and types the rest. */
    async type(selector, keys) {
      await page.focus(selector);
      for (const [part, name] of keys.matchAll(/\{(\w+)\}|[^{]+/g))
        await (name ? page.keyboard.press(name) : page.keyboard.type(part));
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
