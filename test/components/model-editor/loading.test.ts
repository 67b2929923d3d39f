import {expect} from '@open-wc/testing';
import {choose, fill, settle, shownText, typeAndLeave} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const schema = objectOf({
  id: {type: 'integer'},
  count: {type: 'integer'},
  names: {type: 'array', items: STRING},
  pet: {oneOf: [objectOf({is: {const: 'cat'}, name: STRING}), objectOf({is: {const: 'dog'}})]},
  box: objectOf({mode: STRING}, {if: {required: ['mode']}, then: {properties: {note: STRING}}}),
});
const first = {id: 1, names: ['Alice'], pet: {is: 'cat', name: 'Alice'}, box: {mode: 'm', note: 'Alice'}};

/** Takes "Alice" out of the value in three ways that can each be taken back, and leaves unreadable text. */
async function takeOut({at, push}) {
  await push('Remove Item 1');
  await choose(at('/pet'), 'Dog');
  await fill(at('/box/mode'), '');
  await typeAndLeave(at('/count'), 'bad');
}

async function bringBack({at, push, button}) {
  if (button('Undo')) await push('Undo');
  await choose(at('/pet'), 'Cat');
  await fill(at('/box/mode'), 'm');
}

describe('<model-editor> given another value', () => {
  it('lets nothing of one record return into the next, even where they look alike', async () => {
    const made = await editorFor(schema, first);
    await takeOut(made);
    made.editor.value = {id: 2, names: [], pet: {is: 'dog'}, box: {}};
    await settle();
    await bringBack(made);
    expect(made.editor.value).to.deep.equal({id: 2, names: [], pet: {is: 'cat'}, box: {mode: 'm'}});
    expect([shownText(made.at('/count')), made.editor.issues]).to.deep.equal(['', []]);
  });

  it('keeps all of that when the page only answers each edit with a value it has worked out', async () => {
    const made = await editorFor(schema, first);
    const {editor} = made;
    editor.addEventListener('input', () =>
      queueMicrotask(() => (editor.value = {...structuredClone(editor.value), id: editor.value.id + 1})),
    );
    await takeOut(made);
    await bringBack(made);
    expect({...editor.value, id: 1}).to.deep.equal(first);
    expect(shownText(made.at('/count'))).to.equal('bad');
  });

  it('goes back to the branch that the page insists on', async () => {
    const {editor, at} = await editorFor(schema, first);
    editor.addEventListener('input', () => (editor.value = first));
    at('/pet/is').querySelector('select').focus();
    await choose(at('/pet'), 'Dog');
    expect([editor.value, shownText(at('/pet/name'))]).to.deep.equal([first, 'Alice']);
  });
});
