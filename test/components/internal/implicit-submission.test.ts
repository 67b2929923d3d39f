import {expect} from '@open-wc/testing';
import '../../../components/index.js';
import {fill, formWith, press} from '../../support/browser.js';

const editorOf = (properties) => `<model-editor schema='${JSON.stringify({properties})}'></model-editor>`;
const TEXT = {type: 'string'};

/** Each with the native controls that it stands for. */
const CONTROLS = {
  'an amount': ['<currency-input currency="USD"></currency-input>', '<input>'],
  'an editor of a text and a switch': [
    editorOf({a: TEXT, b: {type: 'boolean'}}),
    '<input><input type="checkbox">',
  ],
  'an editor of two texts': [editorOf({a: TEXT, b: TEXT}), '<input><input>'],
};
const NEIGHBOURS = [
  '<input type="hidden" name="token">',
  '<select></select><textarea></textarea><button type="button">Help</button><fieldset></fieldset>',
  '<input type="email">',
];

async function submitsOnEnter(markup) {
  const form = await formWith(markup);
  await fill(form.firstElementChild, '5');
  await press('Enter');
  return form.submissions.length;
}

describe('Enter in a form with no submit button', () => {
  for (const [name, [ours, native]] of Object.entries(CONTROLS))
    it(`does in ${name} what it does in native controls`, async () => {
      for (const neighbour of NEIGHBOURS)
        expect(await submitsOnEnter(ours + neighbour), neighbour).to.equal(
          await submitsOnEnter(native + neighbour),
        );
    });
});
