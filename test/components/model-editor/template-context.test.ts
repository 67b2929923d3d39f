import {expect} from '@open-wc/testing';
import {html} from 'lit';
import {live} from 'lit/directives/live.js';
import {
  deep,
  deepAll,
  fill,
  focused,
  settle,
  shownText,
  textOf,
  typeAndLeave,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const editorWith = (field, value, template) =>
  editorFor(objectOf({it: {...field, 'x-template': 'own'}}), {it: value}, {templates: {own: template}});

const button = (name, action) => html`<button type="button" @click=${action}>${name}</button>`;

describe("a page's own template", () => {
  it('takes an amount as text, with the parsing and the messages of a built-in one', async () => {
    const {editor, at} = await editorWith(
      {type: 'number', 'x-currency': 'USD'},
      5,
      ({bind, inputText, setText, blur, error}) =>
        html`<input
            ${bind()}
            .value=${live(inputText)}
            @input=${(event) => setText(event.target.value, event)}
            @blur=${blur}
          /><output>${error}</output>`,
    );
    await typeAndLeave(at('/it'), '1234.5');
    expect([editor.value.it, shownText(at('/it'))]).to.deep.equal([1234.5, '$1,234.50']);
    await typeAndLeave(at('/it'), 'much');
    expect(shownText(at('/it'))).to.equal('much');
    expect(textOf(deep(editor, 'output'))).to.equal(editor.issues[0].message);
  });

  it('offers the options of an enum', async () => {
    const {editor, push} = await editorWith({enum: ['Open', 'OnHold']}, 'Open', ({options, choose}) =>
      options.map(({value, label}) => button(label, () => choose(value))),
    );
    await push('On Hold');
    expect(editor.value).to.deep.equal({it: 'OnHold'});
  });

  it('adds, moves and removes rows', async () => {
    const {editor, push} = await editorWith(
      {type: 'array', items: {type: 'string', default: 'new'}},
      ['a', 'b'],
      ({childFields, child, add, move, remove}) => [
        childFields.map((row) => child(row)),
        button('More', () => add()),
        button('Swap', () => move(0, 1)),
        button('Less', () => remove(1)),
      ],
    );
    for (const name of ['More', 'Swap', 'Less']) await push(name);
    expect(editor.value.it).to.deep.equal(['b', 'new']);
    expect(deepAll(editor, 'input').map(({value}) => value)).to.deep.equal(['b', 'new']);
  });

  it('switches the branch of a union', async () => {
    const union = {oneOf: [objectOf({is: {const: 'cat'}}), objectOf({is: {const: 'dog'}})]};
    const {editor, push} = await editorWith(union, {is: 'cat'}, ({branches, selectBranch}) =>
      branches.map(({label}, index) => button(`Be ${label}`, () => selectBranch(index))),
    );
    await push('Be Dog');
    expect(editor.value.it).to.deep.equal({is: 'dog'});
  });

  it('keeps a state of its own, and checks some fields before it goes on', async () => {
    const newState = () => ({position: 0});
    const {at, push, announced} = await editorWith(
      objectOf({first: STRING, second: STRING}, {required: ['first']}),
      {},
      ({memo, rerender, childFields, child, report, announce}) => {
        const state = memo(newState);
        const current = childFields[state.position];
        async function next() {
          if (!(await report([current]))) return;
          state.position++;
          rerender();
          announce('Second page');
        }
        return [child(current), button('On', next)];
      },
    );
    await push('On');
    expect([focused(), at('/it/second')]).to.deep.equal([deep(at('/it/first'), 'input'), null]);
    await fill(at('/it/first'), 'x');
    await push('On');
    expect([at('/it/first'), !!at('/it/second'), announced()]).to.deep.equal([null, true, 'Second page']);
  });

  it('can take the field, the id and the language from the rest of its context', async () => {
    const {editor} = await editorWith(
      STRING,
      'x',
      ({value, ...rest}) =>
        html`<b id=${rest.id}
          >${value} ${rest.field.kind} ${rest.language.slice(0, 2)} ${rest.locale.slice(0, 2)}</b
        >`,
    );
    expect([textOf(deep(editor, 'b')), deep(editor, 'b').id]).to.deep.equal([
      'x string en en',
      deep(editor, 'label').htmlFor,
    ]);
  });

  it('finds readonly among its attributes, whether the field is locked or not', async () => {
    const template = ({attributes}) => html`<b>${attributes.readonly}</b>`;
    const editable = await editorWith(STRING, 'x', template);
    const locked = await editorWith({...STRING, readOnly: true}, 'x', template);
    expect([editable, locked].map(({editor}) => textOf(deep(editor, 'b')))).to.deep.equal(['false', 'true']);
  });

  it('holds back updateComplete for what it loads', async () => {
    let word;
    const {editor} = await editorWith(STRING, 'x', () => '');
    const loading = new Promise((resolve) => setTimeout(resolve, 50)).then(() => (word = 'Loaded'));
    editor.templates = {own: ({waitFor}) => (word ? html`<b>${word}</b>` : waitFor(loading))};
    await editor.updateComplete;
    expect(textOf(deep(editor, 'b'))).to.equal('Loaded');
  });

  it('shows a child for reading, or with a function of its own', async () => {
    const {editor} = await editorWith(objectOf({a: STRING, b: STRING}), {a: 'x', b: 'y'}, ({child}) => [
      child('a', {mode: 'display'}),
      child('b', {render: ({label, text}) => html`<b>${label}: ${text}</b>`}),
    ]);
    await settle();
    const texts = ['[part~=text]', 'b', 'input'].map((selector) => textOf(deep(editor, selector)));
    expect(texts).to.deep.equal(['x', 'B: y', null]);
  });
});
