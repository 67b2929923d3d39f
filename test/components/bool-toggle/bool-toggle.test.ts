import {expect} from '@open-wc/testing';
import '../../../components/bool-toggle/index.js';
import {
  click,
  controlIn,
  deep,
  formWith,
  posted,
  press,
  recordEvents,
  settle,
  textOf,
} from '../../support/browser.js';
import {chosen, clear, controlInForm, offered, pick} from '../../support/choices.js';
import {controlContract} from '../../support/control-contract.js';

const setUp = (attributes, properties = {}) => controlInForm('bool-toggle', attributes, properties);

for (const [appearance, key] of [
  ['switch', 'Space'],
  ['buttons', 'ArrowDown'],
  ['select', 'ArrowDown'],
]) {
  describe(`as a ${appearance}`, () =>
    controlContract({
      tag: 'bool-toggle',
      schema: {type: 'boolean'},
      attributes: `appearance="${appearance}"`,
      initial: {attribute: 'true', value: true, entries: [['n', 'true']]},
      edited: {value: false, entries: [['n', 'false']]},
      typesText: appearance !== 'select',
      async edit(element) {
        element.focus();
        await press(key);
      },
    }));
}

for (const appearance of ['switch', 'checkbox']) {
  describe(`<bool-toggle appearance="${appearance}">`, () => {
    it('stays absent until it is touched, and then posts true and false', async () => {
      const {form, element} = await setUp(`appearance="${appearance}"`);
      expect([element.value, posted(form), controlIn(element).checked]).to.deep.equal([null, [], false]);
      await click(controlIn(element));
      expect([posted(form), element.matches(':state(checked)')]).to.deep.equal([[['n', 'true']], true]);
      await press('Space');
      expect([element.value, posted(form)]).to.deep.equal([false, [['n', 'false']]]);
    });

    it('steps through three states when nullable, and says which', async () => {
      const {form, element} = await setUp(`appearance="${appearance}" nullable`);
      const box = controlIn(element);
      const seen = [];
      element.focus();
      for (let count = 0; count < 4; count++) {
        const words = textOf(element.shadowRoot.getElementById(box.getAttribute('aria-describedby')));
        seen.push([element.value, posted(form)[0][1], words, box.checked, box.indeterminate]);
        await press('Space');
      }
      expect(seen).to.deep.equal([
        [null, '', 'Not set', false, true],
        [true, 'true', 'Yes', true, false],
        [false, 'false', 'No', false, false],
        [null, '', 'Not set', false, true],
      ]);
    });

    it('is switched once by its own label, by a label for it, and inside a label', async () => {
      const form = await formWith(
        `<label for="it">For</label> <label><b>Around</b><bool-toggle id="it" label="Own" appearance="${appearance}"></bool-toggle></label>`,
      );
      const element = form.querySelector('bool-toggle');
      const events = recordEvents(form, ['change']);
      const values = [];
      for (const target of [
        form.firstElementChild,
        form.querySelector('b'),
        controlIn(element),
        deep(element, '[part~=label]'),
      ]) {
        await click(target);
        values.push(element.value);
      }
      expect([values, events.length]).to.deep.equal([[true, false, true, false], 4]);
    });
  });
}

for (const appearance of ['radio', 'buttons', 'select']) {
  describe(`<bool-toggle appearance="${appearance}">`, () => {
    it('preselects nothing, and lets an optional choice be cleared', async () => {
      const {form, element} = await setUp(`appearance="${appearance}"`);
      expect([await offered(element), chosen(element), posted(form)]).to.deep.equal([['Yes', 'No'], [], []]);
      await pick(element, 'No');
      expect([element.value, posted(form)]).to.deep.equal([false, [['n', 'false']]]);
      await clear(element);
      expect([element.value, chosen(element)]).to.deep.equal([null, []]);
    });

    it('has three states with custom labels', async () => {
      const {form, element} = await setUp(
        `appearance="${appearance}" nullable true-label="On" false-label="Off" null-label="Auto"`,
      );
      expect(await offered(element)).to.have.members(['On', 'Off', 'Auto']);
      await pick(element, 'On');
      await pick(element, 'Auto');
      expect([element.value, chosen(element), posted(form)]).to.deep.equal([null, ['Auto'], [['n', '']]]);
    });
  });
}

describe('<bool-toggle>', () => {
  it('is a switch unless told otherwise', async () => {
    expect(controlIn((await setUp('')).element).role).to.equal('switch');
  });

  it('takes No as a choice when required', async () => {
    const {element} = await setUp('required appearance="radio"');
    expect(element.validationMessage).to.equal('This field is required');
    await pick(element, 'No');
    expect([element.checkValidity(), deep(element, '[part~=clear]')]).to.deep.equal([true, null]);
  });

  it('must be accepted when the schema allows only true', async () => {
    for (const schema of [{const: true}, {type: 'boolean', enum: [true]}]) {
      const {element} = await setUp('appearance="checkbox"', {schema});
      const messages = [null, false, true].map((value) => Object.assign(element, {value}).validationMessage);
      expect(messages).to.deep.equal(['Accept this to continue', 'Accept this to continue', '']);
    }
  });

  it('takes its third state, null text and message from the schema', async () => {
    const schema = {type: ['boolean', 'null'], 'x-null-text': 'Unsure', 'x-messages': {required: 'Decide'}};
    const {element} = await setUp('appearance="radio" required', {schema});
    expect([await offered(element), chosen(element), element.validationMessage]).to.deep.equal([
      ['Yes', 'No', 'Unsure'],
      [],
      'Decide',
    ]);
  });

  it('reads True and False as Razor writes them', async () => {
    const {element} = await setUp('value="True"');
    expect(element.value).to.equal(true);
    element.value = 'False';
    await settle();
    expect(element.value).to.equal(false);
  });
});
