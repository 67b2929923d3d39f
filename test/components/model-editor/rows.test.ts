import {expect} from '@open-wc/testing';
import {
  choose,
  click,
  controlIn,
  deep,
  deepAll,
  fill,
  focused,
  leave,
  press,
  shownError,
  shownText,
  textOf,
  type,
  typeAndLeave,
} from '../../support/browser.js';
import {editorFor, objectOf, STRING} from '../../support/editor.js';

const line = objectOf({name: STRING, count: {type: 'integer', default: 1}});

for (const template of ['collection', 'table']) {
  describe(`<model-editor> lists as a ${template}`, () => {
    const schema = objectOf({lines: {type: 'array', items: line, 'x-template': template}});
    const abc = () => editorFor(schema, {lines: [{name: 'a'}, {name: 'b'}, {name: 'c'}]});
    const names = (editor) => editor.value.lines.map(({name}) => name).join('');

    it('adds a row with its defaults, focuses it and says so', async () => {
      const {editor, push, announced} = await editorFor(schema);
      await push('Add item');
      await type('x');
      expect([editor.value, announced()]).to.deep.equal([{lines: [{count: 1, name: 'x'}]}, 'Added Item 1']);
      await push('Remove Item 1');
      expect(editor.value).to.deep.equal({});
    });

    it('moves a row by keyboard, with its focus, draft and error', async () => {
      const {editor, at, button, announced} = await abc();
      await typeAndLeave(at('/lines/0/count'), '1x');
      button('Move Item 1 down').focus();
      await press('Enter', 'Enter', 'Enter');
      expect([names(editor), announced()]).to.deep.equal(['bca', 'Moved to position 3 of 3']);
      expect(focused()).to.equal(button('Move Item 3 down'));
      expect([
        shownText(at('/lines/2/count')),
        !!shownError(at('/lines/2/count')),
        shownError(at('/lines/0/count')),
      ]).to.deep.equal(['1x', true, null]);
      expect(editor.issues.map(({path}) => path)).to.deep.equal([['lines', 2, 'count']]);
      await fill(at('/lines/0/name'), 'B');
      expect(names(editor)).to.equal('Bca');
    });

    it('removes rows, and undoes each removal in turn', async () => {
      const {editor, at, push, button, announced} = await abc();
      await typeAndLeave(at('/lines/1/count'), '1x');
      await push('Remove Item 2');
      expect([names(editor), editor.issues, announced()]).to.deep.equal(['ac', [], 'Removed Item 2']);
      expect(focused()).to.equal(button('Undo'));
      await fill(at('/lines/1/name'), 'C');
      await push('Remove Item 1');
      await press('Enter');
      await push('Undo');
      expect([names(editor), shownText(at('/lines/1/count')), button('Undo')]).to.deep.equal([
        'abC',
        '1x',
        null,
      ]);
      expect(focused()).to.equal(controlIn(at('/lines/1/name')));
    });

    it('keeps focus on a row that moves from one run of rows to the next', async () => {
      const {editor, button} = await editorFor(schema, {
        lines: Array.from({length: 80}, (_, count) => ({count})),
      });
      button('Move Item 24 down').focus();
      await press('Enter');
      expect(editor.value.lines[24]).to.deep.equal({count: 23});
      expect(focused()).to.equal(button('Move Item 25 down'));
    });

    it('has no buttons while readonly', async () => {
      const {editor} = await editorFor(schema, {lines: [{name: 'a'}]}, {readonly: true});
      expect(deepAll(editor, 'button')).to.deep.equal([]);
    });
  });
}

