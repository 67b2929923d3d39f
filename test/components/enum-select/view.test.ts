import {expect} from '@open-wc/testing';
import {html, render} from 'lit';
import {enumView} from '../../../components/internal/controls/choice/enum-view.js';
import {defineEnum} from '../../../src/schema/enums/define-enum.js';
import {formWith, posted} from '../../support/browser.js';
import {chosen, pick} from '../../support/choices.js';

describe("enumView in a page's own form", () => {
  for (const appearance of ['radio', 'combobox']) {
    it(`keeps each ${appearance} apart, and posts nothing itself`, async () => {
      const form = await formWith('');
      const type = defineEnum(['a', 'b']);
      const values = {one: undefined, two: undefined};
      let loading;
      const field = (id) =>
        html`<div>
          ${enumView(
            {id, name: id, labelId: `${id}-label`, language: 'en', wait: (pending) => (loading = pending)},
            {type, appearance, value: values[id], onChange: (value) => ((values[id] = value), draw())},
          )}
        </div>`;
      const draw = () => render(Object.keys(values).map(field), form);
      draw();
      await loading;
      draw();
      await pick(form.children[0], 'A');
      await pick(form.children[1], 'B');
      expect([values, [...form.children].map(chosen), posted(form)]).to.deep.equal([
        {one: 'a', two: 'b'},
        [['A'], ['B']],
        [],
      ]);
    });
  }
});
