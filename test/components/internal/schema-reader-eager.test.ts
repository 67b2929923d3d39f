import {expect} from '@open-wc/testing';
import '../../../components/index.js';
import {formWith, posted} from '../../support/browser.js';

describe('the schema reader of the main entry', () => {
  it('reads the first schema of a plain control at once', async () => {
    const form = await formWith('<bool-toggle name="on"></bool-toggle>');
    form.firstElementChild.schema = {type: 'boolean', default: true};
    expect(posted(form)).to.deep.equal([['on', 'true']]);
    expect(form.checkValidity()).to.equal(true);
  });
});
