import {expect} from '@open-wc/testing';
import {click, controlIn, press, textOf, type} from '../../support/browser.js';
import {editorFor, objectOf} from '../../support/editor.js';

describe('a value that is stored in another type', () => {
  for (const [schema, stored, message, converted] of [
    [{type: 'number'}, '1234567', 'This is stored as text. Convert it to a number', 1234567],
    [{anyOf: [{type: 'integer'}, {type: 'null'}]}, '7', 'This is stored as text. Convert it to a number', 7],
    [{type: 'integer', enum: [1, 2]}, '2', 'This is stored as text. Convert it to a number', 2],
    [{type: 'boolean'}, 'false', 'This is stored as text. Convert it to yes or no', false],
    [{type: 'string'}, 8001, 'This is not stored as text. Convert it to text', '8001'],
  ]) {
    it(`says so of ${JSON.stringify(stored)}, and converts it only when asked`, async () => {
      const {editor, at, push, button} = await editorFor(objectOf({a: schema}), {a: stored});
      expect(textOf(at('/a').querySelector('[part~=error]'))).to.equal(message);
      await click(controlIn(at('/a')));
      await press('Escape');
      await press('Tab');
      expect(editor.value).to.deep.equal({a: stored});
      await push('Convert');
      expect(editor.value).to.deep.equal({a: converted});
      expect([editor.checkValidity(), button('Convert')]).to.deep.equal([true, null]);
      expect(controlIn(at('/a')).matches(':focus')).to.equal(true);
    });
  }

  it('is converted by an edit too, which keeps its box', async () => {
    const {editor, at, button} = await editorFor(objectOf({a: {type: 'integer'}}), {a: '12'});
    await click(controlIn(at('/a')));
    await press('End');
    await type('34');
    expect(editor.value).to.deep.equal({a: 1234});
    expect(button('Convert')).to.equal(null);
  });
});
