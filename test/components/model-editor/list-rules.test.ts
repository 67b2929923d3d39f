import {expect} from '@open-wc/testing';
import {deepAll, fill, focused, shownError, textOf} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

describe('<model-editor> with rules about a whole list', () => {
  it('lets a person remove a loaded optional tuple, and undo that', async () => {
    const prefixItems = ['Latitude', 'Longitude'].map((title) => ({type: 'number', title}));
    const schema = objectOf({position: {type: 'array', prefixItems, minItems: 2, items: false}});
    const {editor, push} = await editorFor(schema, {position: [47, 8]});
    await push('Remove Position');
    expect([editor.value, editor.validity.valid, textOf(focused())]).to.deep.equal([{}, true, 'Undo']);
    await push('Undo');
    expect(editor.value).to.deep.equal({position: [47, 8]});
  });

  for (const template of ['collection', 'table'])
    it(`marks the later of two equal rows of a ${template}, and goes there on Save`, async () => {
      const lines = {
        type: 'array',
        uniqueItems: true,
        items: objectOf({sku: STRING}),
        'x-template': template,
      };
      const {editor, at, save} = await editorFor(objectOf({lines}), {lines: [{sku: 'a'}, {sku: 'a'}]});
      await save();
      expect([shownError(at('/lines/0')), shownError(at('/lines/1'))]).to.deep.equal([
        null,
        'Remove the duplicates',
      ]);
      expect(deepAll(at('/lines/1'), 'input').includes(focused())).to.equal(true);
      await fill(at('/lines/1/sku'), 'b');
      expect([editor.validity.valid, shownError(at('/lines/1'))]).to.deep.equal([true, null]);
    });
});
