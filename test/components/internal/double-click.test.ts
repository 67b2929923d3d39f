import {expect} from '@open-wc/testing';
import {deep, deepAll, doubleClick, formWith, settle, textOf} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const NAMES = objectOf({names: {type: 'array', items: STRING}});
const names = () => editorFor(NAMES, {names: ['a', 'b', 'c']});

describe('a double click', () => {
  it('on Save sends the form once', async () => {
    const {form} = await names();
    await doubleClick(form.lastElementChild);
    expect(form.submissions).to.have.length(1);
  });

  for (const [name, expected] of [
    ['Remove Item 1', ['b', 'c']],
    ['Remove Item 3', ['a', 'b']],
    ['Move Item 2 down', ['a', 'c', 'b']],
  ])
    it(`on ${name} does it once`, async () => {
      const {editor, form, button} = await names();
      await doubleClick(button(name));
      expect([editor.value.names, form.submissions]).to.deep.equal([expected, []]);
    });

  it('on Next goes one step on', async () => {
    const groups = Object.fromEntries(['A', 'B', 'C'].map((group) => [group, {...STRING, 'x-group': group}]));
    const {editor, button} = await editorFor(objectOf(groups, {'x-template': 'steps'}));
    await doubleClick(button('Next'));
    expect(textOf(deep(editor, '[part~=current]'))).to.contain('B');
  });

  it('on a chip removes one', async () => {
    const form = await formWith(
      `<enum-select multiple appearance="combobox" schema='{"enum":["a","b","c"]}'></enum-select>`,
    );
    const select = form.firstElementChild;
    select.value = ['a', 'b', 'c'];
    await settle();
    await doubleClick(deepAll(select, '[part~=chip-remove]')[0]);
    expect(select.value).to.deep.equal(['b', 'c']);
  });

  it('is left alone in a form with no editor', async () => {
    const form = await formWith('<bool-toggle></bool-toggle><button>Add one</button>');
    await doubleClick(form.lastElementChild);
    expect(form.submissions).to.have.length(2);
  });
});
