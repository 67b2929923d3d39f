import {expect} from '@open-wc/testing';
import {
  choose,
  controlIn,
  deep,
  fill,
  focused,
  settle,
  shownText,
  textOf,
  typeAndLeave,
} from '../../support/browser.js';
import {displayFor, editorFor, objectOf, STRING} from '../../support/editor.js';

const pet = {oneOf: [objectOf({is: {const: 'cat'}, name: STRING}), objectOf({is: {const: 'dog'}})]};
const schema = objectOf({
  name: STRING,
  age: {type: 'integer'},
  tags: {type: 'array', items: STRING},
  pet,
  code: {type: 'string', 'x-hidden': true},
});
const ada = {name: 'Ada', age: 36, tags: ['a', 'b'], pet: {is: 'cat', name: 'Tom'}, code: 'x'};

describe('<model-editor>.dirty', () => {
  it('is true while the value differs from the loaded one', async () => {
    const {editor, at} = await editorFor(schema, ada);
    const seen = [editor.dirty];
    for (const name of ['Eve', 'Ada']) {
      await fill(at('/name'), name);
      seen.push(editor.dirty);
    }
    expect(seen).to.deep.equal([false, true, false]);
  });

  it('is true for unreadable text, though the value is the same', async () => {
    const {editor, at} = await editorFor(schema, {name: 'Ada'});
    await typeAndLeave(at('/age'), 'old');
    expect([editor.value, editor.dirty]).to.deep.equal([{name: 'Ada'}, true]);
  });

  it('is false again after a load or a reset', async () => {
    const {editor, form, at} = await editorFor(schema, ada);
    await fill(at('/name'), 'Eve');
    editor.value = {name: 'Bob'};
    const afterLoad = editor.dirty;
    await fill(at('/name'), 'Eve');
    form.reset();
    expect([afterLoad, editor.dirty]).to.deep.equal([false, false]);
  });

  it('stays true when the page answers in a microtask, even with a value unlike the last', async () => {
    const {editor, at} = await editorFor(objectOf({name: STRING, slug: STRING}), {});
    editor.addEventListener('input', () => queueMicrotask(() => (editor.value = {name: 'x', slug: 'y'})));
    await fill(at('/name'), 'E');
    expect([editor.value, editor.dirty]).to.deep.equal([{name: 'x', slug: 'y'}, true]);
  });
});

describe('<model-editor>.focusField', () => {
  for (const template of ['tabs', 'steps', 'sections'])
    it(`opens the panel of a field in ${template}`, async () => {
      const panels = objectOf(
        {home: objectOf({city: STRING}), work: objectOf({phones: {type: 'array', items: STRING}})},
        {'x-template': template},
      );
      const {editor, at} = await editorFor(panels, {home: {}, work: {phones: ['1', '2']}});
      expect(editor.focusField('/work/phones/1')).to.equal(true);
      expect(focused()).to.equal(controlIn(at('/work/phones/1')));
      expect(focused().checkVisibility()).to.equal(true);
    });

  it("focuses the chooser for a union's tag", async () => {
    const {editor} = await editorFor(schema, ada);
    expect(editor.focusField('/pet/is')).to.equal(true);
    expect(focused()).to.equal(deep(editor, '[part~=chooser] select'));
  });

  it('finds a field of a value that was set a moment ago', async () => {
    const {editor} = await editorFor(schema, {});
    editor.value = ada;
    expect([editor.focusField('/tags/1'), focused().value]).to.deep.equal([true, 'b']);
  });

  it('leaves the focus alone where there is no control', async () => {
    const {editor, at} = await editorFor(schema, ada);
    editor.focusField('/age');
    const results = ['/nothing', '/tags/9', '/code'].map((pointer) => editor.focusField(pointer));
    expect(results).to.deep.equal([false, false, false]);
    expect(focused()).to.equal(controlIn(at('/age')));
  });
});

describe('fieldPointer', () => {
  it('names the edited field on input and on change', async () => {
    const {editor, at, push} = await editorFor(schema, ada);
    const seen = new Set();
    for (const type of ['input', 'change'])
      editor.addEventListener(type, ({fieldPointer}) => seen.add(`${type} ${fieldPointer}`));
    await typeAndLeave(at('/tags/1'), 'z');
    await choose(at('/pet'), 'Dog');
    await push('Remove Item 1');
    expect([...seen]).to.deep.equal(
      ['/tags/1', '/pet', '/tags'].flatMap((path) => [`input ${path}`, `change ${path}`]),
    );
  });
});

describe('defaultValue as a model', () => {
  it('is what an editor starts with, and what a reset returns to', async () => {
    const {editor, form, at} = await editorFor(schema, undefined, {defaultValue: ada});
    const started = shownText(at('/name'));
    await fill(at('/name'), 'Eve');
    form.reset();
    await settle();
    expect([started, shownText(at('/name')), editor.value]).to.deep.equal(['Ada', 'Ada', ada]);
  });

  it("does not undo a person's edit when a framework sets it again", async () => {
    const {editor, at} = await editorFor(schema, undefined, {defaultValue: ada});
    await fill(at('/name'), 'Eve');
    editor.defaultValue = structuredClone(ada);
    await settle();
    expect([shownText(at('/name')), editor.dirty]).to.deep.equal(['Eve', true]);
  });

  it('is what a display shows, until another replaces it', async () => {
    const {editor, at} = await displayFor(schema, undefined, {defaultValue: ada});
    const first = textOf(at('/name'));
    editor.defaultValue = {name: 'Eve'};
    await settle();
    expect([first, textOf(at('/name'))].map((text) => text.slice(-3))).to.deep.equal(['Ada', 'Eve']);
  });
});

describe('<model-field>.focus', () => {
  for (const attributes of ['', 'light-dom'])
    it(`focuses its control ${attributes}`, async () => {
      const markup = '<model-field path="/name"></model-field><model-field path="/age"></model-field>';
      const {editor} = await editorFor(schema, ada, {markup, attributes});
      editor.querySelector('[path="/age"]').focus();
      expect(focused().value).to.equal('36');
    });

  it('works before it has been rendered', async () => {
    const {editor} = await editorFor(schema, ada, {markup: '<model-field path="/name"></model-field>'});
    editor.insertAdjacentHTML('beforeend', '<model-field path="/age"></model-field>');
    editor.lastElementChild.focus();
    expect(focused().value).to.equal('36');
  });
});

describe('a branch that a person has left', () => {
  it('comes back after a new overlay', async () => {
    const {editor, at} = await editorFor(schema, ada);
    await choose(at('/pet'), 'Dog');
    editor.overlay = {'/name': {title: 'Full name'}};
    await settle();
    await choose(at('/pet'), 'Cat');
    expect(editor.value).to.deep.equal(ada);
  });
});