describe('<model-editor> lists', () => {
  it('has enum, boolean and money cells in a table', async () => {
    const items = objectOf({
      unit: {enum: ['kg', 'Box']},
      paid: {type: 'boolean'},
      price: {type: 'string', 'x-currency': 'EUR'},
    });
    const {editor, at} = await editorFor({type: 'array', 'x-template': 'table', items}, [{}]);
    expect(deepAll(editor, 'th').map(textOf)).to.deep.equal(['Unit', 'Paid', 'Price', 'Actions']);
    await choose(at('/0/unit'), 'Box');
    await click(controlIn(at('/0/paid')));
    await fill(at('/0/price'), '2.5');
    expect(editor.value).to.deep.equal([{unit: 'Box', paid: true, price: '2.50'}]);
  });

  for (const tuple of [
    {prefixItems: [{type: 'number', title: 'X'}, STRING], items: false},
    {items: [{type: 'number', title: 'X'}, STRING], additionalItems: false},
  ]) {
    it(`gives each position of a tuple its own control, with ${Object.keys(tuple)[0]}`, async () => {
      const {editor, at, push, button} = await editorFor(objectOf({pair: {type: 'array', ...tuple}}));
      await push('Add item');
      await type('4');
      await fill(at('/pair/1'), '4');
      expect([editor.value, button('Add item'), button('Move X down')]).to.deep.equal([
        {pair: [4, '4']},
        null,
        null,
      ]);
    });
  }

  it('shows an error on an item of a set, or within a JSON box, on that one control', async () => {
    const days = {type: 'array', uniqueItems: true, items: {enum: ['Mon']}};
    const {at} = await editorFor(
      objectOf({days, raw: {additionalProperties: false, type: 'object', 'x-template': 'json'}}),
      {days: ['Sun'], raw: {a: 1}},
    );
    expect([!!shownError(at('/days')), shownError(at('/raw'))]).to.deep.equal([
      true,
      'This is not allowed here',
    ]);
  });

  it('edits a set of enum members as checkboxes', async () => {
    const {editor, at} = await editorFor(
      objectOf({days: {type: 'array', uniqueItems: true, items: {enum: ['Mon', 'Tue']}}}),
    );
    const [, tuesday] = deepAll(at('/days'), 'input[type=checkbox]');
    await click(tuesday);
    expect(editor.value).to.deep.equal({days: ['Tue']});
    await click(tuesday);
    expect(editor.value).to.deep.equal({});
  });
});

describe('<model-editor> dictionaries', () => {
  const schema = {type: 'object', additionalProperties: {type: 'integer'}};
  const keyBoxes = (editor) => deepAll(editor, '[part~=key] input');

  it('renames a key in its place, and keeps focus', async () => {
    const {editor} = await editorFor(schema, {a: 1, b: 2, c: 3});
    const box = keyBoxes(editor)[1];
    await fill(box, 'ab');
    await press('Tab');
    expect(JSON.stringify(editor.value)).to.equal('{"a":1,"ab":2,"c":3}');
    expect([keyBoxes(editor)[1] === box, focused().value]).to.deep.equal([true, '2']);
    await fill(focused(), '5');
    expect(JSON.stringify(editor.value)).to.equal('{"a":1,"ab":5,"c":3}');
  });

  it('refuses a duplicate key and overwrites nothing', async () => {
    const {editor, form, save} = await editorFor(schema, {a: 1, b: 2});
    await typeAndLeave(keyBoxes(editor)[1], 'a');
    expect([editor.value, shownError(editor), keyBoxes(editor)[1].value]).to.deep.equal([
      {a: 1, b: 2},
      'This name is already in use',
      'a',
    ]);
    await save();
    expect(form.submissions).to.deep.equal([]);
    await typeAndLeave(keyBoxes(editor)[1], '__proto__');
    expect([JSON.stringify(editor.value), editor.checkValidity()]).to.deep.equal([
      '{"a":1,"__proto__":2}',
      true,
    ]);
  });

  it('adds an entry, removes one and puts it back in place', async () => {
    const {editor, push} = await editorFor(schema, {a: 1, b: 2});
    await push('Add entry');
    await type('c');
    await press('Tab');
    await type('3');
    await push('Remove a');
    expect(editor.value).to.deep.equal({b: 2, c: 3});
    await push('Undo');
    expect(JSON.stringify(editor.value)).to.equal('{"a":1,"b":2,"c":3}');
  });

  it('gives an entry the control that its key’s pattern calls for', async () => {
    const {editor, at, push} = await editorFor({
      type: 'object',
      patternProperties: {'^s_': STRING, '^b_': {type: 'boolean'}},
      additionalProperties: false,
    });
    await push('Add entry');
    await type('b_1');
    await leave();
    await click(deep(at('/b_1'), 'input'));
    expect([editor.value, editor.issues]).to.deep.equal([{b_1: true}, []]);
  });
});
