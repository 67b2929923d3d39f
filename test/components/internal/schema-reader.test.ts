import {expect} from '@open-wc/testing';
import '../../../components/bool-toggle/index.js';
import '../../../components/currency-input/index.js';
import {formWith, posted} from '../../support/browser.js';

const isFetched = () => performance.getEntriesByType('resource').some(({name}) => /schema-node\./.test(name));

// In this order, as the reader loads once on a page.
describe('the schema reader of the plain controls', () => {
  it('is not fetched for controls without a schema', async () => {
    const form = await formWith(
      '<bool-toggle name="on" value="true"></bool-toggle><currency-input name="price" currency="USD" value="5"></currency-input>',
    );
    expect(posted(form)).to.deep.equal([
      ['on', 'true'],
      ['price', '5.00'],
    ]);
    expect(form.checkValidity()).to.equal(true);
    expect(isFetched()).to.equal(false);
  });

  it('holds back the form and keeps the value until it has loaded', async () => {
    const form = await formWith('<currency-input name="price" currency="USD"></currency-input>');
    const input = form.firstElementChild;
    input.schema = {maximum: 10};
    input.value = 7;
    expect(form.checkValidity()).to.equal(false);
    expect(input.validationMessage).to.equal('Still checking. Try again in a moment.');
    expect(input.matches(':state(loading)')).to.equal(true);
    await input.updateComplete;
    expect(isFetched()).to.equal(true);
    expect(form.checkValidity()).to.equal(true);
    expect(posted(form)).to.deep.equal([['price', '7.00']]);
  });

  it('reads later schemas at once', async () => {
    const form = await formWith('<bool-toggle name="on"></bool-toggle>');
    form.firstElementChild.schema = {type: 'boolean', default: true};
    expect(posted(form)).to.deep.equal([['on', 'true']]);
  });
});
