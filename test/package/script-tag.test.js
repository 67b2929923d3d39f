import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {visit} from './site.js';

const script = (folder = '') => `<script type="module" src="${folder}/dist/cdn/editorfor.js"></script>`;
const STRICT = {'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'"};
const PRICE = '<currency-input name="price" label="Price" currency="USD"></currency-input>';

describe('the script-tag bundle', () => {
  it('loads one file for an English form', async (test) => {
    const {requests} = await visit(
      test,
      `${script()}<model-editor schema='{"properties":{"name":{"type":"string"},"paid":{"type":"boolean"}}}'></model-editor>`,
    );
    assert.deepEqual(requests, ['/', '/dist/cdn/editorfor.js']);
  });

  it('fetches its own German messages from beside itself', async (test) => {
    const {page} = await visit(
      test,
      `${script('/vendor')}<bool-toggle lang="de" label="Geschenk" appearance="radio"></bool-toggle>`,
    );
    assert.match(await page.$eval('bool-toggle', ({shadowRoot}) => shadowRoot.textContent), /Ja\s*Nein/);
  });

  it('works with a second copy on the page', async (test) => {
    const {type, submit, problems, requests} = await visit(
      test,
      `${script('/one')}${script('/two')}<form method="post">${PRICE}<button>Save</button></form>`,
    );
    await type('{Tab}1,234.5');
    assert.deepEqual(await submit(), [['price', '1234.50']]);
    assert.deepEqual(requests.toSorted(), ['/', '/one/dist/cdn/editorfor.js', '/two/dist/cdn/editorfor.js']);
    assert.deepEqual(problems, []);
  });
});

describe("under default-src 'self' with Trusted Types required", () => {
  it('the policy is in force, and a breach of it is noticed', async (test) => {
    const {problems} = await visit(test, '<p style="color: red"></p>', STRICT);
    assert.match(problems.join(), /Content Security Policy/);
  });

  for (const mode of ['', 'light-dom']) {
    it(`every element renders, validates and posts ${mode && 'with light-dom'}`, async (test) => {
      const {page, type, submit, problems} = await visit(
        test,
        `${script()}<form method="post" lang="de">
          <enum-select name="size" label="Size" appearance="combobox" schema='{"enum":["Small","Large"]}'></enum-select>
          <bool-toggle name="gift" label="Gift"></bool-toggle>
          ${PRICE}
          <model-editor src="everything.json" ${mode}></model-editor>
          <button>Save</button>
        </form>
        <model-display src="everything.json" value='{"page":"<b>bold</b>","tint":"#ff0000","level":2,"weight":2}' ${mode}></model-display>`,
        STRICT,
      );
      await type('{Tab}lar{ArrowDown}{Enter}{Tab}{Space}{Tab}5{Tab}Ad{Enter}');
      assert.equal(await page.$eval('model-editor', ({validity}) => validity.valid), false);
      await page.focus(`model-editor ${mode ? '' : '>>>'} [data-path="/name"] input`);
      await type('{End}a');
      assert.equal(
        await page.$eval('currency-input', (element) => getComputedStyle(element).display),
        'block',
      );
      assert.deepEqual(Object.fromEntries(await submit()), {
        size: 'Large',
        gift: 'true',
        price: '5.00',
        name: 'Ada',
        page: '<img src=x onerror=alert(1)>',
        tint: '#ff0000',
        born: '2024-02-29',
        weight: '1234.5',
        cost: '42.13',
        active: 'true',
        level: '1',
        'lines[0].count': '1',
        'labels[a]': 'b',
      });
      assert.deepEqual(problems, []);
    });
  }
});
