import {expect, fixture} from '@open-wc/testing';
import {
  controlIn,
  deep,
  fill,
  focused,
  posted,
  press,
  recordEvents,
  settle,
  shownText,
  textOf,
} from '../../support/browser.js';
import {displayFor, editorFor, objectOf, STRING} from '../../support/editor.js';

const schema = objectOf({
  name: {...STRING, minLength: 2, 'x-attributes': {class: 'from-schema'}},
  address: objectOf({city: STRING}),
  price: {type: 'number', 'x-currency': 'USD'},
  note: {...STRING, 'x-scaffold': false},
  tags: {type: 'array', items: STRING},
});
const value = {name: 'Ada', address: {city: 'Bern'}, price: 5, note: 'n', tags: ['a', 'b']};

for (const attributes of ['', 'light-dom']) {
  describe(`<model-field> ${attributes}`, () => {
    const placed = (markup) => editorFor(schema, value, {markup, attributes});

    it('draws only what the page places, and the whole model is still posted once', async () => {
      const {editor, form, at, paths} = await placed(
        '<section><model-field path="/address/city"></model-field></section><input name="own" value="1">',
      );
      const events = recordEvents(form);
      await fill(at('/address/city'), 'O');
      await press('Enter');
      expect([paths(), editor.value, events]).to.deep.equal([
        ['/address/city'],
        {...value, address: {city: 'O'}},
        ['input', 'input', 'change'],
      ]);
      expect(form.submissions.join(' ')).to.equal('name,Ada,address.city,O,price,5,tags,a,tags,b,own,1');
      expect(!editor.shadowRoot && !deep(editor, 'model-field').shadowRoot).to.equal(!!attributes);
    });

    it('passes its classes and attributes to the control, and follows changes to them', async () => {
      const {editor, at} = await placed(
        '<model-field path="/name" class="form-control" autocomplete="name" label="You"></model-field>',
      );
      const box = controlIn(at('/name'));
      expect([box.className, box.autocomplete, textOf(box.labels[0])]).to.deep.equal([
        'from-schema form-control',
        'name',
        'You',
      ]);
      deep(editor, 'model-field').setAttribute('placeholder', 'Who?');
      await settle();
      expect([box.placeholder, getComputedStyle(deep(editor, 'model-field')).display]).to.deep.equal([
        'Who?',
        'contents',
      ]);
    });

    it('shows a label, a text and a display that follow the edit', async () => {
      const {editor} = await placed(
        ['edit', 'label', 'text', 'display']
          .map((mode) => `<model-field path="/price" mode="${mode}"></model-field>`)
          .join(''),
      );
      await fill(editor, '1200');
      expect(
        [...editor.querySelectorAll('model-field')]
          .slice(1)
          .map((field) => textOf(field.shadowRoot ?? field)),
      ).to.deep.equal(['Price', '$1,200.00', '$1,200.00']);
    });

    it('draws an unscaffolded property', async () => {
      const {editor, form, at} = await placed('<model-field path="/note"></model-field>');
      await fill(at('/note'), 'new');
      expect([editor.value.note, posted(form).some(([name]) => name === 'note')]).to.deep.equal([
        'new',
        false,
      ]);
    });

    it('takes focus when its field fails a submit', async () => {
      const {at, save, summary} = await placed(
        '<model-field path="/price"></model-field><model-field path="/name"></model-field>',
      );
      await fill(at('/name'), 'x');
      await save();
      expect([summary(), focused() === controlIn(at('/name'))]).to.deep.equal([
        ['Name: Enter at least 2 characters'],
        true,
      ]);
    });

    it('follows its path when the value is replaced', async () => {
      const {editor, at} = await placed('<model-field path="/tags/2"></model-field>');
      expect(at('/tags/2')).to.equal(null);
      editor.value = {tags: ['x', 'y', 'z']};
      await editor.updateComplete;
      expect(shownText(at('/tags/2'))).to.equal('z');
    });

    it('names a path that the model lacks', async () => {
      const {editor} = await placed('<model-field path="/nmae"></model-field>');
      expect(textOf(deep(editor, '[part~=schema-error]'))).to.equal('The model has no property at "/nmae".');
    });

    it('shows text inside a <model-display>', async () => {
      const {at} = await displayFor(schema, value, {
        attributes,
        markup: '<p>Costs <model-field path="/price"></model-field></p>',
      });
      expect([textOf(at('/price')), at('/name')]).to.deep.equal(['$5.00', null]);
    });
  });
}

it('<model-field> says where it must stand', async () => {
  const field = await fixture('<model-field path="/a"></model-field>');
  expect(textOf(field.shadowRoot)).to.contain('inside a model-editor');
});
