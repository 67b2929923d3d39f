import {aTimeout, expect, fixture, nextFrame} from '@open-wc/testing';
import {deep, focused, leave, settle, type} from '../../support/browser.js';
import {objectOf, STRING} from '../../support/editor.js';

const ASKS = {'x-attributes': {autofocus: true}};
const CHOICE = {enum: ['a', 'b']};
const model = (second) => objectOf({first: STRING, second});
const layout =
  '<model-field path="/first"></model-field><model-field path="/second" autofocus></model-field>';
const SECOND = '[data-path="/second"] input';

/** Each way to ask: the tag, its attributes, its schema, its children, and the control that is meant. */
const CASES = {
  '<currency-input>': ['currency-input', 'autofocus', {}, '', 'input'],
  '<bool-toggle> as buttons': ['bool-toggle', 'autofocus appearance="buttons"', {}, '', 'input'],
  '<enum-select>': ['enum-select', 'autofocus', CHOICE, '', 'select'],
  '<enum-select> as a combobox': ['enum-select', 'autofocus appearance="combobox"', CHOICE, '', 'input'],
  'the x-attributes of radio buttons': [
    'enum-select',
    'appearance="radio"',
    {...CHOICE, ...ASKS},
    '',
    'input',
  ],
  '<model-editor>': ['model-editor', 'autofocus', model(STRING), '', 'input'],
  '<model-editor light-dom>': ['model-editor', 'autofocus light-dom', model(STRING), '', 'input'],
  'a field’s x-attributes': ['model-editor', 'autofocus', model({...STRING, ...ASKS}), '', SECOND],
  'a group’s x-attributes': ['model-editor', '', model(objectOf({a: STRING}, ASKS)), '', SECOND],
  '<model-field>': ['model-editor', '', model({type: 'boolean'}), layout, SECOND],
  '<model-field> on a group': ['model-editor', '', model(objectOf({a: STRING})), layout, SECOND],
};

for (const [name, [tag, attributes, schema, children, selector]] of Object.entries(CASES)) {
  describe(`autofocus on ${name}`, () => {
    const markup = (isLate = false) =>
      `<${tag} id="it" ${attributes} ${isLate ? '' : `schema='${JSON.stringify(schema)}'`}>${children}</${tag}>`;
    const mount = async (html) => {
      const holder = await fixture('<div></div>');
      holder.innerHTML = html;
      await settle();
      const element = holder.querySelector('#it');
      const control = () => [element, ...element.children].map((root) => deep(root, selector)).find(Boolean);
      const giveSchema = async () => {
        await aTimeout(20);
        element.schema = schema;
        await settle();
      };
      return {holder, element, giveSchema, hasFocus: () => focused() === control()};
    };
    const inDialog = (html) => `<dialog><input id="other">${html}</dialog>`;

    it('focuses the inner control at load, and only then', async () => {
      const {holder, element, hasFocus} = await mount(markup());
      expect(hasFocus()).to.equal(true);
      // The browser makes its own one try before the next frame.
      await nextFrame();
      await nextFrame();
      await leave();
      element.schema = {...schema, title: 'Again'};
      holder.append(element);
      await settle();
      expect(focused()).to.equal(document.body);
    });

    it('waits for a late schema', async () => {
      const {giveSchema, hasFocus} = await mount(markup(true));
      await giveSchema();
      expect(hasFocus()).to.equal(true);
    });

    it('leaves focus where the person has put it', async () => {
      const {holder, giveSchema} = await mount(`<input>${markup(true)}`);
      holder.firstElementChild.focus();
      await giveSchema();
      expect(focused()).to.equal(holder.firstElementChild);
    });

    it('works each time that a dialog opens, and yields to the page’s own focus()', async () => {
      const {holder, hasFocus} = await mount(inDialog(markup()));
      const dialog = holder.firstElementChild;
      for (const open of ['showModal', 'show']) {
        dialog[open]();
        await settle();
        expect(hasFocus()).to.equal(true);
        dialog.close();
        await leave();
      }
      dialog.showModal();
      dialog.firstElementChild.focus();
      await settle();
      expect(focused().id).to.equal('other');
    });

    it('works in a dialog that opens before the schema is there', async () => {
      const {holder, giveSchema, hasFocus} = await mount(inDialog(markup(true)));
      holder.firstElementChild.showModal();
      await giveSchema();
      expect(hasFocus()).to.equal(true);
    });
  });
}

describe('autofocus', () => {
  it('does not interrupt typing in a dialog when the schema comes', async () => {
    const dialog = await fixture(
      '<dialog><input id="other"><model-editor autofocus></model-editor></dialog>',
    );
    dialog.showModal();
    await type('a');
    dialog.lastElementChild.schema = model(STRING);
    await settle();
    expect(focused().id).to.equal('other');
  });

  it('goes to the first of two elements, and to none that does not ask', async () => {
    const holder = await fixture('<div></div>');
    holder.innerHTML = `<bool-toggle></bool-toggle>
      <model-editor autofocus schema='${JSON.stringify(model(STRING))}'></model-editor>
      <currency-input autofocus></currency-input>`;
    await settle();
    expect(document.activeElement.localName).to.equal('model-editor');
  });
});
