import {aTimeout, expect} from '@open-wc/testing';
import {click, controlIn, focused, press, type} from '../../support/browser.js';
import {displayFor, editorFor, manyStrings, objectOf, STRING} from '../../support/editor.js';

describe('a long form', () => {
  afterEach(() => document.body.style.removeProperty('--ef-content-visibility'));

  it('has text that a script can read off screen, where the page asks for that', async () => {
    document.body.style.setProperty('--ef-content-visibility', 'visible');
    const schema = objectOf(manyStrings(300));
    const editor = await editorFor(schema);
    const display = await displayFor(schema, {f250: 'far down'});
    await aTimeout(50);
    expect([editor.at('/f250').innerText.trim(), display.at('/f250').innerText.trim()]).to.deep.equal([
      'F250',
      'F250\nfar down',
    ]);
  });
});

describe('a long form that skips the layout of what is off screen', () => {
  it('leaves that to the browser', async () => {
    const {at} = await editorFor(objectOf(manyStrings(300)));
    expect(getComputedStyle(at('/f250').closest('[data-skippable]')).contentVisibility).to.equal('auto');
  });

  it('goes from one run to the next with Tab, and keeps the spacing there', async () => {
    const {editor, at} = await editorFor(objectOf(manyStrings(2500)));
    await click(controlIn(at('/f2399')));
    await press('Tab');
    await type('abc');
    expect(editor.value).to.deep.equal({f2400: 'abc'});
    const gapAbove = (index) =>
      Math.round(
        at(`/f${index}`).getBoundingClientRect().top - at(`/f${index - 1}`).getBoundingClientRect().bottom,
      );
    expect([gapAbove(2399), gapAbove(2400)]).to.deep.equal([18, 18]);
  });

  it('brings an error that is far down among columns into view on submit', async () => {
    const {at, save} = await editorFor(objectOf(manyStrings(1000), {'x-columns': 3}), {f700: 'x'});
    await save();
    const control = controlIn(at('/f700'));
    expect(focused()).to.equal(control);
    await aTimeout(300);
    const {top, bottom} = control.getBoundingClientRect();
    expect([top > -1, bottom < innerHeight + 1]).to.deep.equal([true, true]);
  });

  it('focuses the first field of a first row that is laid out in columns', async () => {
    const items = objectOf({a: STRING, b: STRING}, {'x-columns': 2});
    const {editor, push} = await editorFor({type: 'array', items}, []);
    await push('Add item');
    await type('hi');
    expect(editor.value).to.deep.equal([{a: 'hi'}]);
  });

  it('gives each select of a column its own choice, and a stray value to its own row alone', async () => {
    const {at} = await editorFor({type: 'array', items: {enum: ['A', 'B']}}, ['B', 'X', 'A']);
    const shown = (index) =>
      [...controlIn(at(`/${index}`)).options]
        .map(({text, selected}) => (selected ? `[${text}]` : text))
        .join();
    expect([0, 1, 2].map(shown)).to.deep.equal([',A,[B]', ',A,B,[X]', ',[A],B']);
  });
});
