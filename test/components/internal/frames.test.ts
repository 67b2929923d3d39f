import {aTimeout, expect, fixture, waitUntil} from '@open-wc/testing';
import {sendKeys} from '@web/test-runner-commands';
import {controlIn, deep, deepAll, shownError, textOf} from '../../support/browser.js';
import {objectOf, STRING} from '../../support/editor.js';

const CHOICE = {enum: ['a', 'b']};
const MODEL = objectOf({name: {...STRING, minLength: 3}, pick: {...CHOICE, 'x-template': 'buttons'}});

async function frameWithForm() {
  const frame = await fixture('<iframe style="width: 500px; height: 400px"></iframe>');
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve);
    frame.srcdoc = '<!doctype html><html lang="de"><form><button>Save</button></form>';
  });
  const page = frame.contentDocument;
  const settle = async () => {
    await aTimeout(0);
    await Promise.all(deepAll(page.body, '*').map((element) => element.updateComplete));
  };
  return {frame, page, form: page.forms[0], settle};
}

function create(tag, attributes, properties) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return Object.assign(element, properties);
}

/** Some of each part's styles, to compare between documents. */
const looksOf = (element) =>
  deepAll(element, '[part]').map((part) => {
    const {display, borderRadius, color} = getComputedStyle(part);
    return [part.getAttribute('part'), display, borderRadius, color].join(' ');
  });

describe('an element in a same-origin iframe', () => {
  const ELEMENTS = {
    '<currency-input>': () => create('currency-input', {label: 'Price'}),
    '<bool-toggle>': () => create('bool-toggle', {label: 'Gift', appearance: 'buttons'}),
    '<enum-select>': () => create('enum-select', {appearance: 'combobox'}, {schema: CHOICE}),
    '<model-editor>': () => create('model-editor', {}, {schema: MODEL}),
    '<model-editor light-dom>': () => create('model-editor', {'light-dom': ''}, {schema: MODEL}),
    '<model-display>': () => create('model-display', {}, {schema: MODEL, value: {name: 'Ada'}}),
    '<model-field>': () =>
      create('model-editor', {}, {schema: MODEL, innerHTML: '<model-field path="/pick"></model-field>'}),
  };
  for (const [name, make] of Object.entries(ELEMENTS)) {
    it(`looks the same as ${name}, whether made for it, moved into it or moved back`, async () => {
      const {form, settle} = await frameWithForm();
      const home = await fixture('<div></div>');
      const [moved, made] = [home.appendChild(make()), make()];
      await moved.updateComplete;
      await aTimeout(0);
      const looks = looksOf(moved);
      expect(looks.length).to.be.above(2);
      form.append(moved, made);
      await settle();
      expect([looksOf(moved), looksOf(made)]).to.deep.equal([looks, looks]);
      home.append(made);
      await made.updateComplete;
      expect(looksOf(made)).to.deep.equal(looks);
    });
  }

  it('speaks the frame’s language, and follows it', async () => {
    const {page, form, settle} = await frameWithForm();
    const input = form.appendChild(create('currency-input', {currency: 'EUR', value: '1234.5'}));
    await settle();
    expect(controlIn(input).value).to.equal('1.234,50\u00a0€');
    page.documentElement.lang = 'en';
    await settle();
    expect(controlIn(input).value).to.equal('€1,234.50');
  });

  it('is edited, stops a submit with its own message in focus, and posts', async () => {
    const {page, form, settle} = await frameWithForm();
    const editor = form.appendChild(create('model-editor', {lang: 'en'}, {schema: MODEL}));
    const sent = [];
    form.addEventListener('submit', (event) => (event.preventDefault(), sent.push([...new FormData(form)])));
    const bubbles = [];
    form.addEventListener('invalid', (event) => bubbles.push(event), true);
    await settle();
    editor.focus();
    await sendKeys({type: 'Al'});
    await sendKeys({press: 'Enter'});
    await waitUntil(() => bubbles.length);
    expect([shownError(editor), bubbles[0].defaultPrevented]).to.deep.equal([
      'Enter at least 3 characters',
      true,
    ]);

    editor.overlay = {'/name': {format: 'multiline'}};
    await settle();
    await sendKeys({type: 'i'});
    expect(page.activeElement.shadowRoot.activeElement.localName).to.equal('textarea');
    form.querySelector('button').click();
    expect(sent).to.deep.equal([[['name', 'Ali']]]);
  });

  it('keeps a combobox’s list within the frame, and takes typed text on leaving', async () => {
    const {frame, form, settle} = await frameWithForm();
    form.style.paddingTop = '320px';
    const select = form.appendChild(create('enum-select', {appearance: 'combobox'}, {schema: CHOICE}));
    await settle();
    select.focus();
    await sendKeys({type: 'b'});
    const {bottom} = deep(select, '[popover]').getBoundingClientRect();
    expect([textOf(deep(select, '[role=option]')), bottom <= frame.clientHeight]).to.deep.equal(['B', true]);
    form.querySelector('button').focus();
    expect(select.value).to.equal('b');
  });

  it('does not take focus from the page around it for autofocus', async () => {
    const {form, settle} = await frameWithForm();
    const input = await fixture('<input>');
    input.focus();
    form.append(create('model-editor', {autofocus: ''}, {schema: MODEL}));
    await settle();
    expect(document.activeElement).to.equal(input);
  });
});
