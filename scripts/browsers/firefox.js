import {findExecutable} from './executable.js';

const PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

export function firefoxOptions() {
  const executablePath = findExecutable('FIREFOX_PATH', ['firefox-esr', 'firefox'], PLACES);
  if (!executablePath)
    throw new Error('No Firefox found. Install it, or set FIREFOX_PATH to its executable.');
  return {
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: {
      // Tests talk only to this machine, so no other name resolves.
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.trr.mode': 5,
      'intl.accept_languages': 'en-US',
      // Tab reaches every control, whatever the system's setting.
      'accessibility.tabfocus': 7,
    },
  };
}

/** A page that takes the key name `Space`, which Firefox's protocol knows only by its character. */
export async function createFirefoxPage({context}) {
  const page = await context.newPage();
  for (const action of ['press', 'down', 'up']) {
    const send = page.keyboard[action].bind(page.keyboard);
    page.keyboard[action] = (key) => send(key === 'Space' ? ' ' : key);
  }
  return page;
}
