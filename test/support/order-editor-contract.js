// What the demo's editor for a list of orders does, whether it is written with `<model-editor>` or with `useForm`.
import assert from 'node:assert/strict';
import {it} from 'node:test';
import fc from 'fast-check';
import {eventually} from './eventually.js';

const NAMES = ['Ann', 'Bob', 'Cai'];

/** A person at the page. */
function personAt(page) {
  const questions = [];
  page.on('dialog', (dialog) => (questions.push(dialog.message()), dialog.accept()));
  const all = (selector) => page.$$(`pierce/${selector}`);
  const textOf = (selector) => page.$eval(selector, ({textContent}) => textContent.trim());
  const inputAt = async (pointer) => (await all(`[data-path="${pointer}"] input`))[0];
  const nameOf = (button) => button.evaluate((own) => own.ariaLabel ?? own.textContent.trim());
  async function type(input, text) {
    await input.evaluate((own) => (own.focus(), own.select()));
    await page.keyboard.type(text);
  }
  return {
    questions,
    all,
    type,
    inputAt,
    fill: async (pointer, text) => type(await inputAt(pointer), text),
    textAt: async (pointer) => (await inputAt(pointer))?.evaluate(({value}) => value),
    status: () => textOf('#status'),
    saved: async () => JSON.parse(await textOf('#saved')),
    /** Clicks the first button whose name fits, if there is one. */
    async push(name) {
      for (const button of await all('button')) if (name.test(await nameOf(button))) return button.click();
    },
    /** The texts in the inputs, with the names of the buttons and the errors. */
    async shown() {
      const found = await all('[data-path] :is(input, button, [part~=error], [role=alert])');
      const read = (own) =>
        own.localName === 'input' ? own.value : (own.ariaLabel ?? own.textContent.trim());
      return Promise.all(found.map((element) => element.evaluate(read)));
    },
  };
}

/** Each is given the name of the open order's customer, which is in all that is typed into that order. */
const ACTIONS = {
  async type({all, type}, name, index) {
    const inputs = await all('[data-path] input:not([readonly], [type=checkbox], [inputmode=decimal])');
    await type(inputs[index % inputs.length], `${name} ${index % 4 ? index : 'unicorn'}`);
  },
  async price({all, type}, name, index) {
    const inputs = await all('[data-path$="/price"] input');
    if (inputs.length) await type(inputs[index % inputs.length], index % 3 ? '5' : `${name}?`);
  },
  gift: async ({inputAt}) => (await inputAt('/gift')).click(),
  async payment({all}, name, index) {
    const [chooser] = await all('[data-path="/payment"] select');
    await chooser.select(`${index % 2}`);
  },
  add: ({push}) => push(/^Add/),
  remove: ({push}) => push(/^Remove Line/),
  undo: ({push}) => push(/^Undo/),
  save: ({push}) => push(/^Save/),
  reset: ({push}) => push(/^Reset/),
};

/** `open(test)` gives a Puppeteer page that shows the first order. */
export function editsOrders(open) {
  it('loads, edits, is refused, saves, resets and moves to the next order', async (test) => {
    const {fill, textAt, push, status, saved, shown, questions} = personAt(await open(test));
    assert.deepEqual([await textAt('/customer'), await status()], ['Ann', 'Saved']);

    await fill('/lines/1/item', 'A unicorn');
    await eventually(status, 'Unsaved changes');
    await push(/^Save/);
    await eventually(async () => (await shown()).includes('This is out of stock'), true);
    assert.deepEqual([await status(), (await saved())[0].lines[1].item], ['Unsaved changes', 'Cups for Ann']);

    await fill('/lines/1/item', 'Saucers');
    await fill('/lines/1/price', '1,234.5');
    await push(/^Save/);
    await eventually(async () => (await saved())[0].lines[1], {item: 'Saucers', price: '1234.50'});
    await eventually(status, 'Saved');

    await fill('/lines/1/item', 'Spoons');
    await push(/^Reset/);
    await eventually(async () => [await textAt('/lines/1/item'), await status()], ['Saucers', 'Saved']);

    await fill('/customer', 'Unsaved');
    await push(/Bob/);
    assert.deepEqual(questions, ['Discard your unsaved changes?']);
    await eventually(
      async () => [await textAt('/customer'), await textAt('/lines/1/item'), await status()],
      ['Bob', undefined, 'Saved'],
    );
  });

  it('never lets anything of one order reach another, whatever is done', async (test) => {
    const person = personAt(await open(test));
    const step = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(99));
    const visit = fc.tuple(fc.constantFrom(...NAMES), fc.array(step, {minLength: 5, maxLength: 8}));
    const strangersIn = (texts, name) =>
      NAMES.filter((other) => other !== name && JSON.stringify(texts).includes(other));

    for (const [name, steps] of fc.sample(visit, {seed: Number(process.env.SEED ?? 7), numRuns: 14})) {
      await person.push(new RegExp(`· ${name}`));
      await eventually(async () => (await person.textAt('/customer')).startsWith(name), true);
      assert.ok(!(await person.shown()).some((text) => /^Undo|stock/.test(text)), `On opening ${name}`);
      for (const [action, index] of steps) {
        await ACTIONS[action](person, name, index);
        assert.deepEqual(strangersIn(await person.shown(), name), [], `After ${action} in ${name}’s order`);
      }
    }
    await eventually(async () => (await person.status()) === 'Saving…', false);
    const saved = await person.saved();
    assert.deepEqual(
      saved.map((order, index) => strangersIn(order, NAMES[index])),
      [[], [], []],
    );
  });
}
