import {expect} from '@open-wc/testing';
import '../../../components/enum-select/index.js';
import {defineEnum} from '../../../src/schema/enums/define-enum.js';
import {registerMessages} from '../../../src/localize/catalogs.js';
import {
  click,
  deep,
  deepAll,
  fill,
  focused,
  formWith,
  posted,
  press,
  recordEvents,
  settle,
  shownError,
  textOf,
} from '../../support/browser.js';
import {chosen, clear, comboboxOf, controlInForm, offered, pick} from '../../support/choices.js';

const ACCESS = {
  enum: [0, 1, 2, 3, 4],
  'x-enumNames': ['None', 'Read', 'Write', 'Both', 'Delete'],
  'x-enumFlags': true,
};
const ABC = {enum: ['a', 'b', 'c']};

for (const appearance of ['select', 'radio', 'buttons', 'checkboxes', 'combobox']) {
  const setUp = (properties, attributes = '') =>
    controlInForm('enum-select', `appearance="${appearance}" ${attributes}`, properties);

  describe(`<enum-select appearance="${appearance}">`, () => {
    it('gives each of 0, false, "", null, 1 and "1" back with its own type', async () => {
      const {element} = await setUp({schema: {enum: [0, false, '', null, 1, '1']}});
      for (const [text, value] of [
        ['0', 0],
        ['false', false],
        ['Empty', ''],
        ['None', null],
        ['1', 1],
        ['"1"', '1'],
      ]) {
        await pick(element, text);
        expect([element.value, chosen(element)]).to.deep.equal([value, [text]]);
      }
    });

    it('matches object members by content, and never shows [object Object]', async () => {
      const {form, element} = await setUp({
        schema: {enum: [{w: 1, h: 2}, {name: 'Wide'}]},
        value: {h: 2, w: 1},
      });
      expect([chosen(element), element.checkValidity()]).to.deep.equal([['{"h":2,"w":1}'], true]);
      await pick(element, 'Wide');
      expect([element.value, posted(form)]).to.deep.equal([{name: 'Wide'}, [['n', '{"name":"Wide"}']]]);
    });

    it('preselects nothing, even when required or with a null member', async () => {
      const {element} = await setUp({schema: {enum: [0, '', null]}}, 'required');
      expect([element.value, chosen(element), element.validity.valueMissing]).to.deep.equal([null, [], true]);
    });

    it('lets an optional choice be cleared', async () => {
      const {form, element} = await setUp({schema: ABC});
      await pick(element, 'A');
      await clear(element);
      expect([element.value, chosen(element), posted(form)]).to.deep.equal([null, [], [['n', '']]]);
    });

    it('shows, flags and keeps a stored value outside the enum', async () => {
      const {form, element} = await setUp({schema: ABC, value: 'gone'});
      expect([chosen(element), shownError(element)]).to.deep.equal([['gone'], 'Choose one of the options']);
      expect([element.value, posted(form), form.checkValidity()]).to.deep.equal([
        'gone',
        [['n', 'gone']],
        false,
      ]);
      await pick(element, 'C');
      expect([shownError(element), await offered(element)]).to.deep.equal([null, ['A', 'B', 'C']]);
    });

    it('offers a deprecated member only while it is the value', async () => {
      const {element} = await setUp({
        schema: {oneOf: [{const: 'old', deprecated: true}, {const: 'new'}]},
        value: 'old',
      });
      expect([await offered(element), element.checkValidity()]).to.deep.equal([['Old', 'New'], true]);
      await pick(element, 'New');
      expect(await offered(element)).to.deep.equal(['New']);
    });

    it('holds several values, and keeps one that it does not know', async () => {
      const {form, element} = await setUp({schema: ABC, value: Object.freeze(['c', 'gone'])}, 'multiple');
      await pick(element, 'A');
      expect(posted(form)).to.deep.equal([
        ['n', 'c'],
        ['n', 'gone'],
        ['n', 'a'],
      ]);
      await pick(element, 'gone');
      await pick(element, 'C');
      expect([element.value, chosen(element)]).to.deep.equal([['a'], ['A']]);
    });

    it('combines flags, with composites and a zero member', async () => {
      const {form, element} = await setUp({schema: ACCESS});
      for (const [text, value] of [
        ['Read', 1],
        ['Delete', 5],
        ['Both', 7],
        ['Write', 5],
        ['None', 0],
        ['Write', 2],
      ]) {
        await pick(element, text);
        expect(element.value, text).to.equal(value);
      }
      expect([posted(form), chosen(element)]).to.deep.equal([[['n', '2']], ['Write']]);
    });

    it('shows, flags and keeps unknown bits', async () => {
      const {element} = await setUp({schema: ACCESS, value: 2 ** 40 + 1});
      expect([chosen(element), element.checkValidity()]).to.deep.equal([['Read', '1099511627776'], false]);
      await pick(element, 'Delete');
      expect(element.value).to.equal(1099511627781);
      await pick(element, '1099511627776');
      expect([element.value, element.checkValidity()]).to.deep.equal([5, true]);
    });

    it('takes other text for an open enum', async () => {
      const {form, element} = await setUp({schema: {anyOf: [ABC, {type: 'string'}]}});
      await fill(comboboxOf(element) ?? deep(element, '[part~=other]'), 'my own');
      await press('Tab');
      expect([element.value, chosen(element), form.checkValidity()]).to.deep.equal([
        'my own',
        ['my own'],
        true,
      ]);
    });

    it('follows the language, and posts the same', async () => {
      registerMessages('de', {'Status.Open': 'Offen'});
      const {form, element} = await setUp({schema: defineEnum({Open: 1}, {name: 'Status'}), value: 1});
      form.lang = 'de';
      await settle();
      expect([chosen(element), posted(form)]).to.deep.equal([['Offen'], [['n', '1']]]);
    });

    it('shows markup in a label as text', async () => {
      const {element} = await setUp({options: [{value: 1, label: '<img src=x>'}]});
      expect(await offered(element)).to.deep.equal(['<img src=x>']);
    });

    it('sends one input and one change for a pick', async () => {
      const {form, element} = await setUp({schema: ABC});
      const events = recordEvents(form);
      await pick(element, 'A');
      expect(events).to.deep.equal(['input', 'change']);
    });
  });
}

