import assert from 'node:assert/strict';
import {join} from 'node:path';
import {describe, it} from 'node:test';
import {filesUnder} from '../../scripts/files.js';
import {buildApp} from './app.js';
import {bindsValues, CUSTOMER, EMPTY, PRICE, reachesElements} from './binding-contract.js';
import {eventually, visit} from './visit.js';

const app = buildApp('angular', ['Angular']);
const FRESH = {status: 'VALID', touched: false, price: null, order: null};

describe('Angular, ahead of time', () => {
  it('links the directive, and ships no compiler', () => {
    const scripts = filesUnder('.', join(app.folder, 'dist')).filter((file) => file.endsWith('.js'));
    const code = scripts.map((file) => app.builtFile(file)).join('\n');
    assert.match(
      code,
      /selectors:\[\["bool-toggle"\],\["currency-input"\],\["enum-select"\],\["model-editor"\]\]/,
    );
    assert.doesNotMatch(code, /Unexpected closing tag|ngImport/);
  });

  it('has glue that type-checks', () => assert.equal(app.glueErrors('angular-node.ts'), ''));

  it('imports editorfor/angular in Node', () =>
    assert.equal(app.exportsInNode('editorfor/angular'), 'EditorforControl'));

  reachesElements((test) => visit(test, app.builtFile));
});

for (const [style, path] of [
  ['reactive forms', '/'],
  ['ngModel', '/?ng-model'],
]) {
  describe(`Angular, with ${style}`, () => {
    bindsValues((test) => visit(test, app.builtFile, path));

    // With the clock stopped, the page is checked only when the directive asks for it.
    async function open(test) {
      const page = await visit(test, app.builtFile, `${path}#still`);
      const statusIs = (changes) => eventually(() => page.json('#status'), {...FRESH, ...changes});
      await statusIs({});
      return {...page, statusIs};
    }

    it('is touched when a control is left, and not while focus moves within it', async (test) => {
      const {page, type, json, statusIs} = await open(test);
      await type(CUSTOMER, 'Ada{Tab}5');
      await eventually(async () => (await json('#state')).order, {customer: 'Ada', total: '5.00'});
      await statusIs({});
      await page.focus('#load');
      await statusIs({touched: true});
    });

    it("has the element's errors, until they are put right", async (test) => {
      const {type, statusIs} = await open(test);
      await type(PRICE, '0');
      await statusIs({status: 'INVALID', price: {rangeUnderflow: 'Enter $1.00 or more'}});
      await type(PRICE, '2');
      await statusIs({});
      await type(CUSTOMER, 'A');
      await statusIs({status: 'INVALID', touched: true, order: {tooShort: 'Enter at least 2 characters'}});
    });

    it('follows validity that changes with no edit', async (test) => {
      const {page, click, statusIs} = await open(test);
      await click('#load');
      await click('#raise');
      const price = {rangeUnderflow: 'Enter $5,000.00 or more'};
      await statusIs({status: 'INVALID', price});
      await page.$eval('#order', (editor) => editor.setCustomValidity('Out of stock'));
      await statusIs({status: 'INVALID', price, order: {customError: 'Out of stock'}});
    });

    it('is pending until a validator has its result', async (test) => {
      const {page, type, statusIs} = await open(test);
      await page.$eval('#quote', (form) => {
        globalThis.wasPending = false;
        new MutationObserver(() => (globalThis.wasPending ||= form.matches('.ng-pending'))).observe(form, {
          attributes: true,
        });
      });
      await type(CUSTOMER, 'Overdue Ltd');
      await statusIs({status: 'INVALID', order: {customError: 'This account is closed'}});
      assert.equal(await page.evaluate('wasPending'), true);
      await type(CUSTOMER, '.');
      await statusIs({});
    });

    it('disables every control, and has their errors again when they are enabled', async (test) => {
      const {page, click, property, statusIs} = await open(test);
      const disabled = () => page.$$eval('#quote > :disabled', (controls) => controls.map(({id}) => id));
      await click('#load');
      await click('#raise');
      await click('#lock');
      await eventually(disabled, ['price', 'priority', 'channels', 'gift', 'order']);
      await eventually(() => property(CUSTOMER, 'disabled'), true);
      await statusIs({status: 'DISABLED'});
      await click('#lock');
      await eventually(disabled, []);
      await statusIs({status: 'INVALID', price: {rangeUnderflow: 'Enter $5,000.00 or more'}});
    });

    it('shows errors on submit, and hides them on reset', async (test) => {
      const {page, click} = await open(test);
      const isShown = () => page.$eval('#price', (price) => price.matches(':state(user-invalid)'));
      await page.$eval('#price', (price) => {
        price.required = true;
        price.form.requestSubmit();
      });
      await eventually(isShown, true);
      await click('#clear');
      await eventually(isShown, false);
    });

    it('is invalid for unreadable text, which a reset clears', async (test) => {
      const {page, type, click, json, property, statusIs} = await open(test);
      await type(PRICE, 'abc{Tab}');
      await page.waitForSelector('#price:state(user-invalid)');
      assert.deepEqual(Object.keys((await json('#status')).price), ['badInput']);
      await click('#clear');
      await statusIs({});
      await eventually(() => property(PRICE, 'value'), '');
      assert.deepEqual(await json('#state'), EMPTY);
    });
  });
}
