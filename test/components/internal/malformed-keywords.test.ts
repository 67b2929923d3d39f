import {expect} from '@open-wc/testing';
import {deep, textOf} from '../../support/browser.js';
import {editorFor, objectOf} from '../../support/editor.js';

/** An element with a schema, and the places that its `schema-error`s name. */
async function elementFor(schema, value, tag) {
  const pointers = [];
  const listener = ({detail}) => pointers.push(detail.pointer);
  document.addEventListener('schema-error', listener);
  const {editor} = await editorFor(schema, value, {tag});
  document.removeEventListener('schema-error', listener);
  return {editor, pointers, notice: textOf(deep(editor, '[part~=schema-error]'))};
}

describe('a keyword of the wrong form', () => {
  it('is named with its place by the editor, which keeps the value', async () => {
    const {editor, pointers, notice} = await elementFor(
      objectOf({name: {type: 'String'}}),
      {name: 'Ada'},
      'model-editor',
    );
    expect([pointers, editor.value]).to.deep.equal([['#/properties/name/type'], {name: 'Ada'}]);
    expect(notice).to.contain('type has "String", which is not a JSON Schema type. (#/properties/name/type)');
  });

  it('does not leave a blank form that is valid', async () => {
    const {editor, pointers} = await elementFor(objectOf(['a', 'b']), undefined, 'model-editor');
    expect([pointers, editor.validity.valid]).to.deep.equal([['#/properties'], false]);
  });

  for (const [tag, schema, pointer] of [
    ['bool-toggle', {type: 'Boolean'}, '#/type'],
    ['currency-input', {type: 'number', minimum: 'zero'}, '#/minimum'],
    ['enum-select', {type: 'String', enum: ['a']}, '#/type'],
  ])
    it(`is named with its place by <${tag}>`, async () => {
      const {pointers, notice} = await elementFor(schema, undefined, tag);
      expect(pointers).to.deep.equal([pointer]);
      expect(notice).to.contain(pointer);
    });
});
