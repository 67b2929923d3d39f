import {expect} from '@open-wc/testing';
import '../../../components/index.js';
import {formWith, posted, savedStateOf, settle, shownError, typeAndLeave} from '../../support/browser.js';

const ID = '{"type": "integer", "default": 9007199254740993}';
const IDS = '{"enum": [1, 9007199254740993]}';

describe('a number that a double cannot hold', () => {
  const places = {
    'a schema attribute': `<model-editor schema='{"properties": {"id": ${ID}}}'></model-editor>`,
    'a child script': `<model-editor><script type="application/json">{"properties": {"id": ${ID}}}</script></model-editor>`,
    'an overlay attribute': `<model-editor schema='{"properties": {"id": {}}}' overlay='{"/id": ${ID}}'></model-editor>`,
    "a list's value attribute": `<enum-select name="id" multiple schema='${IDS}' value="[9007199254740993]"></enum-select>`,
  };
  for (const [place, markup] of Object.entries(places)) {
    it(`is posted with all its digits from ${place}`, async () => {
      const form = await formWith(markup);
      expect(posted(form)).to.deep.equal([['id', '9007199254740993']]);
      expect(form.checkValidity()).to.equal(true);
    });
  }

  it('comes back with the page as a member of a list', async () => {
    const form = await formWith(`<enum-select multiple schema='${IDS}'></enum-select>`.repeat(2));
    const [before, after] = form.children;
    const state = await savedStateOf(() => {
      before.value = [1, 9007199254740993n];
      return settle();
    });
    after.formStateRestoreCallback(state, 'restore');
    expect(after.value.map((id) => `${typeof id} ${id}`)).to.deep.equal([
      'number 1',
      'bigint 9007199254740993',
    ]);
  });

  it('limits an amount to the cent', async () => {
    const form = await formWith(
      `<currency-input currency="USD" schema='{"type": "string", "maximum": 9999999999999999.99}'></currency-input>`,
    );
    await typeAndLeave(form, '10000000000000000');
    expect(shownError(form)).to.equal('Enter $9,999,999,999,999,999.99 or less');
  });
});
