import {expect} from '@open-wc/testing';
import '../../../components/bool-toggle/index.js';
import '../../../components/enum-select/index.js';
import {click, deepAll, fill, formWith, settle} from '../../support/browser.js';
import {comboboxOf} from '../../support/choices.js';

const schema = JSON.stringify({
  oneOf: [
    {const: 1, title: 'First', description: 'A description that is long enough to need a second line'},
    {
      const: 2,
      title: 'Averyveryveryveryveryveryveryveryveryverylongword',
      'x-group': 'More',
      'x-color': 'teal',
    },
  ],
});
const every = (tag, appearances, states) =>
  appearances
    .flatMap((appearance) =>
      states.map(
        (state) => `<${tag} label="Label" hint="Hint" appearance="${appearance}" ${state}></${tag}>`,
      ),
    )
    .join('');

const GALLERY =
  every(
    'enum-select',
    ['select', 'radio', 'buttons', 'checkboxes', 'combobox'],
    [
      'value="1"',
      'required',
      'value="9"',
      'multiple required',
      'multiple value="[2,9]"',
      'readonly value="1"',
      'disabled value="1"',
    ].map((state) => `${state} schema='${schema}'`),
  ) +
  every(
    'bool-toggle',
    ['switch', 'checkbox', 'radio', 'buttons', 'select'],
    ['value="true"', 'nullable', 'required', 'readonly value="false"', 'disabled'],
  );

async function pageWith(markup, colorScheme) {
  const form = await formWith(markup);
  Object.assign(form.style, {colorScheme, color: 'CanvasText', background: 'Canvas', width: '304px'});
  return form;
}

for (const scheme of ['light', 'dark']) {
  describe(`choices in a ${scheme} page`, () => {
    it('pass axe and fit 320 px in every appearance and state', async () => {
      const form = await pageWith(GALLERY, scheme);
      for (const element of form.children) element.reportValidity();
      await settle();
      expect(deepAll(form, '[part~=error]')).to.have.length(25);
      expect(form.scrollWidth).to.equal(304);
      await expect(form).to.be.accessible();
    }).timeout(60_000);

    it('pass axe with the combobox open, with and without matches', async () => {
      const form = await pageWith(
        `<enum-select label="Label" appearance="combobox" value="1" schema='${schema}'></enum-select>`,
        scheme,
      );
      await click(comboboxOf(form));
      await expect(form).to.be.accessible();
      await fill(form, 'zz');
      await expect(form).to.be.accessible();
    });
  });
}
