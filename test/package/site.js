import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {text} from 'node:stream/consumers';
import {after} from 'node:test';
import {launchChromium} from '../../scripts/browsers/chromium.js';
import {serve} from '../../scripts/testing/serve.js';
import {problemsOf, settle, typeKeys} from '../support/page.js';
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
  const [posts, requests] = [[], []];
  const server = await serve(async (path, request) => {
    if (request.method === 'POST') posts.push([...new URLSearchParams(await text(request))]);
    if (request.method === 'POST' || path === '/favicon.ico') return '';
    requests.push(path);
    return path === '/' ? `<!doctype html><html lang="en"><title>Test</title>${body}` : fileAt(path);
  }, headers);
  const page = await browser.newPage();
  test.after(() => Promise.all([page.close(), server.close()]));
  const problems = problemsOf(page);
  await page.goto(server.origin);

  const settled = () => settle(page);
  await settled();
  return {
    page,
    requests,
    problems,
    settled,
    type: (keys) => typeKeys(page, keys, settled),
    /** Clicks the form's button, and gives the entries that the server received. */
    async submit() {
      await Promise.all([page.waitForNavigation({timeout: 10_000}), page.click('form > button')]);
      return posts.at(-1);
    },
  };
}
