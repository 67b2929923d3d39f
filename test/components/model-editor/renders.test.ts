import {expect} from '@open-wc/testing';
import {controlIn, fill, focused, press, settle, type} from '../../support/browser.js';
import {editorFor, manyStrings, objectOf, STRING} from '../../support/editor.js';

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
    expect(await rendersOfKeystroke(objectOf(manyStrings(1000)), {}, '/f500')).to.deep.equal({
      drawn: ['/f500'],
      elementRenders: 0,
    });
  });

  for (const template of ['collection', 'table']) {
    it(`draws one field of a long ${template}`, async () => {
      const schema = objectOf({
        rows: {type: 'array', 'x-template': template, items: objectOf(manyStrings(3))},
      });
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
    expect(await rendersOfKeystroke(objectOf(manyStrings(100), {allOf}), {f3: 'abc'}, '/f70')).to.deep.equal({
      drawn: ['/f70'],
      elementRenders: 0,
    });
  });

  it('draws one field when a framework writes back a copy of the value and the schema', async () => {
    const echo = (editor) =>
      Object.assign(editor, {value: structuredClone(editor.value), schema: structuredClone(editor.schema)});
    expect((await rendersOfKeystroke(objectOf(manyStrings(50)), {}, '/f7', echo)).drawn).to.deep.equal([
      '/f7',
    ]);
  });

  it('reaches a field that is off screen with Tab', async () => {
    const {at} = await editorFor(objectOf(manyStrings(300)));
    controlIn(at('/f239')).focus();
    await settle();
    await press('Tab');
    expect(focused()).to.equal(controlIn(at('/f240')));
  });
});
