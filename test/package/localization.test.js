import assert from 'node:assert/strict';
import {describe, it} from 'node:test';
import {visit} from './site.js';

const PAGE = `<script type="module" src="/dist/cdn/editorfor.js"></script>
  <bool-toggle appearance="radio" schema='{"type":"boolean","title":"Gift","x-i18n":"gift"}'></bool-toggle>`;

describe('a plain page with the script-tag bundle', () => {
  it("switches labels and built-in messages with the bundle's configureLocalization", async (test) => {
    const {page, settled, problems} = await visit(test, PAGE);
    await page.evaluate(`import('/dist/cdn/editorfor.js').then(({configureLocalization}) =>
      configureLocalization({
        sourceLocale: 'en',
        targetLocales: ['fr'],
        loadLocale: async () => ({templates: {gift: 'Cadeau'}}),
      }).setLocale('fr'))`);
    await settled();
    assert.match(
      await page.$eval('bool-toggle', ({shadowRoot}) => shadowRoot.textContent),
      /Cadeau.*Oui\s*Non/s,
    );
    assert.deepEqual(problems, []);
  });
});
