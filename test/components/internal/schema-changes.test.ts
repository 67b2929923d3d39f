import {expect, fixture} from '@open-wc/testing';
import {controlIn, deep, deepAll, fill, settle, textOf} from '../../support/browser.js';
import {objectOf, STRING} from '../../support/editor.js';

async function mount(markup) {
  const holder = await fixture('<div></div>');
  const errors = [];
  holder.addEventListener('schema-error', ({detail}) => errors.push(detail.pointer));
  holder.innerHTML = markup;
  await settle();
  return {element: holder.firstElementChild, errors};
}

describe('a child script', () => {
  const schemaFor = (tag, title) =>
    JSON.stringify(tag.startsWith('model') ? objectOf({a: {...STRING, title}}) : {title});
  const CHANGES = {
    'its text is replaced': (script, text) => (script.textContent = text),
    'its text node is rewritten': (script, text) => (script.firstChild.data = text),
  };
  for (const tag of ['model-editor', 'model-display', 'enum-select', 'currency-input', 'bool-toggle']) {
    for (const [change, apply] of Object.entries(CHANGES)) {
      it(`is followed by <${tag}> when ${change}`, async () => {
        const {element} = await mount(`<${tag} value="${tag.startsWith('model') ? '{}' : ''}"></${tag}>`);
        element.innerHTML = '<script type="application/json"></script>';
        element.firstChild.append(schemaFor(tag, 'First'));
        await settle();
        for (const title of ['Second', 'Third']) {
          apply(element.firstChild, schemaFor(tag, title));
          await settle();
          expect(textOf(deep(element, '[part~=label],[part~=term]'))).to.equal(title);
        }
      });
    }
  }
});

describe('a pattern that cannot be compiled', () => {
  const editor = (schema, value = {}, markup = '') =>
    mount(
      `<model-editor schema='${JSON.stringify(schema)}' value='${JSON.stringify(value)}'>${markup}</model-editor>`,
    );
  const places = (element) =>
    deepAll(element, '[part~=schema-error]').map((notice) => notice.closest('[data-path]')?.dataset.path);
  const BROKEN = {...STRING, pattern: '(a'};

  it('is reported at once and once only, at its field, which can still be edited', async () => {
    const {element, errors} = await editor(objectOf({a: BROKEN, b: STRING}));
    expect([errors, places(element)]).to.deep.equal([['#/properties/a/pattern'], ['/a']]);
    expect(textOf(deep(element, '[part~=schema-error]'))).to.contain('"(a"');
    await fill(element, 'xyz');
    expect([errors.length, element.value]).to.deep.equal([1, {a: 'xyz'}]);
  });

  it('is reported once for all the entries of a dictionary', async () => {
    const {errors} = await editor({type: 'object', additionalProperties: BROKEN}, {x: 'a', y: 'b'});
    expect(errors).to.deep.equal(['#/additionalProperties/pattern']);
  });

  const KEYED = objectOf({a: STRING}, {patternProperties: {'(a': STRING}});

  it('leaves the other fields of a root with a broken key pattern', async () => {
    const {element, errors} = await editor(KEYED, {a: 'kept'});
    expect([errors, places(element), controlIn(element).value]).to.deep.equal([
      ['#/patternProperties/(a'],
      [''],
      'kept',
    ]);
  });

  it('is reported in a page’s own layout too', async () => {
    const {element, errors} = await editor(KEYED, {a: 'kept'}, '<model-field path="/a"></model-field>');
    expect([errors, places(element).length, controlIn(element).value]).to.deep.equal([
      ['#/patternProperties/(a'],
      1,
      'kept',
    ]);
  });
});
