import {chromeLauncher} from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import {chromiumOptions} from './chromium.js';
import {createFirefoxPage, firefoxOptions} from './firefox.js';
import {WebKitLauncher} from './webkit.js';

const LAUNCHERS = {
  chromium: async () => chromeLauncher({puppeteer, launchOptions: await chromiumOptions()}),
  firefox: () => chromeLauncher({puppeteer, launchOptions: firefoxOptions(), createPage: createFirefoxPage}),
  webkit: () => new WebKitLauncher(),
};

export function launcherFor(name) {
  if (!Object.hasOwn(LAUNCHERS, name)) {
    throw new Error(`Unknown browser "${name}". Choose one of ${Object.keys(LAUNCHERS).join(', ')}.`);
  }
  return LAUNCHERS[name]();
}
