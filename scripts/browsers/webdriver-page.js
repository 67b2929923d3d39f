import {setTimeout as sleep} from 'node:timers/promises';

/** WebDriver's code points for the keys that Puppeteer calls by name. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
};
const BUTTONS = {left: 0, middle: 1, right: 2};

function keyValue(name) {
  const functionKey = /^F(\d\d?)$/.exec(name);
  if (functionKey) return String.fromCharCode(0xe030 + Number(functionKey[1]));
  const value =
    KEYS[name] ?? KEYS[name.replace(/(Left|Right)$/, '')] ?? name.replace(/^(Key|Digit)/, '').toLowerCase();
  if ([...name].length === 1) return KEYS[name] ?? name;
  if (value.length !== 1) throw new Error(`WebDriver has no key named ${name}.`);
  return value;
}

const keyDown = (name) => ({type: 'keyDown', value: keyValue(name)});
const keyUp = (name) => ({type: 'keyUp', value: keyValue(name)});
const pointerMove = (x, y) => ({type: 'pointerMove', x, y, duration: 0});
const pointerButton = (type, {button = 'left'} = {}) => ({type, button: BUTTONS[button]});

/** The part of Puppeteer's `Page` that the test runner's commands use, over a WebDriver session. */
export function webDriverPage(send) {
  const keys = (...actions) => send('POST', '/actions', {actions: [{type: 'key', id: 'keyboard', actions}]});
  const pointer = (...actions) =>
    send('POST', '/actions', {actions: [{type: 'pointer', id: 'mouse', actions}]});
  const evaluate = (script) => send('POST', '/execute/sync', {script, args: []});
  const unsupported = (what) => () => Promise.reject(new Error(`Only Chromium offers ${what}.`));
  return {
    keyboard: {
      down: (name) => keys(keyDown(name)),
      up: (name) => keys(keyUp(name)),
      press: (name) => keys(keyDown(name), keyUp(name)),
      type: (text) => keys(...[...text].flatMap((character) => [keyDown(character), keyUp(character)])),
    },
    mouse: {
      move: (x, y) => pointer(pointerMove(x, y)),
      down: (options) => pointer(pointerButton('pointerDown', options)),
      up: (options) => pointer(pointerButton('pointerUp', options)),
      click: (x, y, options) =>
        pointer(
          pointerMove(x, y),
          ...Array.from({length: options?.count ?? 1}, () => [
            pointerButton('pointerDown', options),
            pointerButton('pointerUp', options),
          ]).flat(),
        ),
      reset: () => send('DELETE', '/actions'),
    },
    async setViewport({width, height}) {
      const [frameWidth, frameHeight] = await evaluate(
        'return [outerWidth - innerWidth, outerHeight - innerHeight]',
      );
      await send('POST', '/window/rect', {width: width + frameWidth, height: height + frameHeight});
      // The page learns of its new size a moment after the window does.
      for (let attempt = 0; (await evaluate('return innerWidth')) !== width; attempt++) {
        if (attempt === 100) throw new Error(`The window cannot be made ${width} px wide.`);
        await sleep(50);
      }
    },
    emulateMediaFeatures: unsupported('media emulation'),
    accessibility: {snapshot: unsupported('accessibility snapshots')},
  };
}
