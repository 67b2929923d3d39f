import assert from 'node:assert/strict';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, it} from 'node:test';
import {codeBlocks} from '../package/manual.js';
import {editsOrders} from '../support/order-editor-contract.js';
import {buildApp} from './app.js';
import {bindsValues, CUSTOMER, EMPTY, PRICE, reachesElements, SAVED} from './binding-contract.js';
import {hasReactHooks} from './react-hooks.js';
import {hasReactTypings} from './react-typings.js';
import {eventually, visit} from './visit.js';

const app = buildApp('react', ['React 19', 'React wrappers', 'React hooks', 'react-hook-form']);

describe('React 19, with the tags', () => {
  const open = (test) => visit(test, app.builtFile);
  bindsValues(open);
  reachesElements(open);
  hasReactTypings(app);

  it('joins a form from outside it', async (test) => {
    const {page} = await open(test);
    assert.equal(await page.$eval('#copy', ({form}) => form.id), 'quote');
  });
});

describe('react-hook-form', () => {
  const open = (test) => visit(test, app.builtFile, '/?hook-form');
  bindsValues(open);

  it('focuses the control that breaks a rule, and then submits typed values on Enter', async (test) => {
    const {page, click, text} = await open(test);
    await click('#send');
    await eventually(() => text('#notice'), 'A quote needs a price');
    await eventually(() => page.evaluate(() => document.activeElement.id), 'price');
    await page.keyboard.type('8.5\n');
    await eventually(() => text('#notice'), JSON.stringify({...EMPTY, price: '8.50'}));
  });

  it('submits nothing while an element is invalid', async (test) => {
    const {type, click, text} = await open(test);
    await type(PRICE, '5');
    await type(CUSTOMER, 'A');
    await click('#send');
    await eventually(
      () => text('#order >>> [data-path="/customer"] [part~=error]'),
      'Enter at least 2 characters',
    );
    assert.equal(await text('#notice'), '');
  });

  it('marks a control touched when it is left', async (test) => {
    const {type, text} = await open(test);
    await type(PRICE, '{Tab}');
    await eventually(() => text('#touched'), 'Touched: price');
  });
});

describe('React 19, with hooks', () => {
  hasReactHooks(app);
  editsOrders(async (test) => (await visit(test, app.builtFile, '/?orders')).page);
});

describe("React 19, with the manual's example of useForm", () => {
  const {code} = codeBlocks('docs/frameworks.md').find(({code}) => code.includes('function OrderForm'));
  const files = {
    'src/order-form.tsx': code,
    'src/order-page.tsx': `import {StrictMode} from 'react';
      import {createRoot} from 'react-dom/client';
      import {OrderForm} from './order-form';
      const onSave = (order: unknown) => void (document.querySelector('output')!.value = JSON.stringify(order));
      createRoot(document.querySelector('#order')!).render(<StrictMode><OrderForm onSave={onSave} /></StrictMode>);`,
    'order.html': `<!doctype html><link rel="icon" href="data:,"><main id="order"></main><output></output>
      <script type="module" src="/src/order-page.tsx"></script>`,
  };
  for (const [path, text] of Object.entries(files)) writeFileSync(join(app.folder, path), text);
  app.run('npm exec --no -- tsc');
  // Only React's development build reports a snapshot that is not cached.
  app.run(
    `node --input-type=module -e "process.env.NODE_ENV = 'development'; await (await import('vite')).build({build: {outDir: 'dist/order', rollupOptions: {input: 'order.html'}}, configFile: false})"`,
  );

  it('shows errors, reads an amount and saves typed values', async (test) => {
    const fileAt = (path) => app.builtFile(path, 'dist/order');
    const {type, text, property} = await visit(test, fileAt, '/order.html');
    await type('div:nth-child(1) > input', 'A{Tab}');
    await eventually(() => text('div:nth-child(1) > p'), 'Enter at least 2 characters');
    await type('div:nth-child(2) > input', '1234.5{Tab}');
    await eventually(() => property('div:nth-child(2) > input', 'value'), '$1,234.50');
    await type('div:nth-child(1) > input', '{End}da{Enter}');
    await eventually(() => text('output'), '{"customer":"Ada","price":1234.5}');
  });
});

describe('React 19, rendered on a server', () => {
  const html = app.builtFile('/server.html').toString();
  const rendered = /<main id="app">[^]*<\/main>/.exec(html)[0];

  it('sends the tags, with no object written as text', () => {
    assert.match(rendered, /<bool-toggle [^>]*label="Gift"/);
    assert.match(rendered, /<model-editor /);
    assert.doesNotMatch(rendered, /\[object /);
  });

  // Only React's development build reports attributes that differ from the server's.
  app.run(
    `node --input-type=module -e "process.env.NODE_ENV = 'development'; await (await import('vite')).build({build: {outDir: 'dist/development'}})"`,
  );
  function inDevelopment(path) {
    const file = app.builtFile(path, 'dist/development');
    return path === '/server.html' ? file.toString().replace('<main id="app"></main>', () => rendered) : file;
  }

  for (const [build, fileAt] of [
    ['production', app.builtFile],
    ['development', inDevelopment],
  ]) {
    it(`hydrates with no error, and takes edits, in a ${build} build`, async (test) => {
      const {type, json, text, property} = await visit(test, fileAt, '/server.html');
      assert.equal(await property(PRICE, 'value'), '$1,234.50');
      await type(CUSTOMER, '{End} L');
      await type('#gift >>> input', '{Space}{Space}');
      await eventually(() => json('#state'), {
        ...SAVED,
        gift: false,
        order: {...SAVED.order, customer: 'Ada L'},
      });
      assert.match(await text('model-display'), /Ada L/);
    });
  }
});
