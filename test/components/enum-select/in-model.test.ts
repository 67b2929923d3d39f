import {expect} from '@open-wc/testing';
import '../../../components/model-editor/index.js';
import {click, controlIn, deep, formWith, posted, settle, shownError} from '../../support/browser.js';
import {chosen, clear, offered, pick} from '../../support/choices.js';

for (const mode of ['', 'light-dom']) {
  async function setUp(properties, value, more = {}) {
    const form = await formWith(`<model-editor ${mode}></model-editor>`);
    const editor = Object.assign(form.firstElementChild, {
      schema: {type: 'object', properties},
      value,
      ...more,
    });
    await settle();
    return {form, editor, field: (name) => deep(editor, `[data-path="/${name}"]`)};
  }

  describe(`enums and booleans in <model-editor ${mode}>`, () => {
    for (const appearance of ['select', 'radio', 'buttons', 'checkboxes', 'combobox']) {
      it(`gives typed values, posts each once and clears to absent as ${appearance}`, async () => {
        const choice = {enum: [0, false, '', null, 1, '1'], 'x-template': appearance};
        const {form, editor, field} = await setUp({a: choice, b: choice}, {b: 1});
        expect(chosen(field('a'))).to.deep.equal([]);
        for (const [text, value] of [
          ['0', 0],
          ['false', false],
          ['Empty', ''],
          ['None', null],
          ['"1"', '1'],
        ]) {
          await pick(field('a'), text);
          expect([editor.value, chosen(field('a'))]).to.deep.equal([{b: 1, a: value}, [text]]);
        }
        expect([posted(form).sort(), chosen(field('b'))]).to.deep.equal([
          [
            ['a', '1'],
            ['b', '1'],
          ],
          ['1'],
        ]);
        await clear(field('a'));
        expect(editor.value).to.deep.equal({b: 1});
      });
    }

    it('leaves an untouched optional boolean absent, and posts false once it is that', async () => {
      const {form, editor, field} = await setUp({a: {type: 'boolean'}, b: {type: 'boolean'}}, {b: true});
      await click(controlIn(field('b')));
      expect([editor.value, posted(form)]).to.deep.equal([{b: false}, [['b', 'false']]]);
    });

    it('shows, flags and keeps what is outside the enum or no boolean', async () => {
      const flags = {enum: [1, 2], 'x-enumFlags': true};
      const {form, editor, field} = await setUp(
        {a: {enum: ['x']}, b: flags, c: {type: 'boolean'}},
        {a: 'gone', b: 9, c: 'maybe'},
      );
      await pick(field('b'), '2');
      form.requestSubmit();
      await settle();
      expect([editor.value, chosen(field('a')), chosen(field('b'))]).to.deep.equal([
        {a: 'gone', b: 11, c: 'maybe'},
        ['gone'],
        ['1', '2', '8'],
      ]);
      expect(controlIn(field('c')).value).to.equal('"maybe"');
      expect(['a', 'b', 'c'].filter((name) => shownError(field(name)))).to.deep.equal(['a', 'b', 'c']);
    });

    it('asks again for options that depend on another field', async () => {
      const regions = {DE: ['Bavaria'], US: ['Texas']};
      const options = {
        '/region': {dependsOn: ['/country'], options: (country) => async () => regions[country]},
      };
      const {editor, field} = await setUp(
        {country: {enum: ['DE', 'US']}, region: {type: 'string'}},
        {country: 'DE'},
        {options},
      );
      expect(await offered(field('region'))).to.deep.equal(['Bavaria']);
      await pick(field('country'), 'US');
      await pick(field('region'), 'Texas');
      expect(editor.value).to.deep.equal({country: 'US', region: 'Texas'});
    });

    it('offers a titled null beside a single constant', async () => {
      const {field} = await setUp(
        {
          a: {
            oneOf: [
              {const: 1, title: 'One'},
              {const: null, title: 'Unknown'},
            ],
          },
        },
        {},
      );
      expect(await offered(field('a'))).to.deep.equal(['One', 'Unknown']);
    });
  });
}
