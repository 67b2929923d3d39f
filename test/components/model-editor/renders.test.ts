import {expect} from '@open-wc/testing';
import {click, controlIn, fill, focused, press, settle, type} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const many = (count) =>
  Object.fromEntries(
    Array.from({length: count}, (_, index) => [`f${index}`, {type: 'string', minLength: 3}]),
  );

/** The paths of the templates that run, and how often the element itself renders, for one more keystroke. */
async function rendersOfKeystroke(schema, value, path, onInput?) {
  let drawn = [];
  const counted = (context) => {
    drawn.push(`/${context.path.join('/')}`);
    return context.base();
  };
  const templates = Object.fromEntries(
    ['string', 'object', 'collection', 'table'].map((name) => [name, counted]),
  );
  const {editor, at} = await editorFor(schema, value, {templates});
  if (onInput) editor.addEventListener('input', () => onInput(editor));
  await fill(at(path), 'a');
  let elementRenders = 0;
  editor.addController({hostUpdated: () => elementRenders++});
  drawn = [];
  await type('b');
  return {drawn, elementRenders};
}

describe('a keystroke in <model-editor>', () => {
  it('draws one field of a thousand', async () => {
    expect(await rendersOfKeystroke(objectOf(many(1000)), {}, '/f500')).to.deep.equal({
      drawn: ['/f500'],
      elementRenders: 0,
    });
  });

  for (const template of ['collection', 'table']) {
    it(`draws one field of a long ${template}`, async () => {
      const schema = objectOf({rows: {type: 'array', 'x-template': template, items: objectOf(many(3))}});
      expect(await rendersOfKeystroke(schema, {rows: Array(100).fill({})}, '/rows/50/f1')).to.deep.equal({
        drawn: ['/rows/50/f1'],
        elementRenders: 0,
      });
    });
  }

  it('draws one field beside fifty conditions on others', async () => {
    const allOf = Array.from({length: 50}, (_, index) => ({
      if: {required: [`f${index}`]},
      then: {properties: {[`more${index}`]: STRING}},
    }));
    expect(await rendersOfKeystroke(objectOf(many(100), {allOf}), {f3: 'abc'}, '/f70')).to.deep.equal({
      drawn: ['/f70'],
      elementRenders: 0,
    });
  });

  it('draws one field when a framework writes back a copy of the value and the schema', async () => {
    const echo = (editor) =>
      Object.assign(editor, {value: structuredClone(editor.value), schema: structuredClone(editor.schema)});
    expect((await rendersOfKeystroke(objectOf(many(50)), {}, '/f7', echo)).drawn).to.deep.equal(['/f7']);
  });

  it('reaches a field that is off screen with Tab', async () => {
    const {at} = await editorFor(objectOf(many(300)));
    controlIn(at('/f239')).focus();
    await settle();
    await press('Tab');
    expect(focused()).to.equal(controlIn(at('/f240')));
  });
});

describe('a form of thousands of fields', () => {
  it('goes from one block of runs to the next with Tab, and keeps the spacing there', async () => {
    const {editor, at} = await editorFor(objectOf(many(2500)));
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

  it('gives each select of a column its own answer, and a stray value to its own row alone', async () => {
    const {at} = await editorFor({type: 'array', items: {enum: ['A', 'B']}}, ['B', 'X', 'A']);
    const shown = (index) =>
      [...controlIn(at(`/${index}`)).options]
        .map(({text, selected}) => (selected ? `[${text}]` : text))
        .join();
    expect([0, 1, 2].map(shown)).to.deep.equal([',A,[B]', ',A,B,[X]', ',[A],B']);
  });

  it('keeps a stored password out of the markup', async () => {
    const {editor, at} = await editorFor(objectOf({a: {type: 'string', format: 'password'}}), {a: 'hunter2'});
    expect(controlIn(at('/a')).value).to.equal('hunter2');
    expect(editor.shadowRoot.innerHTML).not.to.contain('hunter2');
  });
});
