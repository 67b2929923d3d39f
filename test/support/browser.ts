import {aTimeout, chai, fixture} from '@open-wc/testing';
import {executeServerCommand, sendKeys, sendMouse} from '@web/test-runner-commands';

// The runner hangs on reporting a failure that holds DOM nodes, so those are reported by their message alone.
const {assert} = chai.Assertion.prototype;
chai.Assertion.prototype.assert = function (...given) {
  try {
    assert.apply(this, given);
  } catch (error) {
    throw [error.actual, error.expected].flat().some((item) => item instanceof Node)
      ? new Error(error.message)
      : error;
  }
};

/** Every match under `root`, through shadow roots, in document order. */
export function deepAll(root, selector) {
  const found = [];
  const visit = (scope) => {
    if (scope.shadowRoot) visit(scope.shadowRoot);
    for (const child of scope.children) {
      if (child.matches(selector)) found.push(child);
      visit(child);
    }
  };
  visit(root);
  return found;
}

export const deep = (root, selector) => deepAll(root, selector)[0] ?? null;

export const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim() ?? null;

/** The first input, select or textarea in an element or a field's wrapper. */
export const controlIn = (root) => deep(root, 'input,select,textarea');

export const shownText = (root) => controlIn(root).value;

/** The first error on show, or null. */
export const shownError = (root) => textOf(deep(root, '[part~=error]'));

export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Waits for timers that are due and for every element on the page to finish updating. */
export async function settle() {
  await aTimeout(0);
  await Promise.all(deepAll(document.body, '*').map((element) => element.updateComplete));
}

export async function press(...keys) {
  for (const key of keys) {
    const [last, ...modifiers] = key.split(/\+(?=.)/).reverse();
    for (const down of modifiers) await sendKeys({down});
    await sendKeys({press: last});
    for (const up of modifiers) await sendKeys({up});
  }
  await settle();
}

/** Types at the caret. */
export async function type(text) {
  await sendKeys({type: text});
  await settle();
}

/** Replaces the text of the first box in `root` with real key presses, and stays in it. */
export async function fill(root, text) {
  const box = root.matches('input,textarea') ? root : deep(root, 'input,textarea');
  box.focus();
  box.select();
  if (box.value) await sendKeys({press: 'Backspace'});
  await (text ? type(text) : settle());
}

export async function leave() {
  focused().blur();
  await settle();
}

export async function typeAndLeave(root, text) {
  await fill(root, text);
  await leave();
}

/** Scrolls an element into view, and gives its middle. It may be in a frame. */
async function middleOf(element) {
  element.scrollIntoView({block: 'center'});
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const {x, y, width, height} = element.getBoundingClientRect();
  const frame =
    element.ownerDocument === document ? undefined : element.ownerDocument.defaultView.frameElement;
  const origin = frame?.getBoundingClientRect() ?? {x: 0, y: 0};
  return [Math.round(origin.x + x + width / 2), Math.round(origin.y + y + height / 2)];
}

/** Firefox and WebKit take two clicks near each other within this time for a double click. */
const DOUBLE_CLICK_TIME = 'chrome' in window ? 0 : 700;
let lastClick = {position: [0, 0], time: -Infinity};

/** Where to click an element, once that is sure to be a first click. */
async function aimAt(element) {
  const position = await middleOf(element);
  const isNear = position.every((coordinate, axis) => Math.abs(coordinate - lastClick.position[axis]) < 8);
  if (isNear) await aTimeout(Math.max(0, lastClick.time + DOUBLE_CLICK_TIME - Date.now()));
  return position;
}

/** A real click in the middle of an element. */
export async function click(element) {
  const position = await aimAt(element);
  await sendMouse({type: 'click', position});
  lastClick = {position, time: Date.now()};
  await settle();
}

export async function doubleClick(element) {
  const position = await aimAt(element);
  await executeServerCommand('double-click', position);
  lastClick = {position, time: Date.now()};
  await settle();
}

/** Chooses an option of a native select by its text, with the arrow keys. */
export async function choose(root, text) {
  const select = root.matches('select') ? root : deep(root, 'select');
  const offered = () => [...select.options].filter((option) => !option.disabled);
  const distance = () =>
    offered().findIndex((option) => textOf(option) === text) -
    offered().findIndex((option) => option.selected);
  if (!offered().some((option) => textOf(option) === text))
    throw new Error(`No option "${text}" among ${offered().map(textOf)}`);
  select.focus();
  for (let steps = select.options.length; distance() && steps; steps--)
    await press(distance() > 0 ? 'ArrowDown' : 'ArrowUp');
}

export const posted = (form) => [...new FormData(form)];

/** A form that records its submissions, in `form.submissions`, and goes nowhere. */
export async function formWith(markup) {
  const form = await fixture(`<form>${markup}</form>`);
  form.submissions = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    form.submissions.push(posted(form));
  });
  await settle();
  return form;
}

/** The `input` and `change` events that reach `target`, as a list of their types. */
export function recordEvents(target, types = ['input', 'change']) {
  const seen = [];
  for (const name of types) target.addEventListener(name, () => seen.push(name));
  return seen;
}

/** The messages of `console.warn` while `action` runs. */
export async function warningsOf(action) {
  const {warn} = console;
  const messages = [];
  console.warn = (message) => messages.push(message);
  try {
    await action();
  } finally {
    console.warn = warn;
  }
  return messages;
}

/** The state that a control last gives the browser, for back and forward navigation, while `action` runs. */
export async function savedStateOf(action) {
  let state;
  const {setFormValue} = ElementInternals.prototype;
  ElementInternals.prototype.setFormValue = function (value, saved) {
    state = saved;
    setFormValue.call(this, value, saved);
  };
  try {
    await action();
  } finally {
    ElementInternals.prototype.setFormValue = setFormValue;
  }
  return state;
}
