import {expect} from '@open-wc/testing';
import {
  click,
  controlIn,
  deep,
  focused,
  press,
  settle,
  shownError,
  textOf,
  type,
} from '../../support/browser.js';
import {offered, pick} from '../../support/choices.js';
import {editorFor, objectOf} from '../../support/editor.js';

describe('a promised list of cities', () => {
  const CITIES = {CH: ['Bern', 'Zug'], NO: ['Bergen', 'Oslo']};

  async function address(value, template?) {
    const requests = [];
    const options = (country) =>
      new Promise((resolve, reject) => requests.push({deliver: () => resolve(CITIES[country]), reject}));
    const page = await editorFor(
      objectOf({country: {enum: ['CH', 'NO']}, city: {type: 'string', 'x-template': template}}),
      value,
      {options: {'/city': {dependsOn: ['../country'], options}}},
    );
    async function deliver() {
      requests.at(-1).deliver();
      await settle();
    }
    return {...page, requests, deliver};
  }

  it('keeps Bern from being sent with Norway, though Save comes before the list', async () => {
    const {form, at, save, deliver} = await address({country: 'CH'});
    await deliver();
    await pick(at('/city'), 'Bern');
    await pick(at('/country'), 'NO');
    await save();
    await deliver();
    expect([form.submissions, shownError(at('/city'))]).to.deep.equal([[], 'Choose one of the options']);
    await pick(at('/city'), 'Oslo');
    await save();
    expect(form.submissions).to.have.length(1);
  });

  it('says that it is loading, and then matches what was typed meanwhile', async () => {
    const {editor, at, deliver} = await address({country: 'NO'});
    controlIn(at('/city')).focus();
    await type('os');
    expect(textOf(deep(at('/city'), '[part~=options-status]'))).to.equal('Loading…');
    await deliver();
    await press('Enter');
    expect(editor.value.city).to.equal('Oslo');
  });

  it('fills a select, which keeps focus', async () => {
    const {at, deliver} = await address({country: 'NO'}, 'select');
    controlIn(at('/city')).focus();
    await deliver();
    expect(await offered(at('/city'))).to.deep.equal(['Bergen', 'Oslo']);
    expect(focused() === controlIn(at('/city'))).to.equal(true);
  });

  it('can fail, and be asked for again with Retry', async () => {
    const {at, requests, deliver} = await address({country: 'NO'}, 'select');
    const {error, warn} = console;
    Object.assign(console, {error() {}, warn() {}});
    requests[0].reject(new Error('Offline'));
    await settle();
    Object.assign(console, {error, warn});
    await click(deep(at('/city'), '[part~=retry]'));
    await deliver();
    expect(await offered(at('/city'))).to.deep.equal(['Bergen', 'Oslo']);
  });
});
