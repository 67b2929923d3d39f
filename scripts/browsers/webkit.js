import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {setTimeout as sleep} from 'node:timers/promises';
import {freePort} from '../testing/free-port.js';
import {findExecutable} from './executable.js';
import {webDriverPage} from './webdriver-page.js';

const INSTALL = 'On Debian or Ubuntu, run `apt-get install webkit2gtk-driver xvfb`.';

function required(variable, name) {
  const path = findExecutable(variable, [name]);
  if (!path) throw new Error(`${name} is not on PATH. ${INSTALL}`);
  return path;
}

/** A test runner launcher for WebKitGTK, on a display of its own so that nothing takes its focus. */
export class WebKitLauncher {
  name = 'WebKit';
  // The stock key, mouse and viewport commands drive any launcher of this type through `getPage`.
  type = 'puppeteer';
  #processes = [];
  #address;
  #activeSession;
  #page = webDriverPage((...request) => this.#send(...request));

  async #send(method, path, body) {
    const response = await fetch(this.#address + path, {method, body: body && JSON.stringify(body)});
    const {value} = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  #spawn(command, parameters, options) {
    const child = spawn(command, parameters, options);
    this.#processes.push(child);
    process.once('exit', () => child.kill());
    return child;
  }

  async #start() {
    const driver = required('WEBKIT_DRIVER_PATH', 'WebKitWebDriver');
    const screen = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'];
    const xvfb = this.#spawn(required('XVFB_PATH', 'Xvfb'), screen, {stdio: ['ignore', 'pipe', 'ignore']});
    const [display] = await once(xvfb.stdout, 'data', {signal: AbortSignal.timeout(30_000)});
    const port = await freePort();
    const env = {
      ...process.env,
      DISPLAY: `:${String(display).trim()}`,
      XDG_CONFIG_HOME: import.meta.dirname,
      GDK_BACKEND: 'x11',
      LANG: 'en_US.UTF-8',
      // There is no GPU, and painting through a software one is many times slower.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    };
    this.#spawn(driver, [`--port=${port}`], {stdio: 'ignore', env});
    this.#address = `http://127.0.0.1:${port}`;
    for (let attempt = 0; !(await this.#send('GET', '/status').catch(() => false)); attempt++) {
      if (attempt === 300) throw new Error('WebKitWebDriver did not start within 30 seconds.');
      await sleep(100);
    }
    const {sessionId} = await this.#send('POST', '/session', {capabilities: {}});
    this.#address += `/session/${sessionId}`;
  }

  async startSession(sessionId, url) {
    this.#activeSession = sessionId;
    if (!this.#address) await this.#start();
    await this.#page.setViewport({width: 800, height: 600});
    await this.#send('POST', '/url', {url});
  }

  async stopSession() {
    await this.#page.mouse.reset();
    await this.#send('POST', '/url', {url: 'about:blank'});
    this.#activeSession = undefined;
    return {};
  }

  async stop() {
    try {
      if (this.#address) await this.#send('DELETE', '');
    } finally {
      for (const child of this.#processes) child.kill();
    }
  }

  startDebugSession() {
    return Promise.reject(new Error('WebKit runs without a visible window. Debug in Chromium or Firefox.'));
  }

  isActive(sessionId) {
    return this.#activeSession === sessionId;
  }

  getBrowserUrl() {
    return this.#send('GET', '/url');
  }

  getPage() {
    return this.#page;
  }
}
