import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {after, describe, it} from 'node:test';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {ROOT} from '../../scripts/files.js';
import {shell} from '../../scripts/testing/install.js';
import {eventually} from '../support/eventually.js';
import {problemsOf, typeKeys} from '../support/page.js';
import {codeBlocks, PAGES} from './manual.js';

shell('npm run site', ROOT);
const server = spawn(process.execPath, ['scripts/start.js', '--port', '0'], {cwd: ROOT});
const manual = /http:\S+\/manual\//
  .exec(await once(server.stdout, 'data'))[0]
  .replace('localhost', '127.0.0.1');
const browser = await launchChromium();
after(() => (server.kill(), browser.close()));

async function open(test, path) {
  const page = await browser.newPage();
  const problems = problemsOf(page);
  test.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.goto(manual + path, {waitUntil: 'networkidle0'});
  return page;
}

describe('the manual as a site', () => {
  it('posts what is typed into the front page’s example', async (test) => {
    const page = await open(test, '');
    const [example] = page.mainFrame().childFrames();
    await example.click('model-editor >>> input');
    await typeKeys(page, 'Ada{Tab}1,250.5{Enter}');
    await eventually(
      () => example.$eval('pre', ({textContent}) => textContent),
      'customer=Ada\ntotal=1250.50',
    );
  });

  it('finds a page by a word in it', async (test) => {
    const page = await open(test, '');
    await page.click('#local-search button');
    await (await page.waitForSelector('#localsearch-input')).type('debounce');
    await page.waitForSelector('.results a[href*="model-editor"]');
  });

  for (const source of PAGES.filter((path) => path.startsWith('docs/'))) {
    const count = codeBlocks(source).filter(({isLive}) => isLive).length;
    if (!count) continue;
    it(`runs each live example of ${source}`, async (test) => {
      const page = await open(test, source.replace(/^docs\/(.*)md$/, '$1html'));
      const examples = page.mainFrame().childFrames();
      assert.equal(examples.length, count);
      for (const example of examples) {
        assert.ok(await example.$('pierce/[part]'));
        // That page shows what an error looks like.
        assert.equal(
          !!(await example.$('pierce/[part~=schema-error]')),
          source === 'docs/troubleshooting.md',
        );
      }
    });
  }
});
