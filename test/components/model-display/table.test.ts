import {expect, nextFrame} from '@open-wc/testing';
import {deep, deepAll, settle} from '../../support/browser.js';
import {displayFor, objectOf, STRING} from '../../support/editor.js';

const LINES = {
  type: 'array',
  'x-template': 'table',
  items: objectOf({
    description: STRING,
    quantity: {type: 'integer'},
    currency: STRING,
    unitPrice: {type: 'number', 'x-currency': 'EUR'},
  }),
};
const line = (unitPrice) => ({description: 'Design workshop', quantity: 2, currency: 'EUR', unitPrice});

async function laidOut() {
  await settle();
  for (let frames = 0; frames < 3; frames++) await nextFrame();
}

/** How the first row is laid out, or that some of it is out of view. */
function layoutOf(display) {
  const {left, right} = display.getBoundingClientRect();
  const boxes = deepAll(deep(display, 'tbody tr'), '[part~=text]').map((text) =>
    text.getBoundingClientRect(),
  );
  if (boxes.some((box) => box.left < left - 1 || box.right > right + 1)) return 'cut';
  return boxes.at(-1).top > boxes[0].top ? 'stacked' : 'columns';
}

describe("a display's table", () => {
  for (const attributes of ['dir="ltr"', 'dir="rtl"', 'light-dom']) {
    it(`stacks its cells under their headings while its columns do not fit, with ${attributes}`, async () => {
      const {editor: display, form} = await displayFor(LINES, [line(1250)], {attributes});
      const layouts = [];
      for (const width of [600, 220, 600, 220]) {
        form.style.width = `${width}px`;
        await laidOut();
        layouts.push(layoutOf(display));
      }
      expect(layouts).to.deep.equal(['columns', 'stacked', 'columns', 'stacked']);
      const price = deepAll(display, 'td').at(-1);
      expect(getComputedStyle(price, '::before').content).to.match(/Unit Price|data-label/);
    });
  }

  it('stacks when an amount grows too long for it, and not after that', async () => {
    const {editor: display, form} = await displayFor(LINES, [line(1)]);
    form.style.width = '350px';
    const layouts = [];
    for (const price of [1, 123456789012345, 1]) {
      display.value = [line(price)];
      await laidOut();
      layouts.push(layoutOf(display));
    }
    expect(layouts).to.deep.equal(['columns', 'stacked', 'columns']);
  });
});
