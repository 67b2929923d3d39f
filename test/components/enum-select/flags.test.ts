import {expect} from '@open-wc/testing';
import {chosen, controlInForm, pick} from '../../support/choices.js';
import {editorFor, objectOf} from '../../support/editor.js';

describe('required flags whose None is unticked', () => {
  const RIGHTS = {type: 'integer', enum: [0, 1], 'x-enumNames': ['None', 'Read'], 'x-enumFlags': true};

  it('are saved as zero by the editor', async () => {
    const {editor, form, save} = await editorFor(objectOf({rights: RIGHTS}, {required: ['rights']}), {
      rights: 0,
    });
    await pick(editor, 'None');
    await save();
    expect([form.submissions, chosen(editor)]).to.deep.equal([[[['rights', '0']]], ['None']]);
  });

  it('are zero in an <enum-select>, where optional ones are empty', async () => {
    for (const [attributes, value] of [
      ['required', 0],
      ['', null],
    ]) {
      const {element} = await controlInForm('enum-select', attributes, {schema: RIGHTS, value: 0});
      await pick(element, 'None');
      expect([element.value, element.checkValidity()]).to.deep.equal([value, true]);
    }
  });
});
