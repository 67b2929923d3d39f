import {expect} from '@open-wc/testing';
import '../../../components/index.js';
import {click, fill, focused, formWith, press, settle} from '../../support/browser.js';
import {chosen, comboboxOf, controlInForm, isOpen} from '../../support/choices.js';
import {editorFor, objectOf} from '../../support/editor.js';

const COUNTRIES = [
  {value: 'NF', label: 'Norfolk Island', code: 'NF'},
  {value: 'NO', label: 'Norway', code: 'NO'},
  {value: 'AT', label: 'Österreich', code: 'AT'},
];
const setUp = async (properties, attributes = '') =>
  (await controlInForm('enum-select', `appearance="combobox" ${attributes}`, properties)).element;

/** What a browser does to a box that it fills in. The box need not have focus. */
async function autofill(root, text) {
  const box = Object.assign(comboboxOf(root), {value: text});
  for (const type of ['input', 'change']) box.dispatchEvent(new Event(type, {bubbles: true, composed: true}));
  await settle();
}

describe('Enter in a combobox', () => {
  const NAMES = ['Penalba', 'Pena', 'peña', 'Peña', 'Peñalba'];

  for (const [source, options] of Object.entries({list: NAMES, function: async () => NAMES})) {
    it(`takes the option that is spelled as typed, from a ${source}`, async () => {
      const element = await setUp({options});
      for (const name of ['Peña', 'peña', 'Pena']) {
        await fill(element, name);
        await press('Enter');
        expect(element.value).to.equal(name);
      }
    });
  }

  it('takes a start with the typed accent before one without, and a whole code before a start', async () => {
    const element = await setUp({options: ['Penalba', 'Peñalba', ...COUNTRIES]});
    for (const [text, value] of [
      ['Peñ', 'Peñalba'],
      ['NO', 'NO'],
    ]) {
      await fill(element, text);
      await press('Enter');
      expect(element.value).to.equal(value);
    }
  });
});

describe('leaving a combobox', () => {
  it('takes the option that the person has gone down to', async () => {
    const element = await setUp({options: COUNTRIES, value: 'AT'});
    await fill(element, 'nor');
    await press('ArrowDown', 'Tab');
    expect([element.value, chosen(element)]).to.deep.equal(['NO', ['Norway']]);
  });

  it('takes the only match', async () => {
    const search = async (query) => COUNTRIES.filter(({label}) => label.includes(query));
    for (const options of [COUNTRIES, search]) {
      const element = await setUp({options, value: 'AT'});
      await fill(element, 'Norw');
      await press('Tab');
      expect([element.value, chosen(element)]).to.deep.equal(['NO', ['Norway']]);
    }
  });

  it('takes none after more typing, or after Escape', async () => {
    const element = await setUp({options: COUNTRIES, value: 'AT'});
    for (const key of ['Space', 'Escape']) {
      await fill(element, 'nor');
      await press('ArrowDown', key, 'Tab');
      expect(element.value).to.equal('AT');
    }
  });

  it('adds that option to several, and neither removes one nor brings one back', async () => {
    const element = await setUp({options: COUNTRIES, value: ['NF']}, 'multiple');
    for (const [keys, value] of [
      [['ArrowDown'], ['NF']],
      [
        ['ArrowDown', 'ArrowDown'],
        ['NF', 'NO'],
      ],
      [['ArrowDown', 'Enter'], ['NO']],
    ]) {
      element.focus();
      await press(...keys, 'Tab');
      expect(element.value).to.deep.equal(value);
    }
  });
});

describe('a click on Save from a combobox', () => {
  const country = {type: 'string', 'x-template': 'combobox', enum: ['Austria', 'Norfolk Island', 'Norway']};

  /** The buttons stand above the box, where its list cannot cover them. */
  async function formOf(tag) {
    const form = await formWith(
      `<button>Save</button><button formnovalidate>Cancel</button><${tag} name="n" appearance="combobox"></${tag}>`,
    );
    const [save, cancel, element] = form.children;
    Object.assign(element, {schema: country, value: 'Austria'});
    await settle();
    return {form, save, cancel, element};
  }

  for (const tag of ['enum-select', 'model-editor']) {
    it(`sends the only match of <${tag}>`, async () => {
      const {form, save, element} = await formOf(tag);
      await fill(comboboxOf(element), 'Norw');
      await click(save);
      expect([element.value, form.submissions.length]).to.deep.equal(['Norway', 1]);
    });

    it(`sends nothing while the text of <${tag}> names no option, and keeps that text`, async () => {
      const {form, save, element} = await formOf(tag);
      const box = comboboxOf(element);
      for (const text of ['Nor', 'Norwy']) {
        await fill(box, text);
        await click(save);
        expect([form.submissions, box.value, isOpen(element), focused() === box]).to.deep.equal([
          [],
          text,
          true,
          true,
        ]);
      }
      await press('Escape');
      await click(save);
      expect([element.value, form.submissions.length]).to.deep.equal(['Austria', 1]);
    });
  }

  it('is not held back for a button that skips validation, or for another form', async () => {
    const [other, {form, cancel, element}] = [await formOf('enum-select'), await formOf('enum-select')];
    for (const button of [cancel, other.save]) {
      await fill(element, 'Norwy');
      await click(button);
    }
    expect([form.submissions.length, other.form.submissions.length]).to.deep.equal([1, 1]);
  });
});

describe('autofill of a combobox', () => {
  it('stores the option that has that label or code', async () => {
    const schema = objectOf({country: {type: 'string', 'x-template': 'combobox'}});
    const {editor, at} = await editorFor(schema, {}, {options: {'/country': COUNTRIES}});
    for (const [text, country, label] of [
      ['NORWAY', 'NO', 'Norway'],
      ['NF', 'NF', 'Norfolk Island'],
      ['Osterreich', 'AT', 'Österreich'],
      ['Atlantis', 'AT', 'Österreich'],
    ]) {
      await autofill(at('/country'), text);
      expect([editor.value, chosen(editor), isOpen(editor)]).to.deep.equal([{country}, [label], false]);
    }
  });

  it('stores it in the box that has focus too, where other text is a search', async () => {
    const element = await setUp({options: COUNTRIES});
    element.focus();
    await autofill(element, 'Norway');
    expect([element.value, isOpen(element)]).to.deep.equal(['NO', false]);
    await autofill(element, 'Nor');
    expect([element.value, isOpen(element)]).to.deep.equal(['NO', true]);
  });

  it('asks a function for that text', async () => {
    const options = async (query) => COUNTRIES.filter(({label}) => query && label.includes(query));
    const element = await setUp({options});
    await autofill(element, 'Norway');
    await settle();
    expect([element.value, chosen(element), isOpen(element)]).to.deep.equal(['NO', ['Norway'], false]);
  });
});

it('stores the member whose label a browser fills into the element itself', async () => {
  const {element} = await controlInForm('enum-select', '', {options: COUNTRIES});
  element.formStateRestoreCallback('Norway', 'autocomplete');
  expect(element.value).to.equal('NO');
});
