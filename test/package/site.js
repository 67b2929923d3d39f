import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {text} from 'node:stream/consumers';
import {after} from 'node:test';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {serve} from '../../scripts/testing/serve.js';
import {PACKAGE} from './installed.js';

const browser = await launchChromium();
after(() => browser.close());

function fileAt(path) {
  const bundleFile = /\/dist\/cdn\/([\w.-]+)$/.exec(path)?.[1];
  const file = bundleFile
    ? join(PACKAGE, 'dist/cdn', bundleFile)
    : join(import.meta.dirname, 'fixtures', path);
  return existsSync(file) ? readFileSync(file) : undefined;
}

/** Opens a page from a real server that also has the fixtures and, under any `dist/cdn/`, the installed bundle. */
export async function visit(test, body, headers) {
  const [posts, requests, problems] = [[], [], []];
  const server = await serve(async (path, request) => {
    if (request.method === 'POST') posts.push([...new URLSearchParams(await text(request))]);
    if (request.method === 'POST' || path === '/favicon.ico') return '';
    requests.push(path);
    return path === '/' ? `<!doctype html><html lang="en"><title>Test</title>${body}` : fileAt(path);
  }, headers);
  const page = await browser.newPage();
  test.after(() => Promise.all([page.close(), server.close()]));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'console',
    (message) => ['error', 'warn'].includes(message.type()) && problems.push(message.text()),
  );
  await page.goto(server.origin);

  const settled = () =>
    page.$$eval('*', (elements) => Promise.all(elements.map((element) => element.updateComplete)));
  await settled();
  return {
    page,
    requests,
    problems,
    settled,
    /** Presses each key that is given by name, as `{Tab}`, and types the rest. */
    async type(keys) {
      for (const [part, name] of keys.matchAll(/\{(\w+)\}|[^{]+/g)) {
        await (name ? page.keyboard.press(name) : page.keyboard.type(part));
        await settled();
      }
    },
    /** Clicks the form's button, and gives the entries that the server received. */
    async submit() {
      await Promise.all([page.waitForNavigation({timeout: 10_000}), page.click('form > button')]);
      return posts.at(-1);
    },
  };
}
