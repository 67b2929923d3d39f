import {expect} from '@open-wc/testing';
import {deep, deepAll, textOf} from '../support/browser.js';
import {displayFor, editorFor, objectOf, STRING} from '../support/editor.js';

/** The texts on show that end in `!`, each with the side of its last letter that the mark is on. */
function marksIn(element) {
  const nodes = deepAll(element, ':not(option, textarea)').flatMap(({childNodes}) => [...childNodes]);
  return nodes.flatMap((node) => {
    const match = node instanceof Text && /\p{L}+!/u.exec(node.data);
    if (!match || node.parentElement.getBoundingClientRect().width <= 1) return [];
    const boxAt = (offset) => {
      const range = new Range();
      range.setStart(node, offset);
      range.setEnd(node, offset + 1);
      return [...range.getClientRects()].find(({width}) => width);
    };
    const [letter, mark] = [boxAt(match.index), boxAt(match.index + match[0].length - 1)];
    return mark
      ? [
          [
            `${node.parentElement.closest('[part]').part} ${node.data.trim()}`,
            mark.left > letter.left ? 'right' : 'left',
          ],
        ]
      : [];
  });
}

function schemaIn(word) {
  const text = (name) => `${word}${name}!`;
  const titled = (name, more = STRING) => ({title: text(name), description: text(name), ...more});
  const oneOf = [{const: 1, 'x-group': text(''), ...titled('', {})}];
  const inPanel = (template) =>
    titled('', objectOf({a: {...STRING, 'x-group': text('')}}, {'x-template': template}));
  return objectOf(
    {
      name: titled('', {...STRING, minLength: 9, 'x-messages': {minLength: text('')}}),
      flag: titled('', {type: 'boolean'}),
      radio: titled('', {oneOf, 'x-template': 'radio'}),
      buttons: titled('', {oneOf, 'x-template': 'buttons'}),
      chips: titled('', {type: 'array', uniqueItems: true, items: {oneOf}, 'x-template': 'combobox'}),
      table: titled('', {type: 'array', 'x-template': 'table', items: objectOf({a: titled('')})}),
      tabs: inPanel('tabs'),
      steps: inPanel('steps'),
      sections: inPanel('sections'),
    },
    {required: ['tabs', 'steps', 'sections']},
  );
}

describe('a text in another script than the page', () => {
  const value = {name: 'a', radio: 1, chips: [1], table: [{}], tabs: {}, steps: {}, sections: {}};

  for (const [dir, word, end] of [
    ['rtl', 'Word', 'right'],
    ['ltr', 'מילה', 'left'],
  ]) {
    for (const attributes of [`dir="${dir}"`, `dir="${dir}" light-dom`]) {
      it(`ends in its own mark in an editor and a display, with ${attributes}`, async () => {
        const {editor, save} = await editorFor(schemaIn(word), value, {attributes});
        await save();
        const {editor: display} = await displayFor(schemaIn(word), value, {attributes});
        const marks = [...marksIn(editor), ...marksIn(display)];
        expect(marks.length).to.be.above(40);
        expect(marks.filter(([, side]) => side !== end).join('; ')).to.equal('');
      });
    }

    it(`stays on the side where the page starts, ${dir}`, async () => {
      const {at} = await editorFor(schemaIn(word), value, {attributes: `dir="${dir}"`});
      const start = dir === 'rtl' ? 'right' : 'left';
      const range = new Range();
      range.selectNodeContents(deep(at('/name'), '[part~=hint]'));
      expect(textOf(range.commonAncestorContainer)).to.equal(`${word}!`);
      expect(range.getBoundingClientRect()[start]).to.be.closeTo(
        at('/name').getBoundingClientRect()[start],
        1,
      );
    });

    it(`keeps its direction as a combobox's choice, ${dir}`, async () => {
      const schema = {enum: [word], 'x-template': 'combobox'};
      const {editor} = await editorFor(schema, word, {attributes: `dir="${dir}"`});
      const {unicodeBidi, textAlign} = getComputedStyle(deep(editor, 'input'));
      expect([unicodeBidi, textAlign]).to.deep.equal(['plaintext', dir === 'rtl' ? 'right' : 'left']);
    });

    it(`keeps its direction in an input, ${dir}`, async () => {
      const schema = objectOf({line: STRING, lines: {...STRING, format: 'multiline'}});
      const {editor} = await editorFor(schema, {line: word, lines: word}, {attributes: `dir="${dir}"`});
      const looks = deepAll(editor, 'input,textarea').map((box) => getComputedStyle(box));
      expect(looks.map(({direction, textAlign}) => `${direction} ${textAlign}`)).to.deep.equal(
        Array(2).fill(dir === 'rtl' ? 'ltr right' : 'rtl left'),
      );
    });
  }
});
