import {expect} from '@open-wc/testing';
import '../../../components/currency-input/index.js';
import {click, formWith, typeAndLeave} from '../../support/browser.js';

it('posts text that it cannot read, typed or stored, when its form is not validated', async () => {
  const form = await formWith(`
      <currency-input name="price" currency="USD" value="10"></currency-input>
      <currency-input name="fee" currency="USD"></currency-input>
      <currency-input name="tip" currency="USD" value="lots"></currency-input>
      <button formnovalidate>Save</button>`);
  const [price, fee, , save] = form.children;
  await typeAndLeave(price, '12.5o');
  await typeAndLeave(fee, '1.2345');
  await click(save);
  expect(form.submissions[0].map(([, text]) => text)).to.deep.equal(['12.5o', '1.2345?', 'lots']);
  expect(price.value).to.equal(null);
});
