import {expect, nextFrame, waitUntil} from '@open-wc/testing';
import '../../../components/enum-select/index.js';
import {
  click,
  deep,
  deepAll,
  fill,
  focused,
  press,
  settle,
  shownError,
  textOf,
  type,
  warningsOf,
} from '../../support/browser.js';
import {chosen, comboboxOf, controlInForm, isOpen, offered, pick} from '../../support/choices.js';

const CITIES = ['Łódź', 'São Paulo', 'Zürich', 'Paul', 'İzmir'];
const setUp = (properties, attributes = 'appearance="combobox"') =>
  controlInForm('enum-select', attributes, properties);
const listed = (element) => deepAll(element, '[role=option]').map(textOf);
const activeOption = (element) =>
  element.shadowRoot.getElementById(comboboxOf(element).getAttribute('aria-activedescendant'));
const status = (element) => textOf(deep(element, '[role=status]'));

function isOnTop(part) {
  const {x, y, width, height} = part.getBoundingClientRect();
  return part.contains(part.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
}

/** An options function whose results the test gives. */
function manualLoader() {
  const calls = [];
  const options = (query, signal) =>
    new Promise((resolve, reject) => calls.push({query, signal, resolve, reject}));
  const deliver = async (index, list) => {
    calls.at(index).resolve(list);
    await settle();
  };
  const fail = () =>
    warningsOf(async () => {
      calls.at(-1).reject(new Error('Offline'));
      await settle();
    });
  return {calls, options, deliver, fail};
}

describe('the combobox', () => {
  it('opens, moves, wraps and picks by keyboard, with focus in the box', async () => {
    const {form, element} = await setUp({options: CITIES});
    const box = comboboxOf(element);
    element.focus();
    await press('ArrowDown');
    expect([box.ariaExpanded, textOf(activeOption(element)), status(element)]).to.deep.equal([
      'true',
      'Łódź',
      '5 options',
    ]);
    expect(element.shadowRoot.getElementById(box.getAttribute('aria-controls')).role).to.equal('listbox');
    await press('ArrowUp', 'ArrowUp', 'Enter');
    expect([element.value, box.value, box.ariaExpanded, isOpen(element)]).to.deep.equal([
      'Paul',
      'Paul',
      'false',
      false,
    ]);
    expect([focused() === box, form.submissions]).to.deep.equal([true, []]);
    await press('ArrowDown');
    expect([textOf(activeOption(element)), activeOption(element).ariaSelected]).to.deep.equal([
      'Paul',
      'true',
    ]);
  });

  it('filters without regard to case or accents, best match first', async () => {
    const {element} = await setUp({options: CITIES});
    for (const [query, found] of [
      ['lodz', ['Łódź']],
      ['ZUR', ['Zürich']],
      ['paulo sao', ['São Paulo']],
      ['izm', ['İzmir']],
      ['paul', ['Paul', 'São Paulo']],
    ]) {
      await fill(element, query);
      expect(listed(element)).to.deep.equal(found);
    }
  });

  it('says when nothing matches, submits nothing, and goes back to the value', async () => {
    const {form, element} = await setUp({options: CITIES, value: 'Paul'});
    for (const key of ['Escape', 'Tab']) {
      await fill(element, 'xyz');
      await press('Enter');
      expect([status(element), form.submissions]).to.deep.equal(['No matches', []]);
      await press(key);
      expect([element.value, chosen(element), isOpen(element)]).to.deep.equal(['Paul', ['Paul'], false]);
    }
  });

  it('takes a whole label on leaving, but not a part of one', async () => {
    const {element} = await setUp({options: CITIES});
    await fill(element, 'pau');
    await press('Tab');
    expect(element.value).to.equal(null);
    await fill(element, ' paul');
    await press('Tab');
    expect(element.value).to.equal('Paul');
  });

  it('keeps the typed text while the parent renders', async () => {
    const {element} = await setUp({options: CITIES});
    await fill(element, 'zu');
    Object.assign(element, {options: [...CITIES], value: ''});
    await settle();
    await press('Enter');
    expect(element.value).to.equal('Zürich');
  });

  it("prefers an open enum's typed text to a partial match, and a member to its spelling", async () => {
    const {element} = await setUp({schema: {anyOf: [{enum: ['darkRed']}, {type: 'string'}]}});
    await fill(element, 'red');
    expect(listed(element)).to.deep.equal(['red', 'Dark Red']);
    await press('Enter');
    expect(element.value).to.equal('red');
    await fill(element, 'dark red');
    await press('Enter');
    expect(element.value).to.equal('darkRed');
  });

  it('adds several values, and removes them by button and by Backspace', async () => {
    const {element} = await setUp({options: CITIES, multiple: true});
    element.focus();
    for (const query of ['zur', 'lod', 'izm']) {
      await type(query);
      await press('Enter');
    }
    expect(element.value).to.deep.equal(['Zürich', 'Łódź', 'İzmir']);
    await press('Backspace', 'Escape');
    await click(deep(element, '[aria-label="Remove Zürich"]'));
    expect([element.value, focused() === comboboxOf(element)]).to.deep.equal([['Łódź'], true]);
  });

  it('renders a window of 10,000 options, and reaches each by key, scroll and search', async () => {
    const options = Array.from({length: 10_000}, (_, value) => ({
      value,
      label: `Item ${value}`,
      group: `Set ${Math.floor(value / 1000)}`,
    }));
    const {element} = await setUp({options}, '');
    element.focus();
    await press('ArrowUp');
    await nextFrame();
    expect(listed(element).length).to.be.at.most(60);
    const last = activeOption(element);
    expect([textOf(last), last.ariaPosInSet, last.ariaSetSize, isOnTop(last)]).to.deep.equal([
      'Item 9999',
      '10000',
      '10000',
      true,
    ]);
    await press(...Array(8).fill('PageUp'));
    await nextFrame();
    expect([textOf(activeOption(element)), isOnTop(activeOption(element))]).to.deep.equal([
      'Item 9919',
      true,
    ]);

    const list = deep(element, '[role=listbox]');
    list.scrollTop = list.scrollHeight * 0.55;
    await waitUntil(() =>
      deepAll(element, '[role=option]').some((option) => textOf(option) === 'Item 5502' && isOnTop(option)),
    );
    await type('7777');
    await press('Enter');
    expect(element.value).to.equal(7777);
  });

  it('is not clipped by what is around it', async () => {
    const {form, element} = await setUp({options: CITIES});
    Object.assign(form.style, {overflow: 'hidden', contentVisibility: 'auto', height: '5em'});
    await click(comboboxOf(element));
    expect(isOnTop(deepAll(element, '[role=option]').at(-1))).to.equal(true);
  });

  it('closes when it is moved, and works afterwards', async () => {
    const {form, element} = await setUp({options: CITIES});
    await click(comboboxOf(element));
    form.append(element);
    await settle();
    expect([isOpen(element), comboboxOf(element).ariaExpanded]).to.deep.equal([false, 'false']);
    await pick(element, 'Paul');
    expect(element.value).to.equal('Paul');
  });
});

describe('options from a function', () => {
  it('are asked for on opening and for each query, and late ones are ignored', async () => {
    const {calls, options, deliver} = manualLoader();
    const {element} = await setUp({options});
    expect(calls).to.have.length(0);
    await fill(element, 'ab');
    expect(calls.map(({query, signal}) => [query, signal.aborted])).to.deep.equal([
      ['a', true],
      ['ab', false],
    ]);
    expect(status(element)).to.equal('Loading…');
    await deliver(1, [{value: 7, label: 'Fresh'}]);
    await deliver(0, ['Stale']);
    expect(listed(element)).to.deep.equal(['Fresh']);
    await press('Enter');
    expect([element.value, element.checkValidity()]).to.deep.equal([7, true]);
  });

  it('label a stored value, which keeps its label through other results', async () => {
    const {options, deliver} = manualLoader();
    const {element} = await setUp({options, value: 7});
    await deliver(-1, [{value: 7, label: 'Seven'}]);
    expect(chosen(element)).to.deep.equal(['Seven']);
    await fill(element, 'x');
    await deliver(-1, ['Other']);
    await press('Escape');
    expect([chosen(element), shownError(element)]).to.deep.equal([['Seven'], null]);
  });

  it('can fail, and be retried by button and by Enter', async () => {
    const {calls, options, deliver, fail} = manualLoader();
    const {element} = await setUp({options});
    await fill(element, 'a');
    await fail();
    expect(status(element)).to.equal('The options could not be loaded');
    await click(deep(element, '[part~=retry]'));
    await fail();
    await press('Enter');
    await deliver(-1, ['Found']);
    expect([calls.map(({query}) => query), listed(element)]).to.deep.equal([['a', 'a', 'a'], ['Found']]);
  });

  it('fail when the function throws or gives no list', async () => {
    for (const options of [() => JSON.parse(''), async () => ({items: []})]) {
      const {element} = await setUp({options});
      const warnings = await warningsOf(() => click(comboboxOf(element)));
      expect([status(element), warnings.length]).to.deep.equal(['The options could not be loaded', 1]);
      await press('Escape');
    }
  });

  it('are abandoned when the element is removed', async () => {
    const {calls, options} = manualLoader();
    const {element} = await setUp({options, value: 7});
    element.remove();
    await settle();
    expect(calls.map(({signal}) => signal.aborted)).to.deep.equal([true]);
  });

  it('fill any other appearance, again for a new function', async () => {
    const first = manualLoader();
    const second = manualLoader();
    const {element} = await setUp({options: first.options}, 'appearance="radio"');
    expect(status(element)).to.equal('Loading…');
    element.options = second.options;
    await settle();
    await second.fail();
    await click(deep(element, '[part~=retry]'));
    await second.deliver(-1, ['Bavaria']);
    await first.deliver(0, ['Texas']);
    expect([await offered(element), status(element)]).to.deep.equal([['Bavaria'], '']);
  });
});
