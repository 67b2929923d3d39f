import {expect} from '@open-wc/testing';
import {
  controlIn,
  deep,
  deepAll,
  fill,
  focused,
  press,
  settle,
  shownError,
  textOf,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const schemaAs = (template) =>
  objectOf(
    {
      name: {...STRING, 'x-group': 'Who'},
      city: {...STRING, 'x-group': 'Where', minLength: 2},
      age: {type: 'integer', 'x-group': 'Who'},
      extra: objectOf({note: STRING}),
    },
    {'x-template': template, required: ['name']},
  );
const isShown = (wrapper) => !wrapper.closest('[hidden],details:not([open])');

describe('<model-editor> layouts', () => {
  it('draws groups as fieldsets, each where its first member stands', async () => {
    const {editor, paths} = await editorFor(schemaAs());
    expect(deepAll(editor, 'fieldset fieldset > legend').map(textOf)).to.deep.equal([
      'Who',
      'Where',
      'Extra',
    ]);
    expect(paths()).to.deep.equal(['', '/name', '/age', '/city', '/extra', '/extra/note']);
  });

  it('lays fields out in columns with spans, and labels beside', async () => {
    const {form, at} = await editorFor(
      objectOf(
        {grid: objectOf({a: {...STRING, 'x-span': 2}, b: STRING, c: STRING}, {'x-columns': 3}), d: STRING},
        {'x-label-position': 'beside'},
      ),
    );
    form.style.width = '760px';
    const [a, b, c] = ['a', 'b', 'c'].map((name) => at(`/grid/${name}`).getBoundingClientRect());
    expect([a.top === b.top, c.top > a.top, Math.round(a.width / b.width)]).to.deep.equal([true, true, 2]);
    expect(c.width).to.be.closeTo(b.width, 3);
    expect(deep(at('/d'), 'label').getBoundingClientRect().right).to.be.at.most(
      controlIn(at('/d')).getBoundingClientRect().left,
    );
  });

  it('moves between tabs with the arrow keys, and keeps every field in the DOM', async () => {
    const {at, button} = await editorFor(schemaAs('tabs'));
    const shown = () => ['/name', '/city', '/extra/note'].map((path) => isShown(at(path)));
    expect(shown()).to.deep.equal([true, false, false]);
    button('Who').focus();
    await press('ArrowRight');
    expect([shown(), textOf(focused())]).to.deep.equal([[false, true, false], 'Where']);
    await press('End');
    expect(shown()).to.deep.equal([false, false, true]);
  });

  for (const template of ['tabs', 'steps', 'sections']) {
    it(`moves focus into a closed one of its ${template} when a script submits`, async () => {
      const {editor, form, at} = await editorFor(schemaAs(template), {name: 'n', city: 'x'});
      for (const section of deepAll(editor, 'details')) section.open = false;
      form.requestSubmit();
      await editor.updateComplete;
      expect(focused() === controlIn(at('/city'))).to.equal(true);
    });

    it(`opens the one of its ${template} that holds the first error`, async () => {
      const {editor, at, save} = await editorFor(schemaAs(template), {name: 'n', city: 'x'});
      for (const section of deepAll(editor, 'details')) section.open = false;
      expect(isShown(at('/city'))).to.equal(false);
      await save();
      expect([
        isShown(at('/city')),
        focused() === controlIn(at('/city')),
        deepAll(editor, '[part~=error-mark]').length,
      ]).to.deep.equal([true, true, 1]);
      await fill(at('/city'), 'ok');
      expect(deepAll(editor, '[part~=error-mark]')).to.deep.equal([]);
    });
  }

  it('starts the sections that hold data open', async () => {
    const {editor} = await editorFor(schemaAs('sections'), {name: 'n', extra: {note: 'x'}});
    expect(deepAll(editor, 'details').map(({open}) => open)).to.deep.equal([true, false, true]);
  });

  it('validates one step at a time, and takes Enter for Next', async () => {
    const {form, at, push, button} = await editorFor({...schemaAs('steps'), required: ['name', 'city']});
    await push('Next');
    expect([isShown(at('/name')), !!shownError(at('/name')), shownError(at('/city'))]).to.deep.equal([
      true,
      true,
      null,
    ]);
    await fill(at('/name'), 'n');
    await press('Enter');
    expect([isShown(at('/city')), focused().getAttribute('aria-label'), form.submissions]).to.deep.equal([
      true,
      'Step 2 of 3: Where',
      [],
    ]);
    await push('Back');
    await push('3 Extra');
    expect(focused()).to.equal(controlIn(at('/city')));
    await fill(at('/city'), 'Bern');
    await push('Next');
    await fill(at('/extra/note'), 'x');
    await press('Enter');
    expect([button('Next').hidden, form.submissions.length]).to.deep.equal([true, 1]);
  });

  it('waits for a step’s async rule before going on', async () => {
    let giveResult;
    const {at, push} = await editorFor(
      schemaAs('steps'),
      {name: 'n'},
      {validators: [() => new Promise((resolve) => (giveResult = resolve))]},
    );
    await push('Next');
    expect(isShown(at('/name'))).to.equal(true);
    giveResult({path: '/name', message: 'Taken'});
    await settle();
    expect([isShown(at('/name')), shownError(at('/name'))]).to.deep.equal([true, 'Taken']);
  });
});
