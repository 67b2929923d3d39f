import {expect} from '@open-wc/testing';
import {registerProvider} from '../../../src/schema/providers.js';
import {click, controlIn, type} from '../../support/browser.js';
import {editorFor, objectOf} from '../../support/editor.js';

describe('a provider’s minimum of 0', () => {
  let remove: () => void;
  before(() => void (remove = registerProvider((field) => (field.name ? {...field, minimum: 0} : field))));
  after(() => remove());

  it('refuses −5, and takes 2 where the schema asked for 10', async () => {
    const {editor, at} = await editorFor(
      objectOf({a: {type: 'integer'}, b: {type: 'integer', minimum: 10}}),
      {b: 2},
    );
    expect(editor.checkValidity()).to.equal(true);
    await click(controlIn(at('/a')));
    await type('-5');
    expect(editor.issues.map(({path, message}) => [path, message])).to.deep.equal([
      [['a'], 'Enter 0 or more'],
    ]);
  });
});
