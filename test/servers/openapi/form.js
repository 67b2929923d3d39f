import assert from 'node:assert/strict';
import {join} from 'node:path';
import {problemsOf, settle, typeKeys} from '../../support/page.js';

const at = (path) => `[data-path="${path}"]`;

/**
 * Opens an editor on a live OpenAPI document, with the object that the API serves at `url`. The test fails on any
 * error or warning in the console. With `SCREENSHOTS` set to a folder, the form is saved there as it ends.
 */
export async function openForm(test, browser, origin, {src, ref, url, overlay}) {
  const page = await browser.newPage();
  const problems = problemsOf(page);
  test.after(async () => {
    const name = `${ref}-${src}-${test.name}`.replace(/\W+/g, '-');
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: join(process.env.SCREENSHOTS, `${name}-${new URL(origin).port}.png`),
        fullPage: true,
      });
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.emulateTimezone('UTC');
  await page.goto(origin);
  await page.evaluate(
    async (src, ref, url, overlay) => {
      const editor = document.createElement('model-editor');
      editor.setAttribute('src', src);
      editor.setAttribute('schema-ref', ref);
      Object.assign(editor, {overlay, value: await (await fetch(url)).json()});
      document.forms[0].append(editor);
    },
    src,
    ref,
    url,
    overlay,
  );
  // Puppeteer's own wait for a selector misses what is added to a shadow root.
  const find = (selector) =>
    page
      .waitForFunction(
        (selector) => document.querySelector('model-editor').shadowRoot?.querySelector(selector),
        {polling: 20, timeout: 10_000},
        selector,
      )
      .catch(() => assert.fail(`The form has no ${selector}`));
  await find('[part~=field]');
  await settle(page);

  const press = async (selector, keys) => {
    await (await find(selector)).focus();
    await typeKeys(page, keys, () => settle(page));
  };
  const value = () => page.$eval('model-editor', (editor) => editor.value);
  return {
    value,
    /** Presses keys in a field's first control. */
    press: (path, keys) => press(`${at(path)} :is(input, select, textarea)`, keys),
    /** Types over the text of a field. */
    async replace(path, text) {
      await (await find(`${at(path)} :is(input, textarea)`)).focus();
      await page.keyboard.press('a', {commands: ['SelectAll']});
      await typeKeys(page, `{Backspace}${text}{Tab}`, () => settle(page));
    },
    /** Switches the checkbox at a position among a field's choices. */
    toggle: (path, index) => press(`${at(path)} [part~=choice]:nth-of-type(${index + 1}) input`, '{Space}'),
    add: (path) => press(`${at(path)} [part~=add]`, '{Enter}'),
    /** The kind of each field's control, by the field's path. */
    controls: () =>
      page.$$eval('model-editor >>> [part~=field][data-path]', (fields) =>
        Object.fromEntries(
          fields.map((field) => {
            const control = field.querySelector('input, select, textarea');
            const kind =
              'numeric' in control.dataset
                ? 'number'
                : (control.role ?? (control.inputMode === 'email' ? 'email' : control.type));
            return [field.dataset.path, kind === 'select-one' ? 'select' : kind];
          }),
        ),
      ),
    issues: () =>
      page.$eval('model-editor', ({issues}) =>
        issues.map(({path, message}) => `/${path.join('/')}: ${message}`),
      ),
    /** Posts the value as JSON, and gives each member of the object that the server made of it. */
    async send() {
      const body = JSON.stringify(await value());
      const response = await fetch(origin + url, {
        method: 'POST',
        headers: {'content-type': 'application/json'},
        body,
      });
      const text = await response.text();
      assert.equal(response.status, 200, `${body}\n${text}`);
      return JSON.parse(text);
    },
  };
}
