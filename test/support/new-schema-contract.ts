import {expect} from '@open-wc/testing';
import {
  choose,
  click,
  controlIn,
  deep,
  fill,
  focused,
  press,
  recordEvents,
  settle,
  shownError,
  shownText,
  textOf,
  type,
  typeAndLeave,
} from './browser.js';
import {editorFor, objectOf, STRING} from './editor.js';

const INTEGER = {type: 'integer'};
const MODEL = objectOf({count: INTEGER, name: STRING, rows: {type: 'array', items: objectOf({n: INTEGER})}});
const LAYOUT = ['count', 'name', 'rows']
  .map((name) => `<model-field path="/${name}"></model-field>`)
  .join('');

let changes = 0;
const retitle = async (editor) => {
  editor.overlay = {'/name': {title: `Name ${++changes}`}};
  await settle();
};

/** What an editor keeps of a person's work when its schema or overlay is replaced. */
export function newSchemaContract() {
  const CHANGES = {
    overlay: (title) => ({overlay: {'/name': {title}}}),
    schema: (title) => ({schema: objectOf({...MODEL.properties, name: {...STRING, title}})}),
  };
  const FORMS = {'': {}, ', with light-dom': {attributes: 'light-dom'}, ', in a layout': {markup: LAYOUT}};
  for (const [what, change] of Object.entries(CHANGES)) {
    for (const [form, options] of Object.entries(FORMS)) {
      it(`keeps text, errors, focus and caret when each keystroke brings a new ${what}${form}`, async () => {
        const {editor, at} = await editorFor(MODEL, {rows: [{n: 1}]}, options);
        let count = 0;
        editor.addEventListener('input', () => Object.assign(editor, change(`Name ${++count}`)));
        await typeAndLeave(at('/count'), '1x');
        await typeAndLeave(at('/rows/0/n'), '2y');
        await fill(at('/name'), 'Aa');
        const box = focused();
        await press('ArrowLeft');
        await type('d');
        expect([focused() === box, box.selectionStart, textOf(deep(at('/name'), 'label'))]).to.deep.equal([
          true,
          2,
          'Name 8',
        ]);
        expect(
          ['/count', '/rows/0/n'].map((path) => [shownText(at(path)), !!shownError(at(path))]),
        ).to.deep.equal([
          ['1x', true],
          ['2y', true],
        ]);
        expect([editor.value, editor.validity.badInput]).to.deep.equal([{rows: [{}], name: 'Ada'}, true]);
      });
    }
  }

  it('keeps a number that is half typed', async () => {
    const {editor, at} = await editorFor(objectOf({name: STRING, size: {type: 'number'}}));
    editor.addEventListener('input', () => void retitle(editor));
    await fill(at('/size'), '-1.05');
    expect([shownText(at('/size')), editor.value]).to.deep.equal(['-1.05', {size: -1.05}]);
  });

  it('takes text that the new schema can read, and says so', async () => {
    const {editor, at} = await editorFor(MODEL);
    await typeAndLeave(at('/count'), '1x');
    const events = recordEvents(editor, ['input']);
    editor.overlay = {'/count': STRING};
    await settle();
    expect([editor.value, editor.issues, events]).to.deep.equal([{count: '1x'}, [], ['input']]);
  });

  it('drops text that no box is left for, which would block the form', async () => {
    const {editor, at} = await editorFor(MODEL);
    await typeAndLeave(at('/count'), '1x');
    editor.overlay = {'/count': {'x-hidden': true}};
    expect(editor.checkValidity()).to.equal(true);
  });

  it('keeps text through a schema that is broken for a while, and not through a reset', async () => {
    const {editor, form, at} = await editorFor(MODEL);
    await typeAndLeave(at('/count'), '1x');
    for (const schema of ['{', {...MODEL, title: 'Mended'}]) {
      editor.schema = schema;
      await settle();
    }
    expect(shownText(at('/count'))).to.equal('1x');
    form.reset();
    await retitle(editor);
    expect([shownText(at('/count')), shownError(editor)]).to.deep.equal(['', null]);
  });

  it('keeps a branch that the value alone does not tell', async () => {
    const schema = objectOf({name: STRING, size: {oneOf: [STRING, INTEGER]}});
    const {editor, at} = await editorFor(schema);
    await choose(at('/size'), 'Number');
    await typeAndLeave(at('/size'), '1x');
    await retitle(editor);
    expect([
      textOf(controlIn(at('/size')).selectedOptions[0]),
      deep(at('/size'), 'input').value,
    ]).to.deep.equal(['Number', '1x']);
  });

  it('keeps the summary of a failed submit, and does not bring back a server’s error that was put right', async () => {
    const {editor, at, save, summary} = await editorFor(
      {...MODEL, required: ['count']},
      {name: 'Al', rows: [{n: 1}]},
    );
    await save();
    editor.serverErrors = {errors: {name: ['Taken'], 'rows[0].n': ['Too few']}};
    await settle();
    await typeAndLeave(at('/name'), 'Bo');
    await retitle(editor);
    expect(summary()).to.deep.equal(['Count: This field is required', 'Rows › Item 1 › N: Too few']);
  });

  it('keeps a key that is refused', async () => {
    const {editor} = await editorFor(objectOf({name: STRING}, {additionalProperties: STRING}), {
      a: '1',
      b: '2',
    });
    await typeAndLeave(deep(editor, '[part~=key]'), 'b');
    await retitle(editor);
    expect([shownText(deep(editor, '[part~=key]')), editor.validationMessage]).to.deep.equal([
      'b',
      'This name is already in use',
    ]);
  });

  it('keeps what a condition has hidden for its return', async () => {
    const schema = objectOf(
      {name: STRING, gift: {type: 'boolean'}},
      {if: {properties: {gift: {const: true}}}, then: {properties: {note: STRING}}},
    );
    const {editor, at} = await editorFor(schema, {gift: true, note: 'Enjoy'});
    await click(controlIn(at('/gift')));
    await retitle(editor);
    expect(editor.value).to.deep.equal({gift: false});
    await click(controlIn(at('/gift')));
    expect(editor.value).to.deep.equal({gift: true, note: 'Enjoy'});
  });

  it('moves focus and caret to a field’s new control', async () => {
    const {editor, at} = await editorFor(MODEL);
    await fill(at('/name'), 'Aa');
    await press('ArrowLeft');
    editor.overlay = {'/name': {format: 'multiline', 'x-group': 'More'}};
    await settle();
    await type('d');
    expect([focused().localName, editor.value]).to.deep.equal(['textarea', {name: 'Ada'}]);
  });

  it('keeps focus under a new overlay when the schema came from src', async () => {
    const src = URL.createObjectURL(new Blob([JSON.stringify(MODEL)]));
    const {editor, at} = await editorFor(undefined, undefined, {attributes: `src="${src}"`});
    editor.addEventListener('input', () => void retitle(editor));
    await fill(at('/name'), 'Ada');
    expect([editor.value.name, focused() === controlIn(at('/name'))]).to.deep.equal(['Ada', true]);
  });
}
