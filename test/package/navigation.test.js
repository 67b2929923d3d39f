import assert from 'node:assert/strict';
import {it} from 'node:test';
import {visit} from './site.js';

const schema = JSON.stringify({
  properties: {user: {type: 'string'}, secret: {type: 'string', format: 'password'}},
});

const formWith = (attributes) => `<script type="module" src="dist/cdn/editorfor.js"></script>
<form method="post">
  <input name="own">
  <model-editor ${attributes} schema='${schema}' value='{"user":"start"}'></model-editor>
  <currency-input name="price" currency="USD"></currency-input>
  <bool-toggle name="gift"></bool-toggle>
  <enum-select name="size" schema='{"enum":["S","M"]}'></enum-select>
  <button>Save</button>
</form>`;

/** Submits, goes back to a page that has to be loaded again, and submits once more. */
async function postAgain({page, submit, settled}) {
  await page.evaluate(() => (window.isFirstVisit = true));
  await submit();
  await page.goBack();
  await settled();
  assert.equal(await page.evaluate(() => window.isFirstVisit), undefined);
  return (await submit()).join(' ');
}

const NOT_KEPT = {'cache-control': 'no-store'};

for (const attributes of ['', 'light-dom']) {
  it(`restores every control but a password after Back ${attributes}`, async (test) => {
    const site = await visit(test, formWith(attributes), NOT_KEPT);
    await site.type('{Tab}mine{Tab}admin{Tab}admin{Tab}9.5{Tab}{Space}{Tab}{ArrowDown}');
    assert.equal(await postAgain(site), 'own,mine user,admin price,9.50 gift,true size,S');
  });

  it(`posts an editor that was never touched after Back ${attributes}`, async (test) => {
    assert.equal(
      await postAgain(await visit(test, formWith(attributes), NOT_KEPT)),
      'own, user,start price, size,',
    );
  });
}
