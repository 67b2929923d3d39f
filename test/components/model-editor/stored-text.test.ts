import {expect} from '@open-wc/testing';
import {sendMouse} from '@web/test-runner-commands';
import {click, controlIn, settle, type} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

describe('a box with stored text', () => {
  it('puts the caret before it for a first click there', async () => {
    const {editor, at} = await editorFor(objectOf({a: STRING}), {a: 'third'});
    const {x, y, height} = controlIn(at('/a')).getBoundingClientRect();
    await sendMouse({type: 'click', position: [Math.round(x + 6), Math.round(y + height / 2)]});
    await type('1');
    expect(editor.value).to.deep.equal({a: '1third'});
  });

  it('leaves nothing of it in the markup once it is replaced', async () => {
    const {editor} = await editorFor(objectOf({a: STRING}), {a: 'Alice'});
    editor.value = {a: 'Bob'};
    await settle();
    expect(editor.shadowRoot.innerHTML).not.to.contain('Alice');
  });

  it("shows the defaults after a click on a reset button, in the page's own DOM", async () => {
    const date = {...STRING, format: 'date'};
    const schema = objectOf({d: date, a: STRING, s: {enum: ['x', 'y']}, b: {type: 'boolean'}, e: date});
    const value = JSON.stringify({d: '2020-01-02', a: 'text', s: 'y', b: true, e: '2021-01-01'});
    const {form, at} = await editorFor(schema, undefined, {attributes: `light-dom value='${value}'`});
    await click(form.appendChild(Object.assign(document.createElement('input'), {type: 'reset'})));
    const shown = ['/d', '/a', '/s', '/e'].map((path) => controlIn(at(path)).value);
    expect([...shown, controlIn(at('/b')).checked]).to.deep.equal([
      '2020-01-02',
      'text',
      'y',
      '2021-01-01',
      true,
    ]);
  });

  it('keeps a stored password out of the markup', async () => {
    const {editor, at} = await editorFor(objectOf({a: {type: 'string', format: 'password'}}), {a: 'hunter2'});
    expect(controlIn(at('/a')).value).to.equal('hunter2');
    expect(editor.shadowRoot.innerHTML).not.to.contain('hunter2');
  });
});
