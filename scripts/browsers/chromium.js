import {writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {findExecutable} from './executable.js';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const ARGUMENTS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--no-pings',
  // Tests talk only to this machine, so no other name resolves.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  '--lang=en-US',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The Chromium inside an npm package, with the libraries and fonts that a bare machine lacks. */
async function shippedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge found. Install one, or set CHROME_PATH to its executable.');
  }
  // The package unpacks its libraries only where this variable says that it runs on a bare server.
  process.env.AWS_EXECUTION_ENV ??= 'nodejs20.x';
  const {default: chromium} = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const fonts = join(tmpdir(), 'fonts');
  const fontConfig = join(fonts, 'editorfor.conf');
  writeFileSync(
    fontConfig,
    `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`,
  );
  return {
    executablePath,
    headless: 'shell',
    env: {...process.env, FONTCONFIG_FILE: fontConfig, LANG: 'en_US.UTF-8'},
  };
}

/** Puppeteer's launch options for `CHROME_PATH`, else an installed browser, else the one that npm ships. */
export async function chromiumOptions() {
  const executablePath = findExecutable('CHROME_PATH', NAMES, PLACES);
  return {args: ARGUMENTS, ...(executablePath ? {executablePath} : await shippedChromium())};
}

export async function launchChromium(options) {
  const {launch} = await import('puppeteer-core');
  return launch({...(await chromiumOptions()), ...options});
}