describe('<enum-select>', () => {
  const setUp = (properties, attributes = '') => controlInForm('enum-select', attributes, properties);

  it('keeps two radio groups apart, even with one name', async () => {
    const form = await formWith(
      `<enum-select name="n" appearance="radio" schema='{"enum":["a","b"]}'></enum-select>`.repeat(2),
    );
    const [first, second] = form.children;
    await pick(first, 'A');
    await pick(second, 'B');
    await press('ArrowUp', 'ArrowDown');
    expect([chosen(first), chosen(second)]).to.deep.equal([['A'], ['B']]);
  });

  it('picks an appearance that suits the list', async () => {
    const shown = async (properties) => {
      const {element} = await setUp(properties);
      const inner = deep(element, 'input,select');
      return inner.role ?? inner.type;
    };
    expect(await shown({schema: ABC})).to.equal('select-one');
    expect(await shown({schema: ACCESS})).to.equal('checkbox');
    expect(await shown({schema: {type: 'array', items: ABC}})).to.equal('checkbox');
    expect(await shown({options: [...Array(26).keys()]})).to.equal('combobox');
    expect(await shown({options: async () => []})).to.equal('combobox');
    expect(await shown({schema: {...ABC, 'x-ms-enum': {modelAsString: true}}})).to.equal('combobox');
  });

  it("reads its value attribute in the members' own type", async () => {
    for (const [schema, attribute, value] of [
      [{enum: [1, 2]}, '2', 2],
      [{enum: ['1', '2']}, '2', '2'],
      [{enum: [1, '1']}, '"1"', '1'],
      [{enum: [1, 2]}, '7', 7],
      [{enum: ['a']}, '7', '7'],
      [{enum: [true, 'auto']}, 'true', true],
      [ACCESS, '5', 5],
      [{enum: ['Read', 'Write'], 'x-enumFlags': true}, 'Read, Write', 'Read, Write'],
      [{type: 'array', items: {enum: [1, 2]}}, '2', [2]],
    ]) {
      const {element} = await setUp({schema}, `value='${attribute}'`);
      expect(element.value, attribute).to.deep.equal(value);
    }
  });

  it('keeps every digit of flags that a double cannot hold', async () => {
    const {form, element} = await setUp(
      {schema: {enum: [1, 2, 2 ** 62], 'x-enumFlags': true}},
      'value="4611686018427387905"',
    );
    await pick(element, '2');
    expect([typeof element.value, posted(form)]).to.deep.equal(['bigint', [['n', '4611686018427387907']]]);
  });

  it('reads unknown bits that a double cannot hold as a number, not as text', async () => {
    const {element} = await setUp({schema: ACCESS}, 'value="9007199254740993"');
    expect([typeof element.value, chosen(element)]).to.deep.equal(['bigint', ['Read', '9007199254740992']]);
  });

  it('posts string flags as one value', async () => {
    const {form, element} = await setUp({schema: {enum: ['Read', 'Write'], 'x-enumFlags': true}});
    await pick(element, 'Write');
    await pick(element, 'Read');
    expect(posted(form)).to.deep.equal([['n', 'Read, Write']]);
  });

  it('checks how many of a list are chosen', async () => {
    const {element} = await setUp({
      schema: {type: 'array', items: ABC, minItems: 2, maxItems: 2},
      value: ['a'],
    });
    expect(element.validationMessage).to.equal('Choose at least 2');
    element.value = ['a', 'b', 'c'];
    expect(element.validationMessage).to.equal('Choose at most 2');
  });

  it('keeps a value that is set before its options', async () => {
    const {element} = await setUp({value: 2});
    expect([element.value, shownError(element)]).to.deep.equal([2, null]);
    element.options = [{value: 2, label: 'Two'}];
    await settle();
    expect(chosen(element)).to.deep.equal(['Two']);
  });

  it("narrows the schema's members by options, which keep their labels", async () => {
    const {element} = await setUp({schema: {enum: [1, 2], enumNames: ['One', 'Two']}, options: [2]});
    expect(await offered(element)).to.deep.equal(['Two']);
  });

  it('takes an enum type as schema or as options, with its functions', async () => {
    const type = defineEnum([1], {descriptions: () => 'From the table'});
    for (const property of ['schema', 'options']) {
      const {element} = await setUp({[property]: type}, 'label-from="description"');
      expect(await offered(element)).to.deep.equal(['From the table']);
    }
  });

  it('takes another enum type with the same members but other labels', async () => {
    const {element} = await setUp({schema: defineEnum([1], {labels: () => 'Old'})});
    element.schema = defineEnum([1], {labels: () => 'New'});
    await settle();
    expect(await offered(element)).to.deep.equal(['New']);
  });

  it('shows groups, descriptions, images and colours', async () => {
    const picture = 'data:image/svg+xml,%3Csvg xmlns="http://www.w3.org/2000/svg"/%3E';
    const options = [
      {value: 'a', group: 'First', description: 'About A', image: picture},
      {value: 'b', group: 'Second', color: 'rgb(1, 2, 3)'},
      {value: 'c', group: 'First', image: 'javascript:void 0', color: 'red;position:fixed'},
    ];
    const {element} = await setUp({options}, 'appearance="radio"');
    expect(deepAll(element, '[role=group]').map(({children}) => [...children].map(textOf))).to.deep.equal([
      ['First', 'A About A', 'C'],
      ['Second', 'B'],
    ]);
    expect(deepAll(element, 'img').map((image) => image.getAttribute('src'))).to.deep.equal([picture]);
    expect(deepAll(element, '[part~=swatch]').map(({style}) => style.cssText)).to.deep.equal([
      '',
      'background-color: rgb(1, 2, 3);',
    ]);
    element.appearance = 'select';
    await settle();
    expect(deepAll(element, 'optgroup').map(({label, children}) => [label, children.length])).to.deep.equal([
      ['First', 2],
      ['Second', 1],
    ]);
  });

  it('keeps focus when what has it disappears', async () => {
    const {element} = await setUp({schema: ABC, value: ['a', 'gone']}, 'multiple');
    await pick(element, 'gone');
    expect(focused().value).to.equal('a');
    await click(deep(element, '[part~=clear]'));
    expect([element.value, focused().value]).to.deep.equal([[], 'a']);
  });

  it("says so when it is given an object's schema", async () => {
    const {element} = await setUp({schema: {properties: {a: ABC}}});
    expect(textOf(deep(element, '[part~=schema-error]'))).to.contain('describes an object');
  });

  it("leaves drf-spectacular's label lines out of the hint", async () => {
    const {element} = await setUp({schema: {enum: ['en'], description: 'Spoken.\n\n* `en` - English'}});
    expect(textOf(deep(element, '[part~=hint]'))).to.equal('Spoken.');
  });
});
