import {expect} from '@open-wc/testing';
import {
  click,
  controlIn,
  deep,
  fill,
  focused,
  recordEvents,
  settle,
  shownError,
  shownText,
  textOf,
} from '../../support/browser.js';
import {editorFor} from '../../support/editor.js';
import {ann, bob, ORDER} from '../../support/orders.js';
import {objectOf, STRING} from '../../support/schemas.js';

describe('<model-editor>.engine', () => {
  it('is there once the editor has a schema, and stays the same object', async () => {
    const {editor} = await editorFor(undefined);
    expect(editor.engine).to.equal(undefined);
    editor.schema = ORDER;
    const {engine} = editor;
    editor.schema = objectOf({customer: STRING});
    editor.value = bob();
    expect([editor.engine === engine, engine.value]).to.deep.equal([true, bob()]);
  });

  it('loads a record that a Reset button returns to, and that has nothing of the last', async () => {
    const {editor, form, at, push, button} = await editorFor(ORDER, ann());
    await click(controlIn(at('/gift')));
    await push('Remove Item 1');
    editor.engine.reset(bob());
    await settle();
    await click(controlIn(at('/gift')));
    expect([shownText(at('/note')), button('Undo')]).to.deep.equal(['', null]);
    form.reset();
    expect([editor.value, editor.dirty]).to.deep.equal([bob(), false]);
  });

  for (const markup of ['', '<model-field path="/customer"></model-field>'])
    it(`starts a new record with no error and no change event, while an input has focus ${markup && 'in a layout'}`, async () => {
      const {editor, at} = await editorFor(ORDER, ann(), {markup});
      await fill(at('/customer'), 'Eve');
      const events = recordEvents(editor);
      editor.engine.reset(null);
      await settle();
      await settle();
      expect([shownError(at('/customer')), editor.engine.field('').touched, events]).to.deep.equal([
        null,
        false,
        [],
      ]);
    });

  it('shows the page’s edit with no input event, and keeps the form dirty', async () => {
    const {editor, at} = await editorFor(ORDER, ann());
    const events = recordEvents(editor);
    editor.engine.field('/id').setValue(9);
    await settle();
    expect([shownText(at('/id')), editor.dirty, events]).to.deep.equal(['9', true, []]);
  });

  it('moves focus to the first error of a submit, its own or the server’s', async () => {
    const {editor, form, at} = await editorFor(ORDER, {...ann(), customer: 'A'});
    const save = async (errors?) => {
      form.lastElementChild.focus();
      await editor.engine.submit(() => errors);
      await settle();
    };
    await save();
    expect(focused()).to.equal(controlIn(at('/customer')));
    await fill(at('/customer'), 'Ann');
    await save({'lines[1].sku': ['Sold out']});
    expect([focused(), shownError(at('/lines/1/sku'))]).to.deep.equal([
      controlIn(at('/lines/1/sku')),
      'Sold out',
    ]);
  });
});

describe('state-change', () => {
  it('is fired when dirty, issues or submitting changes, and not for every key', async () => {
    const {editor, at} = await editorFor(ORDER, ann());
    const {engine} = editor;
    const seen = [];
    editor.addEventListener('state-change', () =>
      seen.push([engine.dirty, engine.issues.length, engine.submitting]),
    );
    await fill(at('/customer'), 'Evelyn');
    expect(seen.splice(0).slice(-2)).to.deep.equal([
      [true, 1, false],
      [true, 0, false],
    ]);
    await engine.submit(() => undefined);
    expect(seen).to.deep.equal([
      [true, 0, true],
      [false, 0, false],
    ]);
  });
});

describe('steps', () => {
  const STEPS = objectOf(
    Object.fromEntries(['One', 'Two', 'Three'].map((group) => [group, {...STRING, 'x-group': group}])),
    {'x-template': 'steps'},
  );
  const RESETS = {
    'a Reset button': ({form}) => form.reset(),
    'another record': ({editor}) => editor.engine.reset({One: 'Bob'}),
  };
  for (const [name, reset] of Object.entries(RESETS))
    it(`tell of each step that is opened, and start again after ${name}`, async () => {
      const made = await editorFor(STEPS);
      const opened = [];
      made.editor.addEventListener('step-change', ({detail}) => opened.push([detail.index, detail.title]));
      for (const pointer of ['/One', '/Two']) {
        await fill(made.at(pointer), 'x');
        await made.push('Next');
      }
      expect(opened).to.deep.equal([
        [1, 'Two'],
        [2, 'Three'],
      ]);
      reset(made);
      await settle();
      expect(textOf(deep(made.editor, '[part~=current]'))).to.contain('One');
    });
});

describe('a server’s errors that come late', () => {
  it('do not land on the next record', async () => {
    const {editor, save} = await editorFor(ORDER, ann());
    await save();
    editor.engine.reset(bob());
    editor.serverErrors = {'': ['Locked'], customer: ['Unknown']};
    await settle();
    expect(editor.issues).to.deep.equal([]);
  });

  it('land on the row that the form sent, and not on a value that has been changed since', async () => {
    const {editor, at, save, push, summary} = await editorFor(ORDER, ann());
    await save();
    await push('Move Item 1 down');
    await fill(at('/customer'), 'Eve');
    editor.serverErrors = {'lines[0].sku': ['Sold out'], customer: ['Unknown']};
    await settle();
    expect([shownText(at('/lines/1/sku')), summary()]).to.deep.equal([
      'tea',
      ['Lines › Item 2 › Sku: Sold out'],
    ]);

    editor.serverErrors = {customer: ['Also unknown']};
    await settle();
    expect(summary()).to.deep.equal(['Customer: Also unknown']);
  });
});
