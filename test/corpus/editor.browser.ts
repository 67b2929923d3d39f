import {expect} from '@open-wc/testing';
import {toPointer} from '../../src/primitives/path.js';
import {click, deep, deepAll, fill, leave, press, shownError, textOf, type} from '../support/browser.js';
import {expectControlForEachIssue} from '../support/issue-controls.js';
import {displayFor, editorFor} from '../support/editor.js';

const files = await (await fetch('/corpus/index.json')).json();
const read = async (file) => (await fetch(`/corpus/${file}`)).json();
const schemaErrors = (element) => deepAll(element, '[part~=schema-error]').map(textOf);

/** Each plain value by its pointer, in order. An empty list or object counts as one. */
const leavesOf = (value, path = []) =>
  typeof value === 'object' && value && Object.keys(value).length
    ? Object.entries(value).flatMap(([key, member]) => leavesOf(member, [...path, key]))
    : [[toPointer(path), JSON.stringify(value)]];

/** Edits one loaded value with real input, and returns its pointer. */
async function editOne(editor, leaves) {
  const own = (wrapper, selector) =>
    wrapper.querySelector(`:scope > ${selector}:not(:disabled,[readonly],[role=combobox],[data-code])`);
  const wrappers = deepAll(editor, '[part=field][data-path]').filter(({dataset}) => leaves.has(dataset.path));
  const text = wrappers.findLast((wrapper) => own(wrapper, 'input:is([type=text],[type=url])'));
  const toggle = wrappers.findLast((wrapper) => own(wrapper, 'input[type=checkbox]'));
  const select = wrappers.findLast((wrapper) => own(wrapper, 'select')?.length > 2);
  if (text) {
    deep(text, 'input').focus();
    await press('End');
    await (deep(text, 'input').hasAttribute('data-numeric') ? fill(text, '17') : type('x'));
    await leave();
  } else if (toggle) {
    await click(deep(toggle, 'input'));
  } else if (select) {
    const box = deep(select, 'select');
    box.focus();
    await press(box.selectedIndex < box.length - 1 ? 'ArrowDown' : 'ArrowUp');
  }
  return (text ?? toggle ?? select)?.dataset.path;
}

describe('the SchemaStore corpus', () => {
  const schemas = files.filter((file) => /^schemastore\/[^/]+\/schema\.json$/.test(file));
  const count = {leaves: 0, inControls: 0, asJson: 0, undescribed: 0, documents: 0, edited: 0};

  it('is all there', () => expect(schemas).to.have.length(66));

  for (const file of schemas) {
    const folder = file.replace('schema.json', '');
    const attributes = `src="/corpus/${file}"`;

    it(`${folder} renders`, async () => {
      const {editor} = await editorFor(undefined, undefined, {attributes});
      expect(schemaErrors(editor)).to.deep.equal([]);
      expect(deep(editor, 'input,select,button')).to.not.equal(null);
    });

    for (const name of files.filter((other) => other.startsWith(`${folder}valid/`))) {
      it(`${name} is accepted, shown and kept`, async function () {
        this.timeout(60_000);
        const document = await read(name);
        const json = JSON.stringify(document);
        const {editor, paths} = await editorFor(undefined, document, {attributes});
        expect([schemaErrors(editor), editor.issues, JSON.stringify(editor.value)]).to.deep.equal([
          [],
          [],
          json,
        ]);

        const leaves = new Map(leavesOf(document));
        const drawn = new Set(paths());
        const boxes = deepAll(editor, 'textarea[data-code]').map(
          (box) => box.closest('[data-path]').dataset.path,
        );
        const sets = deepAll(editor, '[part=field][data-path]').map(({dataset}) => dataset.path);
        const isWithin = (pointer, outers) => outers.some((outer) => `${pointer}/`.startsWith(`${outer}/`));
        for (const pointer of leaves.keys()) {
          const place = isWithin(pointer, boxes)
            ? 'asJson'
            : drawn.has(pointer) || isWithin(pointer, sets)
              ? 'inControls'
              : 'undescribed';

          count[place]++;
          count.leaves++;
        }

        const pointer = await editOne(editor, leaves);
        count.documents++;
        if (pointer !== undefined) {
          count.edited++;
          const after = leavesOf(editor.value);
          expect(after.map(([key]) => key)).to.deep.equal([...leaves.keys()]);
          expect(after.filter(([key, value]) => leaves.get(key) !== value).map(([key]) => key)).to.deep.equal(
            [pointer],
          );
        }
        expect(schemaErrors((await displayFor(undefined, document, {attributes})).editor)).to.deep.equal([]);
      });
    }

    for (const name of files.filter((other) => other.startsWith(`${folder}invalid/`))) {
      it(`${name} is flagged and kept, with a control for each issue`, async () => {
        const document = await read(name);
        const {editor, form, save, summary} = await editorFor(undefined, document, {attributes});
        await save();
        expect([
          form.submissions,
          editor.value === document,
          summary().length > 0,
          !!shownError(editor),
        ]).to.deep.equal([[], true, true, true]);
        expectControlForEachIssue(editor);
      });
    }
  }

  it('shows nearly every value in a control of its own', () => {
    console.log(JSON.stringify(count));
    expect(count.inControls / count.leaves).to.be.above(0.97);
  });
});

describe('the OpenAPI corpus', () => {
  for (const file of files.filter((name) => name.startsWith('openapi/'))) {
    it(`every model of ${file} renders`, async function () {
      this.timeout(180_000);
      const document = await read(file);
      const names = Object.keys(document.components?.schemas ?? document.definitions);
      const {editor} = await editorFor(document, undefined, {schemaRef: names[0]});
      for (const name of names) {
        editor.schemaRef = name;
        await editor.updateComplete;
        expect([
          name,
          schemaErrors(editor),
          editor.issues.filter(({params}) => params.cause),
          !!deep(editor, '[data-path]'),
        ]).to.deep.equal([name, [], [], true]);
      }
    });
  }

  it('edits Northwind’s CreateProductCommand as it is published', async () => {
    const value = {
      productName: 'Chai',
      unitPrice: 18.5,
      supplierId: 1,
      categoryId: null,
      discontinued: false,
    };
    const {editor, at} = await editorFor(undefined, value, {
      attributes: 'src="/corpus/openapi/nswag-northwind.json" schema-ref="CreateProductCommand"',
    });
    await fill(at('/unitPrice'), '1,019.99');
    expect(JSON.stringify(editor.value)).to.equal(JSON.stringify({...value, unitPrice: 1019.99}));
    expect(editor.issues).to.deep.equal([]);
  });
});
